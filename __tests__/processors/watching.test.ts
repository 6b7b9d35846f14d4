import { describe, expect, test } from '@jest/globals';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, under } from '../support/project.js';
import { MARKED, tool, TOOL_PATHS } from '../support/tool.js';
import { edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const editIdle = (project: Project) => project.replace('src/z/Idle.java', 'return ', 'return 1 + ');
const library = (members: string, more = {}) =>
  compiled(
    { 'l/Lib.java': `package l; public class Lib { ${members} }`, ...more },
    '-g',
    '-source',
    '8',
    '-target',
    '8',
  );

async function built(files, args = TOOL_PATHS, jdk?) {
  const project = new Project({ ...MARKED, ...files }, jdk);
  expect(await project.update(...args)).toMatchObject({ status: 0 });
  return project;
}

describe.each(testedJdks())('on JDK $feature', jdk => {
  test('processors run again just when something that they read has changed, by whatever means', async () => {
    const code = `
      save(System.getenv("FLAVOUR"));
      save(new String(Files.readAllBytes(Paths.get("motto.txt"))));
      try (Reader in = new FileReader("first.txt")) { save(in.read()); }
      save(Arrays.asList(new File("flag")).stream().anyMatch(File::exists));
      save(Files.class.getMethod("size", Path.class).invoke(null, Paths.get("sized.txt")));
      save(env.getFiler().getResource(StandardLocation.CLASS_PATH, "", "rules.txt").getCharContent(true));
      save(env.getElementUtils().getTypeElement("d.Off"));
      for (Element member : env.getElementUtils().getTypeElement("l.Lib").getEnclosedElements())
        save(member + " " + (member instanceof ExecutableElement ? ((ExecutableElement) member).getParameters() : ""));
      if (e.toString().equals("m.One")) save(Trees.instance(env).getTree(e));`;
    const args = ['-cp', `proc${path.delimiter}lib`, '-processorpath', 'proc'];
    const texts = { 'motto.txt': 'a', 'first.txt': 'a', 'sized.txt': 'a', 'lib/rules.txt': 'a' };
    const lib = async (members: string, more = {}) => under('lib', await library(members, more));
    const project = await built(
      { ...(await tool(code)), ...texts, ...(await lib('int f(int a) { return 1; }')) },
      args,
      jdk,
    );
    const steps: [string | null, () => unknown][] = [
      [null, () => editIdle(project).replace('src/m/Two.java', '2', '22')],
      [null, async () => project.write(await lib('int f(int a) { return new Object() {}.hashCode(); }'))],
      ['they may read all of src/m/One.java, which changed', () => project.replace('src/m/One.java', '1', '11')],
      ['a declaration in src/z/Idle.java changed', () => project.replace('src/z/Idle.java', 'class', 'final class')],
      ['the environment variable FLAVOUR changed', () => (project.env = { FLAVOUR: 'hot' })],
      ...['motto.txt', 'first.txt', 'sized.txt', 'flag'].map((file): [string, () => unknown] => [
        `the file ${file} changed`,
        () => project.write({ [file]: 'bb' }),
      ]),
      ['the file lib/rules.txt changed', () => project.write({ 'lib/rules.txt': 'b' })],
      [
        'the class l.Lib, which they could see, changed',
        async () => project.write(await lib('int f(int b) { return 1; }')),
      ],
      [
        'the package d, which they could list, changed',
        async () => project.write(await lib('int f(int b) { return 1; }', { 'd/Off.java': 'package d; class Off {}' })),
      ],
    ];
    for (const [cause, change] of steps) {
      await change();
      const { report } = await project.updateAndCompare(...args);
      expect(report).toMatchObject({ processorsCause: cause, fullCompile: null });
      expect(report.processors.map(({ name }) => name)).toEqual(cause ? ['p.Tool'] : []);
    }
  });

  test('a change that leaves the names on the class path as they were still reaches the processors', async () => {
    const code = `
      save(env.getElementUtils().getPackageElement("l").getAnnotationMirrors());
      save(env.getElementUtils().getTypeElement("l.Lib").getEnclosedElements());`;
    const args = ['-cp', `proc${path.delimiter}lib`, '-processorpath', 'proc'];
    const lib = async (members: string, level: number) =>
      under(
        'lib',
        await library(members, {
          'l/Level.java': 'package l; public @interface Level { int value(); }',
          'l/package-info.java': `@Level(${level}) package l;`,
        }),
      );
    const project = await built({ ...(await tool(code)), ...(await lib('int f() { return 1; }', 1)) }, args, jdk);
    const steps: [boolean, string, number][] = [
      [false, 'int f() { return 2; }', 1],
      [true, 'int g() { return 2; }', 1],
      [false, 'int g() { return 3; }', 1],
      [true, 'int g() { return 3; }', 2],
    ];
    for (const [mustRun, members, level] of steps) {
      const { report } = await project.write(await lib(members, level)).updateAndCompare(...args);
      expect(report.processors).toHaveLength(Number(mustRun));
    }
  });

  test('a processor that rewrites trees has the files compiled that it rewrote differently', async () => {
    const exports = ['tree', 'util', 'processing'].map(
      name => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
    );
    // The first field of each marked class gets the number of Idle's members.
    const code = `
      Object count = env.getElementUtils().getTypeElement("z.Idle").getEnclosedElements().size();
      for (Tree member : ((ClassTree) Trees.instance(env).getTree(e)).getMembers())
        if (member instanceof VariableTree) { Tree value = ((VariableTree) member).getInitializer(); value.getClass().getField("value").set(value, count); }`;
    const args = [...TOOL_PATHS, ...(jdk.feature > 8 ? exports.map(flag => `-J${flag}`) : [])];
    const files = {
      ...(await tool(code)),
      'src/m/One.java': 'package m; @p.Mark class One { int n = 0; int f() { return 1; } }',
    };
    const project = await built(files, args, jdk);
    expect((await project.replace('src/m/One.java', '1', '2').updateAndCompare(...args)).compiled).toEqual([
      'src/m/One.java',
    ]);
    const run = await project.replace('src/z/Idle.java', '{ int', '{ int more; int').updateAndCompare(...args);
    expect(run.report.compiled).toMatchObject([
      { file: 'src/m/One.java', reason: { kind: 'processed', text: 'Tool may have changed it' } },
      { file: 'src/z/Idle.java' },
    ]);
  });

  test.each([[['-cp', 'proc']], [['-cp', 'proc', '-processor', 'p.Tool']], [['-cp', 'proc', '-proc:none']]])(
    'with %j, a processor on the class path runs just when it would for javac, which says the same of it',
    async args => {
      const project = await built(await tool('twin(e, "");'), args, jdk);
      const run = await project.replace('src/m/One.java', '{ int', '{ int n; int').updateAndCompare(...args);
      expect(run).toMatchObject({ compiled: ['src/m/One.java'], stderr: (await project.cleanBuild(args)).stderr });
    },
  );
});

test.each([
  ['save(Arrays.toString(new File("src/z").list()));', 'p.Tool uses File.list'],
  ['save(System.getenv().get("FLAVOUR"));', 'p.Tool uses System.getenv'],
  ['Files.write(Paths.get("aside.txt"), new byte[0]);', 'p.Tool writes aside.txt'],
  ['new ClassLoader() {}.loadClass("java.lang.String");', 'p.Tool uses ClassLoader'],
  [
    'javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream("<a/>".getBytes()));',
    'p.Tool uses DocumentBuilder.parse',
  ],
])('after %s, processors run every time, and the log says why', async (code, cause) => {
  const run = await (await built(await tool(code))).updateAndCompare(...TOOL_PATHS);
  expect(run.report).toMatchObject({ compiled: [], read: 3 });
  expect(run.stdout).toMatch(
    new RegExp(`^Processors ran: Tool \\(.* s\\), because ${cause}\\n3 more sources only read$`, 'm'),
  );
});

test.each([
  ['a URL', 'new java.net.URL("http://127.0.0.1:PORT/").openStream()'],
  ['a socket', 'new java.net.Socket("127.0.0.1", PORT).getInputStream()'],
])('a processor that asks a server through %s gets its latest answer', async (_, stream) => {
  let answer = 'first';
  const server = net.createServer(socket =>
    socket
      .on('error', () => undefined)
      .resume()
      .end(`HTTP/1.0 200 OK\r\n\r\n${answer}`),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const code = `try (Scanner in = new Scanner(${stream.replace('PORT', server.address().port)})) { save(in.useDelimiter("\\\\A").next()); }`;
    const project = await built(await tool(code));
    answer = 'second';
    await project.updateAndCompare(...TOOL_PATHS);
    expect(project.read('out/seen.txt')).toContain('second');
  } finally {
    server.close();
  }
});

test('a processor that listens to javac means a full compile, and is named', async () => {
  const members = `public void init(ProcessingEnvironment env) { super.init(env); JavacTask.instance(env).addTaskListener(
    new TaskListener() { public void started(TaskEvent event) {} public void finished(TaskEvent event) {} }); }`;
  const project = await built(await tool('', { members }));
  expect((await project.update(...TOOL_PATHS)).compiled).toEqual([]);
  const { report } = await editIdle(project).updateAndCompare(...TOOL_PATHS);
  expect(report.fullCompile).toMatchObject({ kind: 'processor', name: 'p.Tool' });
});

test('a generated source is compiled again when its text or what it uses changes, and only then', async () => {
  const code = 'twin(e, "public static final int SIZE = " + e.getEnclosedElements().size() + " + k.Base.N;");';
  const project = await built({
    ...(await tool(code)),
    'src/k/Base.java': 'package k; public class Base { public static final int N = 1; }',
    'src/u/User.java': 'package u; class User { int size = m.OneTwin.SIZE; }',
  });
  const after = async (...edit: [string, string, string]) =>
    (await project.replace(...edit).updateAndCompare(...TOOL_PATHS)).compiled;
  expect(await after('src/m/One.java', 'one()', 'uno()')).toEqual(['src/m/One.java']);
  expect(await after('src/m/One.java', '{ int', '{ int n; int')).toEqual(['src/m/One.java', 'src/u/User.java']);
  expect(await after('src/k/Base.java', '1', '2')).toEqual(['src/k/Base.java', 'src/u/User.java']);
});

test('a processor’s messages follow their lines, and end with their cause', async () => {
  const code = `if (env.getElementUtils().getTypeElement("z.Idle").getEnclosedElements().size() == 2) {
    env.getMessager().printMessage(Diagnostic.Kind.WARNING, "placed", e); env.getMessager().printMessage(Diagnostic.Kind.WARNING, "of " + e); }`;
  const one = 'package m; class Before { void f() {} }\n@p.Mark class One {}';
  const project = await built({ ...(await tool(code)), 'src/m/One.java': one });
  const warned = [];
  for (const change of [
    () => editIdle(project),
    () => project.replace('src/m/One.java', 'f() {', 'f() {\n\n'),
    () => project.replace('src/z/Idle.java', '{ int', '{ int more; int'),
  ]) {
    change();
    const [run, clean] = [await project.update(...TOOL_PATHS), await project.cleanBuild(TOOL_PATHS)];
    expect(run.stderr.split('\n').sort()).toEqual(clean.stderr.split('\n').sort());
    expect(run.compiled).toHaveLength(1);
    warned.push(/One\.java:(\d+): warning: placed/.exec(run.stderr)?.[1]);
  }
  expect(warned).toEqual(['2', '4', undefined]);
});

test('a compile that fails shows what the edit means for the sources that use it', async () => {
  const args = [...TOOL_PATHS, '-Xlint:deprecation'];
  const user = { 'src/m/User.java': 'package m; class User { One one; }' };
  const project = await built({ ...(await tool('')), ...user }, args);
  const run = await project
    .replace('src/m/One.java', 'public', '@Deprecated public')
    .replace('src/m/One.java', '1', '""')
    .update(...args);
  expect(run).toMatchObject({
    compiled: ['src/m/One.java', 'src/m/User.java'],
    stderr: (await project.cleanBuild(args)).stderr,
  });
});

test('a class file that a processor wrote is visible just as it is to javac', async () => {
  const bytes = [...Buffer.from((await library(''))['l/Lib.class'])].map(byte => (byte << 24) >> 24).join();
  const code = `if (e.toString().equals("m.One")) try (OutputStream out = env.getFiler()
    .createResource(StandardLocation.CLASS_OUTPUT, "l", "Lib.class").openOutputStream()) { out.write(new byte[] {${bytes}}); }`;
  const project = await built(await tool(code));
  project.replace('src/z/Idle.java', 'return', 'new l.Lib(); return');
  expect([(await project.update(...TOOL_PATHS)).status, (await project.cleanBuild(TOOL_PATHS)).status]).toEqual([1, 1]);
});

test('runs for single packages leave each other’s generated files, and a whole run makes all right', async () => {
  const project = new Project({ ...MARKED, ...(await tool('twin(e, ""); save(e);')) });
  for (const name of ['m', 'z']) await project.update(...TOOL_PATHS, '-updatepackage', name);
  expect(project.list('out')).toEqual(expect.arrayContaining(['m/OneTwin.class', 'seen.txt', 'z/Idle.class']));
  await project.updateAndCompare(...TOOL_PATHS);
});

test('generated sources go to -s, come back from the cache, and never pass for the user’s', async () => {
  const files = { ...MARKED, ...(await tool('twin(e, "");')) };
  const inputs = { classpath: 'proc', 'processor-path': 'proc', 'javac-args': '-s src/generated' };
  await workflow.build(files, inputs);
  const { project, compiled, summary } = await workflow.build(edited(files, 'src/m/One.java', '@p.Mark', ''), inputs);
  expect(compiled).toBe(1);
  expect(summary).toContain('because a declaration in src/m/One.java changed');
  expect(project.list('src/generated')).toEqual(['m/TwoTwin.java']);
  for (const options of [{}, { cache: undefined }]) {
    const again = await workflow.build(project.remove('.update-package'), inputs, options);
    expect(again).toMatchObject({ exitCode: 0, outputs: { 'source-count': '3' } });
  }
});
