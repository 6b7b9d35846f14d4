import fs from 'node:fs';
import path from 'node:path';
import { firstOf, sortedUnique } from '../../base/collections.js';
import { ENDING_SIGNALS } from '../../base/errors.js';
import {
  filesUnder,
  isInside,
  moveFile,
  namesIn,
  realPath,
  relativePath,
  removeIfEmpty,
  STATE_FOLDER,
} from '../../base/files.js';
import { mapPaths } from '../../javac/search-path.js';
import { FolderNote } from '../../state/folder-note.js';
import { hide, unhide } from '../../state/hidden-files.js';
import { OUTPUT_ROOTS, type OutputPlace, type OutputRoot } from '../../state/model.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { Destination, Javac } from '../inputs/inputs.js';
import { HandBack } from '../request.js';

const ROOT_BY_SUFFIX: Readonly<Record<string, OutputRoot>> = {
  '.class': 'classes',
  '.java': 'generated',
  '.h': 'headers',
};

/** Where the folders nest or coincide, a file belongs to the one that javac writes its kind to, or else to the innermost. */
export function placeOf(file: string, folders: OutputFolders): OutputPlace | undefined {
  const depthOf = (root: OutputRoot): number => folders[root]?.length ?? 0;
  const roots = [
    ROOT_BY_SUFFIX[path.extname(file)] ?? [],
    OUTPUT_ROOTS.toSorted((a, b) => depthOf(b) - depthOf(a)),
  ].flat();
  return firstOf(roots, root => {
    const folder = folders[root];
    return folder !== undefined && isInside(folder, file) ? { root, path: relativePath(folder, file) } : undefined;
  });
}

function outermostOf(folders: Partial<OutputFolders>): string[] {
  const all = sortedUnique(Object.values(folders));
  return all.filter(folder => !all.some(other => other !== folder && isInside(other, folder)));
}

/** For a run that was killed while javac had the real folders. */
export function recoverOutput({ kept }: Destination): void {
  outermostOf(kept).forEach(unhide);
}

/** The real output folders, lent to one run of javac, since processors and plugins may look at their paths. */
export class RealOutput {
  private readonly roots: readonly string[];
  /** Of the folders that we keep: the outermost, and those that were not there. */
  private readonly kept: readonly string[];
  private readonly created: readonly string[];
  /** Those that hold the project too. There, a new file may be anyone's. */
  private readonly shared: readonly string[];
  private readonly before: FolderNote;

  constructor(
    options: Javac['options'],
    private readonly destination: Destination,
  ) {
    const { cwd, folders, kept, own, stateDir } = destination;
    this.roots = outermostOf(folders);
    this.kept = outermostOf(kept);
    this.shared = this.roots.filter(
      root =>
        [cwd, stateDir].some(folder => isInside(root, realPath(folder))) ||
        (this.kept.includes(root) && own.hasSourceIn(root)),
    );
    this.created = Object.values(kept).filter(folder => fs.mkdirSync(folder, { recursive: true }) !== undefined);
    try {
      this.hideContents(namedPathsOf(options, cwd));
      this.before = FolderNote.take(this.roots, file => !this.isShared(file) || /\.class$|META-INF/.test(file));
    } catch (error) {
      this.restore();
      throw error;
    }
  }

  /**
   * Moves what was written to these folders, and puts back what was there. Returns the resources that were rewritten.
   * The files are those that javac and its processors are known to write.
   */
  takeBack(scratchFolder: (root: OutputRoot) => string, known: ReadonlySet<string>): string[] {
    const { folders, tool, stateDir } = this.destination;
    const isOurs = (file: string): boolean =>
      !this.isShared(file) || (!isInside(realPath(stateDir), file) && (file.endsWith('.class') || known.has(file)));
    const nameOf = (file: string): string => relativePath(folders.classes, file);
    try {
      const touched = this.before.touched();
      for (const file of [...this.before.added().files.filter(isOurs), ...touched]) {
        const place = fs.existsSync(file) ? placeOf(file, folders) : undefined;
        // The state can hold neither a removal nor a link.
        if (!place && tool) throw new HandBack(`${nameOf(file)} is removed, or written through a link`);
        if (!place) continue;
        const target = path.join(scratchFolder(place.root), place.path);
        fs.mkdirSync(path.dirname(target), { recursive: true });
        // Should the engine be killed here, the caller's compiler must still find an earlier step's files.
        if (touched.includes(file)) fs.copyFileSync(file, target);
        else moveFile(file, target);
      }
      return touched.filter(file => !file.endsWith('.class')).map(nameOf);
    } finally {
      this.before.putBack(isOurs);
      this.restore();
    }
  }

  private isShared(file: string): boolean {
    return this.shared.some(root => isInside(root, file));
  }

  /** Where javac may read from a folder, only what we wrote is hidden. */
  private hideContents(inputs: readonly string[]): void {
    const { own, folders } = this.destination;
    for (const signal of this.kept.length > 0 ? ENDING_SIGNALS : []) process.once(signal, this.onSignal);
    for (const root of this.kept) {
      const isShared = this.shared.includes(root);
      const names =
        isShared || inputs.some(input => isInside(root, input))
          ? [...filesUnder(root, name => name !== 'node_modules')].flatMap(file =>
              own.isOutput(file.realPath) ? [path.relative(root, file.realPath)] : [],
            )
          : namesIn(root).filter(name => name !== STATE_FOLDER && name !== '.git');
      hide(root, names, !isShared);
    }
    for (const folder of Object.values(folders)) fs.mkdirSync(folder, { recursive: true });
  }

  private restore(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, this.onSignal);
    this.kept.forEach(unhide);
    this.created.toSorted().reverse().forEach(removeIfEmpty);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.before.putBack(file => !this.isShared(file));
    this.restore();
    process.kill(process.pid, signal);
  };
}

/** The entries of the search paths, and whatever may be a path in the options of processors and plugins. */
function namedPathsOf(options: Javac['options'], cwd: string): string[] {
  const named = options.list.flatMap(({ name, role }) => (role === 'private' ? name.split(/[=,;\s]/).slice(1) : []));
  mapPaths(options, entry => String(named.push(entry)));
  return named.flatMap(word => [word, ...word.split(path.delimiter)]).map(word => realPath(path.resolve(cwd, word)));
}
