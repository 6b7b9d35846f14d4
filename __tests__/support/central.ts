import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Downloads are kept outside the checkout, between runs. */
export const downloads = process.env.UPDATE_PACKAGE_DOWNLOADS ?? path.join(os.tmpdir(), 'update-package-downloads');

/** Fetches `group:artifact:version[:type[:classifier]]` with Maven, so that its mirrors and proxies apply. */
export function artifact(coordinates: string): string {
  const [group = '', name = '', version = '', type = 'jar', classifier] = coordinates.split(':');
  const fileName = `${[name, version, ...(classifier ? [classifier] : [])].join('-')}.${type}`;
  const file = path.join(downloads, group, fileName);
  if (fs.existsSync(file)) return file;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const staging = fs.mkdtempSync(path.join(downloads, 'fetch-'));
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy';
  execFileSync('mvn', ['-B', '-q', goal, `-Dartifact=${coordinates}`, `-DoutputDirectory=${staging}`], {
    cwd: staging,
  });
  fs.renameSync(path.join(staging, fileName), file);
  fs.rmSync(staging, { recursive: true });
  return file;
}
