import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { installation } from '../../base/installation.js';
import type { Host } from '../host.js';
import type { GradleCall } from './call.js';
import { INIT_SCRIPT, InitFolder } from './init-folder.js';
import { invocationOf } from './invocation.js';
import { faultOfOrder, type UserHome, userHomeIn } from './user-home.js';

/** The init script finds the session through it. */
const SESSION_VARIABLE = 'UPDATE_PACKAGE_SESSION';

interface Trace {
  readonly home: UserHome;
  readonly job: string;
}

function initFolderOf({ dir }: UserHome): InitFolder {
  return new InitFolder(dir, installation().folderOf('gradle'));
}

export const GRADLE: Host<GradleCall> = {
  name: 'gradle',
  title: 'Gradle',
  command: /^gradlew?(\.bat)?$/,
  buildFiles: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
  whyNeverCalled:
    'Either no Gradle command came to a Java task, or our init script was not used: the command ran in a container, ' +
    'with --rerun-tasks, or with another Gradle user home than the step saw.',
  tool: {
    // Gradle goes by content.
    datesAllOutputs: false,
    repackedJars: /[\\/]build[\\/]|-SNAPSHOT/,
    buildFolders: ['src', 'build'],
    encodingExample: 'options.encoding = "UTF-8"',
  },

  hookJob(session, env) {
    const dir = userHomeIn(env);
    const home = { dir, isNewDefault: !env.GRADLE_USER_HOME && !fs.existsSync(dir) };
    const trace: Trace = { home, job: randomUUID() };
    initFolderOf(home).claim(trace.job);
    return { variables: { [SESSION_VARIABLE]: session.dir }, trace };
  },

  unhookJob(trace, env) {
    const { home, job } = trace as Trace;
    initFolderOf(home).letGo(job);
    return faultOfOrder(home, env);
  },

  hookCommand: (session, env, words) => ({
    words: ['--init-script', path.join(installation().folderOf('gradle'), INIT_SCRIPT), ...words],
    env: { ...env, [SESSION_VARIABLE]: session.dir },
  }),

  nameOf: ({ task }) => ({ key: [task], title: task }),
  invocationOf,
};
