import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../../base/errors.js';
import { complaintsIn } from '../trouble.js';
import { ENTRY_FOLDER, type Message, type Order, type SentOrder } from './messages.js';

/** The client unpacks whatever paths an archive names. With this, GNU tar puts them all in the entry's folder. */
const FLATTEN = `--transform=s,.*/,${ENTRY_FOLDER}/,`;

let complaints = 0;

function tell(message: Message): void {
  process.send?.(message);
}

function hear(printed: string): void {
  for (const text of complaintsIn(printed)) {
    complaints++;
    tell({ kind: 'complaint', text });
  }
}

async function carryOut(order: Order): Promise<string | undefined> {
  if (!isFeatureAvailable()) throw new Error('the runner offers no cache service');
  if (order.kind === 'save') {
    delete process.env.TAR_OPTIONS;
    return (await saveCache([ENTRY_FOLDER], order.key)) === -1 ? undefined : order.key;
  }
  process.env.TAR_OPTIONS = FLATTEN;
  for (const keys of order.lookUps) {
    const key = await restoreCache([ENTRY_FOLDER], keys[0] ?? '', [...keys]);
    if (key !== undefined || complaints > 0) return key;
  }
  return undefined;
}

export function obey(): void {
  // Azure's SDK only asks whether it exists, which makes Node load all of fetch: 25 ms.
  Reflect.deleteProperty(globalThis, 'FormData');
  process.stdout.write = (text: string | Uint8Array): boolean => {
    hear(Buffer.from(text).toString());
    return true;
  };
  process.on('disconnect', () => process.exit());
  process.on('message', (order: SentOrder) => {
    Object.assign(process.env, order.variables);
    carryOut(order).then(
      key => tell({ kind: 'done', key }),
      (error: unknown) => {
        hear(`::warning::${messageOf(error)}`);
        tell({ kind: 'done', key: undefined });
      },
    );
  });
}
