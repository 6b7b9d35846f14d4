import { expect, test } from '@jest/globals';
import { artifact } from '../../scripts/machine/central.js';
import { defaultJdk } from '../support/jdks.js';
import { LOMBOK } from '../support/libraries.js';
import { paths, testProcessor } from '../support/processor-suite.js';
import { Project } from '../support/project.js';

/** Before JDK 21, only some updates know the option, and none needs it. */
const lombok = (jdk = defaultJdk()) => ['-cp', artifact(LOMBOK), ...(jdk.feature >= 21 ? ['-proc:full'] : [])];

const FILES = {
  'src/a/Address.java': 'package a; @lombok.Value public class Address { String town; }',
  'src/a/Greeter.java': 'package a; public interface Greeter { String greet(String whom); }',
  'src/a/Person.java':
    'package a; @lombok.Data @lombok.Builder public class Person { int age; Address home; String bio() { return "x"; } }',
  'src/a/Spare.java': 'package a; @lombok.Data class Spare { int n; }',
  'src/b/Ages.java': 'package b; class Ages { long of(a.Person p) { return p.getAge(); } }',
  'src/b/Host.java': 'package b; class Host { @lombok.experimental.Delegate a.Greeter greeter; }',
  'src/b/Towns.java':
    'package b; class Towns { Object of(a.Person p) { lombok.val home = p.getHome(); return home.getTown(); } }',
};

testProcessor('Lombok', lombok, FILES, [
  { title: 'a body', change: p => p.replace('src/a/Person.java', '"x"', '"y"'), compiles: ['Person'] },
  {
    title: "a field's type",
    change: p => p.replace('src/a/Person.java', 'int age', 'long age'),
    compiles: ['Person', 'Ages'],
  },
  {
    title: 'a class behind val',
    change: p => p.replace('src/a/Address.java', 'String', 'CharSequence'),
    compiles: ['Address', 'Towns'],
  },
  {
    title: 'a delegate',
    change: p => p.replace('src/a/Greeter.java', 'whom);', 'name); void wave();'),
    compiles: ['Greeter', 'Host'],
  },
  { title: 'a deletion', change: p => p.remove('src/a/Spare.java'), compiles: [] },
]);

testProcessor(
  'Lombok with MapStruct',
  () => {
    const processors = [
      LOMBOK,
      'org.mapstruct:mapstruct-processor:1.6.3',
      'org.projectlombok:lombok-mapstruct-binding:0.2.0',
    ];
    const libraries = [LOMBOK, 'org.mapstruct:mapstruct:1.6.3'];
    return [...paths(libraries.map(artifact), processors.map(artifact)), '-Amapstruct.suppressGeneratorTimestamp=true'];
  },
  {
    'src/a/Car.java': 'package a; @lombok.Data public class Car { String make; }',
    'src/a/CarView.java': 'package a; @lombok.Value @lombok.Builder public class CarView { String make; int seats; }',
    'src/a/Cars.java': 'package a; @org.mapstruct.Mapper public interface Cars { CarView view(Car car); }',
    'src/a/Copies.java': 'package a; @org.mapstruct.Mapper public interface Copies { Loose copy(Loose loose); }',
    'src/a/Loose.java': 'package a; @lombok.Data public class Loose { int n; }',
  },
  [
    {
      title: 'the mapper',
      change: p => p.replace('src/a/Cars.java', 'view(', 'show('),
      compiles: ['Cars'],
    },
    {
      title: 'a class that it reads',
      change: p => p.replace('src/a/Car.java', 'make;', 'make; int seats;'),
      compiles: ['Car'],
    },
    { title: 'a deletion', change: p => p.remove('src/a/Copies.java'), compiles: [] },
  ],
);

test('a changed lombok.config is noticed', async () => {
  const project = new Project({ 'src/a/Spare.java': FILES['src/a/Spare.java'] });
  await project.update(...lombok());
  const run = await project
    .write({ 'lombok.config': 'lombok.accessors.fluent = true\n' })
    .updateAndCompare(...lombok());
  expect(run.report.fullCompile.text).toBe('lombok.config changed');
});

test('a static import of what Lombok adds gets javac’s verdict', async () => {
  const project = new Project(FILES);
  expect(await project.update(...lombok())).toMatchObject({ status: 0 });
  project.write({
    'src/b/Imports.java': 'package b; import static a.Person.builder; class Imports { Object o = builder(); }',
  });
  expect((await project.update(...lombok())).status).toBe((await project.cleanBuild(lombok())).status);
});

test('among 500 classes, a body edit compiles 1, and a field’s new type only the users of its accessors', async () => {
  const pairOf = (n: number) => [
    [
      `src/m/Order${n}.java`,
      `package m; @lombok.Data public class Order${n} { String name; int count; String kind() { return "x"; } }`,
    ],
    [
      `src/s/Desk${n}.java`,
      `package s; class Desk${n} { String of(m.Order${n} own, m.Order${(n + 1) % 250} next) { return own.getCount() + next.getName(); } }`,
    ],
  ];
  const project = new Project(Object.fromEntries(Array.from({ length: 250 }, (_, n) => pairOf(n)).flat()));
  await project.update(...lombok());
  const afterEdit = async (before: string, after: string) =>
    (await project.replace('src/m/Order1.java', before, after).update(...lombok())).compiled;
  expect(await afterEdit('"x"', '"y"')).toEqual(['src/m/Order1.java']);
  expect(await afterEdit('int count', 'long count')).toEqual(['src/m/Order1.java', 'src/s/Desk1.java']);
  await project.expectClean(lombok());
});

test('the log calls Lombok by its name, once', async () => {
  const { stdout } = await new Project(FILES).update(...lombok());
  expect(stdout).toMatch(/^Processors ran: Lombok \([\d.]+ s\)$/m);
});
