import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../../base/errors.js';
import { complaintsIn } from '../trouble.js';
import { ENTRY_FOLDER, type Message, type NumberedOrder, type Order } from './messages.js';
import { ensureUsableTar } from './system-tar.js';

/** The client unpacks whatever paths an archive names. With this, GNU tar puts them all in the entry's folder. */
const FLATTEN = `--transform=s,.*/,${ENTRY_FOLDER}/,`;

let log = '';

function tell(message: Message): void {
  if (message.kind === 'log') log += `${message.text}\n`;
  process.send?.(message);
}

async function carryOut(order: Order): Promise<string | undefined> {
  if (!isFeatureAvailable()) throw new Error('the runner offers no cache service');
  if (order.kind === 'save') {
    delete process.env.TAR_OPTIONS;
    return (await saveCache([ENTRY_FOLDER], order.key)) === -1 ? undefined : order.key;
  }
  if (process.platform !== 'win32') process.env.TAR_OPTIONS = FLATTEN;
  for (const keys of order.lookUps) {
    const key = await restoreCache([ENTRY_FOLDER], keys[0] ?? '', [...keys]);
    if (key !== undefined || complaintsIn(log).length > 0) return key;
  }
  return undefined;
}

export function obey(): void {
  ensureUsableTar(process.cwd());
  process.stdout.write = (text: string | Uint8Array): boolean => {
    tell({ kind: 'log', text: Buffer.from(text).toString() });
    return true;
  };
  process.on('disconnect', () => process.exit());
  process.on('message', (order: NumberedOrder) => {
    const { id } = order;
    carryOut(order).then(
      key => tell({ kind: 'done', id, key }),
      (error: unknown) => {
        tell({ kind: 'log', text: `::warning::${messageOf(error)}` });
        tell({ kind: 'done', id, key: undefined });
      },
    );
  });
}
