import type { Host } from '../host.js';
import type { MavenCall } from './call.js';
import { hookCommand, hookJob, unhookJob } from './hook.js';
import { invocationOf } from './invocation.js';

export const MAVEN: Host<MavenCall> = {
  name: 'maven',
  title: 'Maven',
  command: /^mvnw?(\.cmd)?$/,
  buildFiles: ['pom.xml'],
  whyNeverCalled:
    'Either no mvn command ran, or the extension was not loaded: the command ran in a container or under mvnd, set its ' +
    'own maven.ext.class.path, or replaced MAVEN_OPTS for a Maven that does not read MAVEN_ARGS.',
  tool: {
    // Maven goes by the times to tell what is stale.
    datesAllOutputs: true,
    // Where Maven puts a module's jar, and what it calls one that is installed again and again.
    repackedJars: /[\\/]target[\\/]|-SNAPSHOT/,
    buildFolders: ['src', 'target'],
    encodingExample: '<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>',
  },
  hookJob,
  unhookJob,
  hookCommand,
  nameOf: ({ goal, execution }) => ({ key: [goal, execution], title: `${goal} (${execution})` }),
  invocationOf,
};
