import path from 'node:path';
import readline from 'node:readline';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../base/diagnostic.js';
import { type Driver, DriverError, encodeFields, type Fields, readResult } from '../javac/protocol.js';
import type { CompileCall, FromMaven, MavenJvm } from './protocol.js';

/** The engine's end of the pipes to the extension. */
export class MavenLink {
  private readonly waiting = new Map<string, (event: string) => void>();
  private orders = 0;

  /** Resolves when Maven has ended. */
  listen(onHello: (jvm: MavenJvm) => void, onCall: (call: CompileCall) => void): Promise<void> {
    const lines = readline.createInterface({ input: process.stdin }).on('line', line => {
      const message = JSON.parse(line) as FromMaven;
      if (message.kind === 'hello') onHello(message.jvm);
      else if (message.kind === 'compile') onCall(message);
      else if (!message.event.startsWith('progress')) this.waiting.get(message.id)?.(message.event);
    });
    return new Promise(resolve => lines.on('close', resolve));
  }

  /** javac in Maven's own JVM. With a call, it starts from the thread that waits for that call. */
  driver(call?: CompileCall): Driver {
    const charset = call?.javac?.charset ?? false;
    return {
      compile: async request => {
        const event = await this.ask({ ...request, kind: 'javac', call: call?.call ?? false, charset });
        if (event !== 'done') throw new DriverError(event.replace(/^failed /, ''));
        return readResult(request);
      },
    };
  }

  /** Has Maven's own compiler run, into the real folders. Resolves to its verdict. */
  async letMavenCompile({ call }: CompileCall, say: readonly string[]): Promise<boolean> {
    return (await this.ask({ kind: 'maven', call, say })) === 'passed';
  }

  /** Ends a call with the result of Maven's own compiler. */
  keepMavensResult({ call }: CompileCall, say: readonly string[]): void {
    this.send({ kind: 'keep', call, say });
  }

  /** Ends a call with what a javac process would have printed, for Maven to parse. */
  finishWithOutput({ call }: CompileCall, say: readonly string[], exitCode: number, output: string): void {
    this.send({ kind: 'result', call, say, 'exit-code': exitCode, output });
  }

  /** Ends a call with what javax.tools would have reported. */
  finishWithMessages(ended: CompileCall, say: readonly string[], exitCode: number, diagnostics: Diagnostic[]): void {
    const { call, moduleDir } = ended;
    const uriPath = (file: string): string => decodeURIComponent(pathToFileURL(path.resolve(moduleDir, file)).pathname);
    this.send({
      kind: 'result',
      call,
      say,
      'exit-code': exitCode,
      level: diagnostics.map(({ tool, severity }) => tool?.kind ?? severity.toUpperCase()),
      file: diagnostics.map(({ place }) => (place ? uriPath(place.file) : '')),
      line: diagnostics.map(({ place }) => place?.line ?? 0),
      column: diagnostics.map(({ tool }) => tool?.column ?? 0),
      text: diagnostics.map(({ text }) => text),
    });
  }

  private ask(fields: Fields): Promise<string> {
    const id = String(++this.orders);
    return new Promise(resolve => {
      this.waiting.set(id, resolve);
      this.send({ ...fields, id });
    });
  }

  private send(fields: Fields): void {
    process.stdout.write(encodeFields(fields));
  }
}
