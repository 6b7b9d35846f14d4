import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../base/diagnostic.js';
import { filesUnder, linkOrCopy, realPath, relativePath } from '../../base/files.js';
import { isIdentifier } from '../../base/names.js';
import type { Options } from '../../javac/options.js';
import { mapPaths } from '../../javac/search-path.js';
import { type Output, OUTPUT_ROOTS, type OutputPlace, type OutputRoot } from '../../state/model.js';
import type { Destination, Javac } from '../inputs/inputs.js';
import { placeOf, RealOutput } from './real-output.js';
import { spelledAsAsked } from './spelling.js';

const DESTINATION_OPTIONS: Readonly<Record<OutputRoot, string>> = { classes: '-d', generated: '-s', headers: '-h' };

/** The empty folders that one javac run writes to, so that the real ones change only after a success. */
export class ScratchOutput {
  /** The user's options, with these folders for the real ones. */
  readonly options: Options;
  readonly folders: Destination['folders'];
  private readonly seeds = new Map<string, { bytes: Buffer; time: number }>();
  /** Each stand-in folder, with the path that messages should show for it. */
  private readonly standIns = new Map<string, string>();
  private readonly lent: RealOutput | undefined;
  /** The resources that were in the output folder, and that a processor rewrote or removed. */
  rewritten: readonly string[] = [];

  constructor(
    { options: given, isModular }: Pick<Javac, 'options' | 'isModular'>,
    private readonly destination: Destination,
    readonly dir: string,
    /** javac writes to the real folders, and `settle` moves its files here. */
    lendsRealFolders = false,
  ) {
    this.options = given;
    this.folders = destination.folders;
    if (lendsRealFolders) {
      this.lent = new RealOutput(given, destination);
      return;
    }
    let options = mapPaths(given, entry => this.withoutOwnOutputs(entry));
    for (const root of OUTPUT_ROOTS) {
      const real = destination.folders[root];
      if (real === undefined) continue;
      fs.mkdirSync(this.folder(root));
      this.standIns.set(this.folder(root), this.shownPath(given.value(DESTINATION_OPTIONS[root]), real));
      options = options.with(DESTINATION_OPTIONS[root], this.folder(root));
    }
    this.options = options;
    if (destination.inputFolder && isModular) this.seedClasses(destination.inputFolder);
  }

  folder(root: OutputRoot): string {
    return path.join(this.dir, root);
  }

  /** Call it when javac has ended, however it did, with the files that it is known to have written besides classes. */
  settle(known: readonly string[]): void {
    const files = new Set(known.map(file => realPath(path.resolve(this.destination.cwd, file))));
    this.rewritten = this.lent?.takeBack(root => this.folder(root), files) ?? [];
  }

  /** Where a processor would write this file, as javac spells it. */
  pathFor({ root, path: name }: OutputPlace): string {
    return path.join(this.options.value(DESTINATION_OPTIONS[root]) ?? '', name);
  }

  /** Writes a generated source for javac to compile again, and returns its path. */
  put(source: Output): string {
    const file = this.pathFor(source);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, source.bytes);
    return file;
  }

  /** The place of a file that was written in this run, from its path as javac has it. */
  writtenAt(file: string): OutputPlace | undefined {
    const standIns = {
      classes: this.folder('classes'),
      generated: this.folder('generated'),
      headers: this.folder('headers'),
    };
    const place = this.lent ? placeOf(realPath(file), this.folders) : placeOf(file, standIns);
    return place && fs.existsSync(path.join(this.folder(place.root), place.path)) ? place : undefined;
  }

  /** All that javac and its processors wrote. The keys are those of the outputs that javac is known to have made. */
  collect(keys: Iterable<string>): Output[] {
    const found = OUTPUT_ROOTS.flatMap(root =>
      [...filesUnder(this.folder(root))]
        .map(file => ({ root, path: file.name, bytes: fs.readFileSync(file.realPath) }))
        .filter(output => !this.isUntouchedSeed(output)),
    );
    return spelledAsAsked(found, keys);
  }

  /** Puts a file where javac looks for it among the classes. It is no output unless javac rewrites it. */
  plant(name: string, bytes: Buffer, time = new Date()): void {
    const file = path.join(this.folder('classes'), name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
    fs.utimesSync(file, time, time);
    this.seeds.set(name, { bytes, time: fs.statSync(file).mtimeMs });
  }

  private isUntouchedSeed({ root, path: name, bytes }: Output): boolean {
    const seed = root === 'classes' ? this.seeds.get(name) : undefined;
    return seed?.bytes.equals(bytes) === true && fs.statSync(path.join(this.folder(root), name)).mtimeMs === seed.time;
  }

  private shownPath(given: string | undefined, real: string): string {
    const { cwd, tool } = this.destination;
    return (tool && given) ?? (relativePath(cwd, real) || '.');
  }

  withRealPathsIn(diagnostic: Diagnostic): Diagnostic {
    const { place, text } = diagnostic;
    const shownPlace = place && { place: { ...place, file: this.withRealPaths(place.file) } };
    return { ...diagnostic, text: this.withRealPaths(text), ...shownPlace };
  }

  withRealPaths(text: string): string {
    return [...this.standIns].reduce((changed, [standIn, real]) => changed.replaceAll(standIn, () => real), text);
  }

  /** An output folder on a search path must not show javac our old files. It gets a copy without them. */
  private withoutOwnOutputs(entry: string): string {
    const { cwd, folders, own } = this.destination;
    const real = realPath(path.resolve(cwd, entry));
    if (!Object.values(folders).includes(real)) return entry;
    const files = [...filesUnder(real, name => name === 'META-INF' || (isIdentifier(name) && name !== 'node_modules'))];
    const foreign = files.filter(file => !own.isOutput(file.realPath));
    if (foreign.length === files.length) return entry;
    const copy = path.join(this.dir, `path-${this.standIns.size}`);
    this.standIns.set(copy, entry);
    fs.mkdirSync(copy);
    for (const file of foreign) {
      if (!own.isSource(file.realPath)) linkOrCopy(file.realPath, path.join(copy, file.name));
    }
    return copy;
  }

  /** The classes that are in the output folder already belong to the module that is compiled into it. */
  private seedClasses(folder: string): void {
    for (const { name, realPath: file } of filesUnder(folder)) {
      if (name.endsWith('.class')) this.plant(name, fs.readFileSync(file), fs.statSync(file).mtime);
    }
  }
}
