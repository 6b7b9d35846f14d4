import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digest, shortId } from '../base/digest.js';
import { digestOfFile, namesIn, readIfPresent, remove, replaceFile } from '../base/files.js';
import { type JvmSettings, usersJvmFlags } from './jvm-settings.js';

const ARCHIVE_SUFFIX = '.jsa';
/** The JVM checks the jar's path, size and time against the archive, so all three must survive a new checkout. */
const JAR_TIME = new Date('2020-01-01T00:00:00Z');
const FIRST_JDK_WITH_DYNAMIC_ARCHIVES = 13;

/** How to start a JVM so that it maps javac's classes from an archive, or writes that archive when it ends. */
export interface ClassData {
  readonly driverJar: string;
  readonly flags: readonly string[];
  readonly finish?: (exitedWell: boolean) => void;
}

/** From the JVM's working directory. Undefined where no archive is to be used. */
function archiveFolder(settings: JvmSettings): string | undefined {
  const { jdk, cwd, archiveDir } = settings;
  if (archiveDir === undefined || jdk.feature < FIRST_JDK_WITH_DYNAMIC_ARCHIVES) return undefined;
  const folder = path.relative(cwd, archiveDir);
  const hasBase = ['lib', 'bin'].some(parent => fs.existsSync(path.join(jdk.home, parent, 'server/classes.jsa')));
  const isInTheWay = /share|archive|aot|agent|module/i.test(usersJvmFlags(settings));
  return hasBase && !isInTheWay && !folder.includes(path.delimiter) ? folder : undefined;
}

export function prepareClassData(settings: JvmSettings): ClassData {
  const { jdk, driverJar, archiveDir } = settings;
  const folder = archiveFolder(settings);
  if (archiveDir === undefined || folder === undefined) return { driverJar, flags: [] };

  const jar = fs.readFileSync(driverJar);
  const copy = path.join(archiveDir, 'driver.jar');
  if (!readIfPresent(copy)?.equals(jar)) replaceFile(copy, jar);
  fs.utimesSync(copy, JAR_TIME, JAR_TIME);
  const common = { driverJar: path.join(folder, 'driver.jar'), flags: ['-Xshare:auto', '-Xlog:cds*=off'] };

  // A damaged archive could crash the JVM, so its name carries its digest.
  const prefix = `javac-${shortId([jdk.digest, digest(jar), folder], 12)}-`;
  const nameFor = (file: string): string => prefix + shortId(digestOfFile(file), 20) + ARCHIVE_SUFFIX;
  const kept = archivesIn(archiveDir).find(
    name => name.startsWith(prefix) && name === nameFor(path.join(archiveDir, name)),
  );
  if (kept) return { ...common, flags: [...common.flags, `-XX:SharedArchiveFile=${path.join(folder, kept)}`] };

  // Such a name is cleared away after a kill.
  const draft = path.join(archiveDir, `archive.${randomInt(2 ** 40)}.tmp`);
  return {
    ...common,
    flags: [...common.flags, `-XX:ArchiveClassesAtExit=${draft}`],
    finish: exitedWell => {
      try {
        if (exitedWell) {
          for (const name of archivesIn(archiveDir)) remove(path.join(archiveDir, name));
          fs.chmodSync(draft, 0o644);
          fs.renameSync(draft, path.join(archiveDir, nameFor(draft)));
        }
        remove(draft);
      } catch {
        // Without an archive the next run is only slower.
      }
    },
  };
}

function archivesIn(folder: string): string[] {
  return namesIn(folder).filter(name => name.endsWith(ARCHIVE_SUFFIX));
}
