import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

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
  const goal = `${DEPENDENCY_PLUGIN}:copy`;
  execFileSync('mvn', ['-B', '-q', goal, `-Dartifact=${coordinates}`, `-DoutputDirectory=${staging}`], {
    cwd: staging,
  });
  fs.renameSync(path.join(staging, fileName), file);
  fs.rmSync(staging, { recursive: true });
  return file;
}

/** The jars of an artifact and of all that it needs to run, in a fixed order. */
export function withDependencies(coordinates: string): string[] {
  const [group = '', name = '', version = ''] = coordinates.split(':');
  const folder = path.join(downloads, group, `${name}-${version}-with-dependencies`);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    const staging = fs.mkdtempSync(path.join(downloads, 'fetch-'));
    const dependency = `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
    const self = '<modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId><version>1</version>';
    const pom = `<project>${self}<dependencies><dependency>${dependency}</dependency></dependencies></project>`;
    fs.writeFileSync(path.join(staging, 'pom.xml'), pom);
    execFileSync('mvn', ['-B', '-q', `${DEPENDENCY_PLUGIN}:copy-dependencies`, '-DoutputDirectory=jars'], {
      cwd: staging,
    });
    // Another test worker may have fetched the same meanwhile.
    if (!fs.existsSync(folder)) fs.renameSync(path.join(staging, 'jars'), folder);
    fs.rmSync(staging, { recursive: true });
  }
  return fs
    .readdirSync(folder)
    .sort()
    .map(jar => path.join(folder, jar));
}
