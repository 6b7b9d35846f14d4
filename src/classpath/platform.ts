// The options that put other classes in place of the JDK's, or of javac's own. No lookup follows those.
import path from 'node:path';
import { byText, remember } from '../base/collections.js';
import { digestOfJson } from '../base/digest.js';
import { digestOfFile, filesUnder, isInside, realPath, statIfPresent } from '../base/files.js';
import type { Options } from '../javac/options.js';
import { parsePatch, splitPath } from '../javac/search-path.js';
import { type EntryContext, identityOf, openEntry } from './entries.js';

const PLATFORM_PATHS = /^(-bootclasspath|-extdirs|-endorseddirs|--upgrade-module-path|-Xbootclasspath|-Djava)/;
const PATH_IN_JVM_FLAG =
  /^(?:-Xbootclasspath(?:\/[ap])?:|--upgrade-module-path=|--patch-module=[\w.]+=)(.*)|^-javaagent:([^=]*)/;
/** javac reads an image's classes through the code that comes with it. */
const IMAGE_FILES = ['release', 'lib/modules', 'lib/jrt-fs.jar'];

/** An image is large, and all the compiles of a build name the same. */
const imageDigests = new Map<string, string>();

export function platformDigests(options: Options, context: EntryContext): { path: string; content: string }[] {
  const paths = options.list.flatMap(({ name, value }) => (PLATFORM_PATHS.test(name) ? splitPath(value) : []));
  const patches = options.values('--patch-module').map(parsePatch);
  const ofJvm = (context.jvmFlags ?? []).flatMap(flag => splitPath(PATH_IN_JVM_FLAG.exec(flag)?.slice(1).join('')));
  const entries = [
    ...paths,
    ...patches.flatMap(patch => (patch.module.startsWith('java.') ? patch.entries : [])),
    ...ofJvm,
  ];
  const image = options.value('--system');
  return [
    ...entries.map(entry => ({ path: entry, content: codeUnder(entry, context) })),
    ...(image === undefined
      ? []
      : IMAGE_FILES.map(name => ({ path: image, content: digestInImage(path.resolve(context.cwd, image, name)) }))),
  ];
}

function digestInImage(file: string): string {
  const stats = statIfPresent(file);
  return stats?.isFile() ? remember(imageDigests, file + identityOf(stats), () => digestOfFile(file)) : 'missing';
}

/** Of a jar, or of a folder that may hold jars and modules. Around the project, only what javac could load counts. */
export function codeUnder(entry: string, context: EntryContext): string {
  const opened = openEntry(entry, context);
  if (opened.kind !== 'folder' || !isInside(opened.path, realPath(context.cwd))) return opened.digest();
  const files = [...filesUnder(opened.path, name => name !== 'node_modules')].filter(
    file => /\.(class|java|jar|zip|jmod)$/i.test(file.name) && !context.isOwn(file.realPath),
  );
  return digestOfJson(files.sort(byText(file => file.name)).map(file => [file.name, digestOfFile(file.realPath)]));
}
