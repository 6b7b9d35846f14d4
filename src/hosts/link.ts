import path from 'node:path';
import readline from 'node:readline';
import type { Diagnostic } from '../base/diagnostic.js';
import { ENDING_SIGNALS } from '../base/errors.js';
import { cappedWarnings, labelFreeLine, renderDiagnostic, renderDiagnostics } from '../javac/diagnostics.js';
import { type Driver, DriverError, encodeFields, type Fields, readResult } from '../javac/protocol.js';
import type { Outcome } from '../update/report/report.js';
import type { CompileCall, FromHost, HostJvm } from './protocol.js';
import { MOST_SILENT_SECONDS } from './session.js';

const HEARTBEAT_MS = (MOST_SILENT_SECONDS * 1000) / 60;

export interface Result extends Pick<Outcome, 'exitCode' | 'diagnostics' | 'mostWarnings' | 'printed'> {
  /** Whether javac was called through javax.tools, which gives its messages one by one. */
  readonly isOfToolApi: boolean;
}

interface Listener {
  readonly onHello: (jvm: HostJvm) => void;
  readonly onCall: (call: CompileCall) => void;
  readonly isWanted: (title: string) => boolean;
}

/** The engine's end of the pipes to a build tool's JVM. The other end is Engine.java. */
export class Link {
  hasEnded = false;
  /** Each hears undefined if the build ends first. */
  private readonly waiting = new Map<string, (event: string | undefined) => void>();
  private orders = 0;

  /** Resolves when the build has ended, however it did. */
  async listen({ onHello, onCall, isWanted }: Listener): Promise<void> {
    const lines = readline.createInterface({ input: process.stdin });
    for (const signal of ENDING_SIGNALS) process.once(signal, () => lines.close());
    const heartbeat = setInterval(() => this.send({ kind: 'alive' }), HEARTBEAT_MS);
    try {
      for await (const line of lines) {
        const message = JSON.parse(line) as FromHost;
        if (message.kind === 'hello') onHello(message.jvm);
        else if (message.kind === 'compile') onCall(message);
        else if (message.kind === 'offer')
          this.send({ kind: 'wanted', call: message.call, wanted: isWanted(message.title) });
        else this.waiting.get(message.id)?.(message.event);
      }
    } finally {
      clearInterval(heartbeat);
      process.stdin.destroy();
      this.hasEnded = true;
      for (const hear of this.waiting.values()) hear(undefined);
    }
  }

  /** javac in the tool's own JVM. It starts from the thread that waits for the call. */
  driver({ call }: CompileCall): Driver {
    return {
      compile: async request => {
        const event = await this.ask({ ...request, kind: 'javac', call });
        if (event !== 'done') throw new DriverError(event.replace(/^failed /, ''));
        return readResult(request);
      },
    };
  }

  /** Has the tool's own compiler run, into the real folders. Resolves to its verdict. */
  async letToolCompile({ call }: CompileCall, say: readonly string[]): Promise<boolean> {
    return (await this.ask({ kind: 'own', call, say })) === 'passed';
  }

  /** Ends a call with the result of the tool's own compiler. */
  keepToolsResult({ call }: CompileCall, say: readonly string[]): void {
    this.send({ kind: 'keep', call, say });
  }

  /** Ends a call with our result. The messages go as javac would print them, and also one by one. */
  finish({ call, moduleDir }: CompileCall, say: readonly string[], result: Result): void {
    const absolute = (diagnostic: Diagnostic): Diagnostic => {
      const { place } = diagnostic;
      return place ? { ...diagnostic, place: { ...place, file: path.resolve(moduleDir, place.file) } } : diagnostic;
    };
    const all = result.diagnostics.map(absolute);
    const shown = cappedWarnings(all, result.mostWarnings);
    this.send({
      kind: 'result',
      call,
      say,
      'exit-code': result.exitCode,
      'tool-api': result.isOfToolApi,
      printed: result.printed,
      output: renderDiagnostics(all, result.mostWarnings),
      level: shown.map(({ isMandatory, severity }) => (isMandatory ? 'MANDATORY_WARNING' : severity.toUpperCase())),
      code: shown.map(({ code }) => code || 'unknown'),
      file: shown.map(({ place }) => place?.file ?? ''),
      line: shown.map(({ place }) => place?.line ?? 0),
      column: shown.map(({ place }) => place?.column ?? 0),
      text: shown.map(({ text }) => text),
      label: shown.map(({ text }) => labelFreeLine(text)),
      rendered: shown.map(renderDiagnostic),
    });
  }

  private async ask(fields: Fields): Promise<string> {
    const id = String(++this.orders);
    const event = await new Promise<string | undefined>(resolve => {
      if (this.hasEnded) resolve(undefined);
      this.waiting.set(id, resolve);
      this.send({ ...fields, id });
    });
    this.waiting.delete(id);
    if (event === undefined) throw new Error('The build has ended.');
    return event;
  }

  private send(fields: Fields): void {
    if (!this.hasEnded) process.stdout.write(encodeFields(fields));
  }
}
