import fs from 'node:fs';
import path from 'node:path';

/** The files that ship together in dist/. */
export interface Installation {
  readonly driverJar: string;
  readonly action: string;
  readonly cli: string;
  /** The files that a host brings: its jar, its problem matcher, and any others. */
  readonly folderOf: (host: string) => string;
  readonly cacheClient: string;
  readonly tar: string;
  readonly version: () => string;
}

/** Found from the running bundle, which is dist/index.js or one folder further down. */
export function installation(): Installation {
  const here = path.dirname(fs.realpathSync(process.argv[1] ?? ''));
  const dist = fs.existsSync(path.join(here, 'driver.jar')) ? here : path.dirname(here);
  const bundle = (name: string): string => path.join(dist, name, 'index.js');
  return {
    driverJar: path.join(dist, 'driver.jar'),
    action: bundle('action'),
    cli: bundle('cli'),
    folderOf: host => path.join(dist, host),
    cacheClient: bundle('cache'),
    tar: bundle('tar'),
    version: () =>
      (JSON.parse(fs.readFileSync(path.join(dist, 'package.json'), 'utf8')) as { version: string }).version,
  };
}
