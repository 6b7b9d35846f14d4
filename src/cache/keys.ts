import { randomBytes } from 'node:crypto';
import { shortId } from '../base/digest.js';
import type { Restore } from './outcomes.js';

/** From the most lasting to the most fleeting, which is the order that prefix matching needs. */
export interface KeyParts {
  readonly prefix: string;
  /** What is compiled, and where to. */
  readonly step: unknown;
  /** The JDK and the options. */
  readonly setup: unknown;
  /** The job's matrix values, and its name. */
  readonly matrix: unknown;
  readonly job: unknown;
  /** The sources and the libraries. */
  readonly content: unknown;
}

const ID_LENGTH = 8;
const CONTENT_ID_LENGTH = 20;
const LONGEST_PREFIX = 200;

export class CacheKeys {
  /**
   * The keys of each look-up, nearest first: this leg, these matrix values, this setup, this step at all. GitHub tries
   * all the keys of a look-up on one branch before the next, so in a single one a far entry would hide a near one.
   * The last gives nothing to reuse, but lets the full compile name the JDK or option that changed.
   */
  readonly lookUps: readonly (readonly string[])[];
  private readonly exact: string;
  private readonly ofSetup: string;
  private readonly content: string;

  constructor({ prefix, step, setup, matrix, job, content }: KeyParts) {
    const start = prefix.replace(/[^\w.-]+/g, '_').slice(0, LONGEST_PREFIX);
    const ofStep = `${start}-${process.platform}-${shortId([prefix, step], ID_LENGTH)}-`;
    this.ofSetup = `${ofStep}${shortId(setup, ID_LENGTH)}-`;
    const ofMatrix = `${this.ofSetup}${shortId(matrix, ID_LENGTH)}-`;
    const ofLeg = `${ofMatrix}${shortId(job, ID_LENGTH)}-`;
    this.content = `${shortId(content, CONTENT_ID_LENGTH)}-`;
    this.exact = ofLeg + this.content;
    // No entry has any of these as its whole key, so among the matches the newest always wins.
    this.lookUps = [[this.exact, ofLeg], [ofMatrix], [this.ofSetup], [ofStep]];
  }

  isOfSetup(key: string): boolean {
    return key.startsWith(this.ofSetup);
  }

  isExact(key: string): boolean {
    return this.isOfSetup(key) && key.includes(`-${this.content}`);
  }

  /** The key of this build, given what was restored and whether the state has changed since. */
  keyAfter(restore: Restore, hasNewState: boolean): string {
    const isOwn = restore.kind === 'restored' && restore.key.startsWith(this.exact);
    if (isOwn && !hasNewState) return restore.key;
    // An entry can be neither replaced nor deleted, so a repair needs a key of its own.
    return this.exact + (isOwn || restore.kind === 'failed' ? `r${randomBytes(4).toString('hex')}` : '0');
  }
}
