import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from '../../scripts/machine/central.js';
import { dependenciesXml, pom } from '../pom.js';
import { jarsOf, type Work } from './work.js';

const JAR_COUNT = 200;
const BOOT_VERSION = '3.5.16';
const STARTERS = [
  ...['actuator', 'amqp', 'batch', 'data-jpa', 'data-mongodb', 'data-redis', 'oauth2-client', 'security'],
  ...['test', 'thymeleaf', 'validation', 'web', 'webflux', 'graphql', 'quartz', 'mail', 'integration', 'data-rest'],
  ...['artemis', 'data-cassandra', 'data-elasticsearch', 'data-neo4j', 'data-r2dbc', 'jersey', 'rsocket', 'websocket'],
];

/** The class path of a large Spring Boot application. */
function applicationJars(): string[] {
  const folder = path.join(downloads, `spring-boot-${BOOT_VERSION}-class-path`);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(downloads, { recursive: true });
    const staging = fs.mkdtempSync(path.join(downloads, 'fetch-'));
    const starters = STARTERS.map(name => `org.springframework.boot:spring-boot-starter-${name}:${BOOT_VERSION}`);
    fs.writeFileSync(path.join(staging, 'pom.xml'), pom('class-path', dependenciesXml(starters)));
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
    execFileSync('mvn', ['-B', '-q', goal, '-DoutputDirectory=jars'], { cwd: staging });
    fs.renameSync(path.join(staging, 'jars'), folder);
    fs.rmSync(staging, { recursive: true });
  }
  // The starters themselves hold no classes.
  const names = fs.readdirSync(folder).filter(name => !name.startsWith('spring-boot-starter'));
  return names.sort().map(name => path.join(folder, name));
}

/** The same work with 200 more jars, so that the difference in time is the cost of the jars. */
export function withManyJars(work: Work): Work {
  const own = jarsOf(work.base).map(jar => path.basename(jar).replace(/-\d.*/, '-'));
  const others = applicationJars().filter(jar => !own.some(name => path.basename(jar).startsWith(name)));
  if (others.length < JAR_COUNT) throw new Error(`Expected ${JAR_COUNT} jars, but Maven resolved ${others.length}.`);
  return { ...work, base: { ...work.base, extraJars: others.slice(0, JAR_COUNT) } };
}
