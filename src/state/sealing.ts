// Forks can read a cache entry. So whatever may hold a value that processors or plugins were given is stored encrypted,
// with those values as the key. A run that has them opens it. For any other run it is out of date anyway.
import { createCipheriv, createDecipheriv, hash } from 'node:crypto';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { remember } from '../base/collections.js';
import { digestOfJson, SHORT_DIGEST } from '../base/digest.js';
import { LIMITS } from '../base/limits.js';
import { decodeState, encodeState } from './format.js';
import { BLANK_RECORD, type Sealed, type SourceRecord, type State } from './model.js';

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

const SECRET_KINDS = { option: 'the option', variable: 'the environment variable', property: 'the system property' };

export type SecretId = `${keyof typeof SECRET_KINDS} ${string}`;
export type Secrets = ReadonlyMap<SecretId, string>;

/** The secrets that each part of a state may hold. */
export interface Exposure {
  readonly ofRecord: (key: string, record: SourceRecord) => Secrets;
  /** What they read, and their messages that belong to no source. */
  readonly ofProcessors: Secrets;
  /** The same, with javac's own such messages. */
  readonly ofPlugins: Secrets;
}

type Part = Pick<State, 'processorRun' | 'pluginRun' | 'warnings'> & { readonly sources: Map<string, SourceRecord> };

export function seal(state: State, { ofRecord, ofProcessors, ofPlugins }: Exposure): State {
  const parts = new Map<string, { secrets: Secrets; part: Part }>();
  const add = (secrets: Secrets, more: Partial<Part>): Part => {
    const box = remember(parts, [...secrets.keys()].join(), () => ({
      secrets,
      part: { warnings: [], sources: new Map() },
    }));
    return (box.part = { ...box.part, ...more, warnings: [...box.part.warnings, ...(more.warnings ?? [])] });
  };
  const sources = new Map(state.sources);
  for (const [key, record] of state.sources) {
    const secrets = ofRecord(key, record);
    if (secrets.size === 0) continue;
    add(secrets, {}).sources.set(key, record);
    sources.set(key, withoutContent(record));
  }
  let { processorRun, pluginRun, warnings } = state;
  if (ofProcessors.size > 0) {
    add(ofProcessors, { processorRun, warnings: warnings.filter(({ isEarly }) => isEarly) });
    warnings = warnings.filter(({ isEarly }) => !isEarly);
    processorRun &&= {
      ...processorRun,
      files: [],
      resources: [],
      loaded: [],
      classes: [],
      packages: [],
      unbounded: '',
    };
  }
  if (ofPlugins.size > 0) {
    add(ofPlugins, { pluginRun, warnings });
    warnings = [];
    pluginRun &&= { ...pluginRun, files: [], lookups: '', unbounded: '' };
  }
  const sealed = [...parts.values()].map(({ secrets, part }) => encrypt({ ...frameOf(state), ...part }, secrets));
  return sealed.length === 0 ? state : { ...state, sources, processorRun, pluginRun, warnings, sealed };
}

/** What stays sealed is compiled again. */
export function unseal({ sealed, ...stored }: State, valueOf: (id: SecretId) => string | undefined): State {
  let state: State = stored;
  let changed: string | undefined;
  for (const box of sealed ?? []) {
    const secrets = new Map((Object.keys(box.secrets) as SecretId[]).map(name => [name, valueOf(name) ?? '']));
    const other = [...secrets].find(([name, value]) => box.secrets[name] !== markOf(value))?.[0];
    const part = other === undefined ? decrypt(box, secrets) : undefined;
    changed ??= other?.replace(/^\w+/, kind => SECRET_KINDS[kind as keyof typeof SECRET_KINDS]);
    if (!part) continue;
    state = {
      ...state,
      sources: new Map([...state.sources, ...part.sources]),
      processorRun: part.processorRun ?? state.processorRun,
      pluginRun: part.pluginRun ?? state.pluginRun,
      warnings: [...state.warnings, ...part.warnings],
    };
  }
  const unbounded = `${changed ?? 'a value that they were given'} changed`;
  const { processorRun, pluginRun } = state;
  return {
    ...state,
    processorRun: processorRun?.unbounded === '' ? { ...processorRun, unbounded } : processorRun,
    pluginRun: pluginRun?.unbounded === '' ? { ...pluginRun, unbounded } : pluginRun,
  };
}

/** The names of its outputs stay, since they may have to be removed. */
function withoutContent({ packageName, outputs, standing }: SourceRecord): SourceRecord {
  return {
    ...BLANK_RECORD,
    packageName,
    standing,
    outputs: outputs.map(output => ({ ...output, bytes: Buffer.of() })),
  };
}

/** A part is stored as a state of its own. */
function frameOf({ toolchain }: State): Omit<State, keyof Part> {
  return { toolchain, surroundings: {}, snapshot: { packages: [], classes: [] }, fullCompileTimes: {} };
}

function markOf(value: string): string {
  return digestOfJson(['mark', value]).slice(0, SHORT_DIGEST);
}

function keyOf(secrets: Secrets): Buffer {
  return hash('sha256', JSON.stringify(['key', ...secrets]), 'buffer');
}

function encrypt(part: State, secrets: Secrets): Sealed {
  const [key, plain] = [keyOf(secrets), deflateRawSync(encodeState(part), { level: constants.Z_BEST_SPEED })];
  // From the content, so that the same state gives the same bytes, and so the same cache key.
  const nonce = hash('sha256', Buffer.concat([key, plain]), 'buffer').subarray(0, NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce);
  const body = Buffer.concat([cipher.update(plain), cipher.final()]);
  return {
    secrets: Object.fromEntries([...secrets].map(([name, value]) => [name, markOf(value)])),
    content: Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64'),
  };
}

function decrypt({ content }: Sealed, secrets: Secrets): State | undefined {
  try {
    const bytes = Buffer.from(content, 'base64');
    const cipher = createDecipheriv(CIPHER, keyOf(secrets), bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    cipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const plain = Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), cipher.final()]);
    return decodeState(inflateRawSync(plain, { maxOutputLength: LIMITS.stateBytes })).state;
  } catch {
    return undefined; // It is damaged.
  }
}
