import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { replaceFile } from '../../base/files.js';
import { installation } from '../../base/installation.js';
import type { Environment } from '../../javac/jdk.js';
import type { Host } from '../host.js';
import { HOST_JAR } from '../session.js';
import type { GradleCall } from './call.js';
import { invocationOf } from './invocation.js';

/** It finds its jar beside itself, and the session through the variable. */
const INIT_SCRIPT = 'update-package.init.gradle';
const SESSION_VARIABLE = 'UPDATE_PACKAGE_SESSION';

/** Java takes the account's own folder for the home, which in a container job is not HOME. */
function userHome(env: Environment): string {
  return env.GRADLE_USER_HOME || path.join(os.userInfo().homedir, '.gradle');
}

export const GRADLE: Host<GradleCall> = {
  name: 'gradle',
  title: 'Gradle',
  command: /^gradlew?(\.bat)?$/,
  buildFiles: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
  whyNeverCalled:
    'Either no Gradle command came to a Java task, or our init script was not used: the command ran in a container, ' +
    'with --rerun-tasks, or with another Gradle user home than the step saw.',
  policy: {
    ownsOutputFolders: true,
    // Gradle goes by content.
    datesAllOutputs: false,
    hasOwnCompiler: true,
    repackedJars: /[\\/]build[\\/]|-SNAPSHOT/,
    buildFolders: ['src', 'build'],
    generatedIn: 'build',
    encodingExample: 'options.encoding = "UTF-8"',
  },

  hookJob(session, env) {
    const folder = path.resolve(userHome(env), 'init.d');
    const files = [HOST_JAR, INIT_SCRIPT].map(name => {
      replaceFile(path.join(folder, name), fs.readFileSync(path.join(installation().folderOf('gradle'), name)));
      return path.join(folder, name);
    });
    return { variables: { [SESSION_VARIABLE]: session.dir }, files };
  },

  hookCommand: (session, env, words) => ({
    words: ['--init-script', path.join(installation().folderOf('gradle'), INIT_SCRIPT), ...words],
    env: { ...env, [SESSION_VARIABLE]: session.dir },
  }),

  nameOf: ({ task }) => ({ key: [task], title: task }),
  invocationOf,
};
