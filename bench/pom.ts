export const GROUP = 'com.acme';
export const VERSION = '1.0';

export function pinnedPlugins(compilerSettings: string): string {
  return `<build><plugins>
  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.15.0</version><configuration>${compilerSettings}</configuration></plugin>
</plugins></build>`;
}

export const PINNED_PLUGINS = pinnedPlugins('');

/** Takes `group:artifact:version[:scope]`. */
export function dependenciesXml(coordinates: readonly string[]): string {
  const entries = coordinates.map(entry => {
    const [group = '', name = '', version = '', scope = 'compile'] = entry.split(':');
    const id = `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
    return `  <dependency>${id}<scope>${scope}</scope></dependency>\n`;
  });
  return `<dependencies>\n${entries.join('')}</dependencies>`;
}

/** Sets source and target, not `release`, to match the tools that compile against the JDK's own classes. */
export function pom(name: string, body: string): string {
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">
<modelVersion>4.0.0</modelVersion>
<groupId>${GROUP}</groupId><artifactId>${name}</artifactId><version>${VERSION}</version>
<properties>
  <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  <maven.compiler.source>17</maven.compiler.source>
  <maven.compiler.target>17</maven.compiler.target>
</properties>
${body}
</project>
`;
}
