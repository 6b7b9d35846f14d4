import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const DEFAULT_REF = 'refs/heads/main';

/** What a job's token lets it read and write. `baseRef` is a pull request's base, as a full ref. */
export interface Scope {
  readonly ref: string;
  readonly baseRef?: string;
}

export interface CacheEntry {
  readonly key: string;
  readonly version: string;
  readonly ref: string;
  /** The compressed tar. A test may replace it. */
  bytes: Buffer;
}

export type Operation = 'lookup' | 'download' | 'reserve' | 'upload' | 'finalize';

export interface LoggedRequest {
  readonly operation: Operation;
  readonly key: string;
  readonly ref: string;
  /** Empty except for a look-up. */
  readonly restoreKeys: readonly string[];
}

export interface Link {
  readonly roundTripMs: number;
  readonly bytesPerSecond: number;
}

type Outage = 'rate-limited' | 'server-error' | 'silent';
export type RestoreFault = Outage | 'truncated' | 'connection-lost';
export type SaveFault = Outage | 'read-only' | 'lost-race' | 'truncated';

interface TwirpRequest {
  readonly key: string;
  readonly version: string;
  readonly restore_keys?: string[];
  readonly size_bytes?: string;
}

interface Upload {
  readonly entry: CacheEntry;
  readonly blocks: Map<string, Buffer>;
}

const TWIRP = '/twirp/github.actions.results.api.v1.CacheService/';

function sendJson(response: http.ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Returns whether the fault has dealt with the request. */
function playOutage(fault: RestoreFault | SaveFault | undefined, response: http.ServerResponse): boolean {
  if (fault === 'rate-limited') {
    response.setHeader('retry-after', '60');
    sendJson(response, 429, { code: 'resource_exhausted', msg: 'rate limit exceeded' });
  }
  if (fault === 'server-error') sendJson(response, 500, { code: 'internal', msg: 'internal error' });
  return response.headersSent || fault === 'silent';
}

function firstHalf(bytes: Buffer): Buffer {
  return bytes.subarray(0, bytes.length >> 1);
}

/**
 * A loopback imitation of the Actions cache service, version 2. It runs in the caller's event loop, so its clients
 * must be started asynchronously.
 */
export class CacheService {
  /** Finished entries, oldest first. A test may add and remove them. */
  readonly entries: CacheEntry[] = [];
  readonly requests: LoggedRequest[] = [];
  /** `truncated` serves half of an intact entry when restoring, and stores half for good when saving. */
  faults: { restore?: RestoreFault; save?: SaveFault } = {};

  /** Imitates a network. Each request takes one round trip, and all transfers share the bandwidth. */
  link?: Link;

  private linkFreeAt = 0;
  private readonly uploads: Upload[] = [];
  private readonly unfinished = new Set<CacheEntry>();
  private readonly downloads: CacheEntry[] = [];
  private readonly server = http.createServer((request, response) => {
    this.route(request, response).catch((error: unknown) => {
      if (!response.headersSent) sendJson(response, 400, { code: 'malformed', msg: String(error) });
    });
  });

  private constructor(private readonly defaultRef: string) {}

  static async start(defaultRef: string = DEFAULT_REF): Promise<CacheService> {
    const service = new CacheService(defaultRef);
    await new Promise<void>(resolve => service.server.listen(0, '127.0.0.1', resolve));
    return service;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`;
  }

  /** The variables that a runner gives to a JavaScript action. */
  environment(scope: Scope = { ref: this.defaultRef }): Record<string, string> {
    return {
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RESULTS_URL: this.url,
      ACTIONS_RUNTIME_TOKEN: Buffer.from(JSON.stringify(scope)).toString('base64url'),
    };
  }

  async stop(): Promise<void> {
    const closed = new Promise(resolve => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private async route(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', this.url);
    const body = await buffer(request);
    const [, direction, id] = /^\/account\/(download|upload)\/(\d+)$/.exec(url.pathname) ?? [];
    await this.travel(direction === 'download' ? (this.downloads[Number(id)]?.bytes.length ?? 0) : body.length);
    if (direction === 'download') return this.download(Number(id), response);
    if (direction === 'upload') return this.upload(Number(id), url.searchParams, body, response);

    const token = /^Bearer (.+)$/.exec(request.headers.authorization ?? '')?.[1];
    if (!token) return sendJson(response, 401, { code: 'unauthenticated', msg: 'no token' });
    const scope = JSON.parse(Buffer.from(token, 'base64url').toString()) as Scope;
    const call = JSON.parse(body.toString()) as TwirpRequest;
    switch (url.pathname) {
      case `${TWIRP}GetCacheEntryDownloadURL`:
        return this.lookUp(call, scope, response);
      case `${TWIRP}CreateCacheEntry`:
        return this.reserve(call, scope, response);
      case `${TWIRP}FinalizeCacheEntryUpload`:
        return this.finalize(call, scope, response);
      default:
        return sendJson(response, 404, { code: 'bad_route', msg: url.pathname });
    }
  }

  private async travel(bytes: number): Promise<void> {
    if (!this.link) return;
    await sleep(this.link.roundTripMs);
    this.linkFreeAt = Math.max(this.linkFreeAt, performance.now()) + (1000 * bytes) / this.link.bytesPerSecond;
    await sleep(this.linkFreeAt - performance.now());
  }

  private log(operation: Operation, key: string, ref: string, restoreKeys: readonly string[] = []): void {
    this.requests.push({ operation, key, ref, restoreKeys });
  }

  /** Every key is tried on one ref before the next ref, so an old entry on the branch beats an exact one on main. */
  private match(call: TwirpRequest, scope: Scope): CacheEntry | undefined {
    for (const ref of [scope.ref, scope.baseRef, this.defaultRef]) {
      const visible = this.entries.filter(entry => entry.ref === ref && entry.version === call.version);
      for (const key of [call.key, ...(call.restore_keys ?? [])]) {
        const found = visible.find(entry => entry.key === key) ?? visible.findLast(entry => entry.key.startsWith(key));
        if (found) return found;
      }
    }
    return undefined;
  }

  private lookUp(call: TwirpRequest, scope: Scope, response: http.ServerResponse): void {
    this.log('lookup', call.key, scope.ref, call.restore_keys);
    if (playOutage(this.faults.restore, response)) return;
    const entry = this.match(call, scope);
    if (!entry) return sendJson(response, 200, { ok: false });
    const address = `${this.url}account/download/${this.downloads.push(entry) - 1}`;
    sendJson(response, 200, { ok: true, signed_download_url: address, matched_key: entry.key });
  }

  private download(id: number, response: http.ServerResponse): void {
    const entry = this.downloads[id];
    if (!entry) return void response.writeHead(404).end();
    this.log('download', entry.key, entry.ref);
    const bytes = this.faults.restore === 'truncated' ? firstHalf(entry.bytes) : entry.bytes;
    response.writeHead(200, { 'content-length': bytes.length });
    if (this.faults.restore === 'connection-lost') response.write(firstHalf(bytes), () => response.destroy());
    else response.end(bytes);
  }

  private reserve(call: TwirpRequest, scope: Scope, response: http.ServerResponse): void {
    this.log('reserve', call.key, scope.ref);
    if (playOutage(this.faults.save, response)) return;
    if (this.faults.save === 'read-only') {
      return sendJson(response, 200, { ok: false, message: 'cache write denied: token has no writable scopes' });
    }
    // An upload that never finished keeps its key, as on GitHub.
    const taken = [...this.entries, ...this.unfinished].some(entry => sameIdentity(entry, call, scope));
    if (taken || this.faults.save === 'lost-race') {
      const msg = 'cache entry with the same key, version, and scope already exists';
      return sendJson(response, 409, { code: 'already_exists', msg });
    }
    const entry = { key: call.key, version: call.version, ref: scope.ref, bytes: Buffer.alloc(0) };
    this.unfinished.add(entry);
    const id = this.uploads.push({ entry, blocks: new Map() }) - 1;
    sendJson(response, 200, { ok: true, signed_upload_url: `${this.url}account/upload/${id}` });
  }

  /** Azure's Put Blob, and for large archives Put Block and Put Block List. */
  private upload(id: number, query: URLSearchParams, body: Buffer, response: http.ServerResponse): void {
    const upload = this.uploads[id];
    if (!upload) return void response.writeHead(404).end();
    this.log('upload', upload.entry.key, upload.entry.ref);
    if (query.get('comp') === 'block') {
      upload.blocks.set(query.get('blockid') ?? '', body);
    } else if (query.get('comp') === 'blocklist') {
      const ids = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
      upload.entry.bytes = Buffer.concat(ids.flatMap(([, block = '']) => upload.blocks.get(block) ?? []));
    } else {
      upload.entry.bytes = body;
    }
    response.writeHead(201).end();
  }

  private finalize(call: TwirpRequest, scope: Scope, response: http.ServerResponse): void {
    this.log('finalize', call.key, scope.ref);
    const entry = [...this.unfinished].find(candidate => sameIdentity(candidate, call, scope));
    if (entry?.bytes.length !== Number(call.size_bytes)) return sendJson(response, 200, { ok: false });
    if (this.faults.save === 'truncated') entry.bytes = firstHalf(entry.bytes);
    this.unfinished.delete(entry);
    sendJson(response, 200, { ok: true, entry_id: String(this.entries.push(entry)) });
  }
}

function sameIdentity(entry: CacheEntry, call: TwirpRequest, scope: Scope): boolean {
  return entry.key === call.key && entry.version === call.version && entry.ref === scope.ref;
}
