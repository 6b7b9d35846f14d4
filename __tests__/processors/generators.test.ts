import { artifact, withDependencies } from '../../scripts/machine/central.js';
import { defaultJdk } from '../support/jdks.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { paths, testProcessor } from '../support/processor-suite.js';

describeWith(SLOW_RUN)('generators', () => {
  testProcessor(
    'MapStruct',
    () => [
      ...paths([artifact('org.mapstruct:mapstruct:1.6.3')], [artifact('org.mapstruct:mapstruct-processor:1.6.3')]),
      '-Amapstruct.suppressGeneratorTimestamp=true',
      '-Werror',
    ],
    {
      'src/a/Car.java':
        'package a; public class Car { public String getMake() { return "x"; } public int getSeats() { return 4; } }',
      'src/a/CarView.java': 'package a; public class CarView { public CarView(String make) {} }',
      'src/a/Cars.java': 'package a; @org.mapstruct.Mapper public interface Cars { CarView view(Car car); }',
      'src/a/Numbers.java':
        'package a; @org.mapstruct.Mapper public interface Numbers { java.util.List<String> of(java.util.List<Integer> n); }',
    },
    [
      {
        title: 'the mapper',
        change: p => p.replace('src/a/Cars.java', 'view(', 'show('),
        compiles: ['Cars'],
      },
      {
        title: 'a parameter that it reads',
        change: p => p.replace('src/a/CarView.java', 'String make', 'String seats'),
        compiles: ['CarView'],
      },
      {
        title: 'a body that it cannot read',
        change: p => p.replace('src/a/Car.java', '"x"', '"y"'),
        compiles: ['Car'],
      },
      { title: 'a deletion', change: p => p.remove('src/a/Numbers.java'), compiles: [] },
    ],
  );

  testProcessor(
    'AutoValue',
    () =>
      paths(
        [artifact('com.google.auto.value:auto-value-annotations:1.11.1')],
        [artifact('com.google.auto.value:auto-value:1.11.1')],
      ),
    {
      'src/a/Named.java': 'package a; public interface Named { String name(); }',
      'src/a/Pet.java':
        'package a; @com.google.auto.value.AutoValue public abstract class Pet implements Named { abstract int legs(); }',
      'src/a/Point.java':
        'package a; @com.google.auto.value.AutoValue abstract class Point { abstract int x(); static Point at(int x) { return new AutoValue_Point(x); } }',
    },
    [
      {
        title: 'an annotated class',
        change: p => p.replace('src/a/Point.java', 'int x()', 'long x()'),
        compiles: ['Point'],
      },
      {
        title: 'a class that it reads',
        change: p => p.replace('src/a/Named.java', 'name();', 'name(); String nick();'),
        compiles: ['Named', 'Pet'],
      },
      { title: 'a deletion', change: p => p.remove('src/a/Pet.java'), compiles: [] },
    ],
  );

  const provider = name =>
    `package a; @com.google.auto.service.AutoService(Codec.class) public class ${name} implements Codec {}`;

  testProcessor(
    'AutoService',
    () =>
      paths(
        [artifact('com.google.auto.service:auto-service-annotations:1.1.1')],
        withDependencies('com.google.auto.service:auto-service:1.1.1'),
      ),
    {
      'src/a/Codec.java': 'package a; public interface Codec {}',
      'src/a/Gzip.java': provider('Gzip'),
      'src/a/Zstd.java': provider('Zstd'),
    },
    [
      {
        title: 'an annotated class',
        change: p => p.replace('src/a/Zstd.java', '{}', '{ int level; }'),
        compiles: ['Zstd'],
      },
      {
        title: 'a class that it reads',
        change: p => p.replace('src/a/Codec.java', '{}', '{ int N = 1; }'),
        compiles: ['Codec'],
      },
      {
        title: 'a new one',
        change: p => p.write({ 'src/a/Lz4.java': provider('Lz4') }),
        compiles: ['Lz4'],
      },
      { title: 'a deletion', change: p => p.remove('src/a/Gzip.java'), compiles: [] },
    ],
  );

  const DAGGER = defaultJdk().feature > 8 ? '2.57.2' : '2.48';

  testProcessor(
    'Dagger',
    () =>
      paths(
        withDependencies(`com.google.dagger:dagger:${DAGGER}`),
        withDependencies(`com.google.dagger:dagger-compiler:${DAGGER}`),
      ),
    {
      'src/a/Heater.java':
        'package a; public class Heater { @javax.inject.Inject Heater() {} int heat() { return 1; } }',
      'src/a/Maker.java': 'package a; public class Maker { @javax.inject.Inject Maker(Heater heater) {} }',
      'src/a/Parts.java':
        'package a; @dagger.Module class Parts { @dagger.Provides static String brand() { return "x"; } }',
      'src/a/Shop.java': 'package a; @dagger.Component(modules = Parts.class) public interface Shop { Maker maker(); }',
      'src/a/Spare.java': 'package a; class Spare { @javax.inject.Inject Spare() {} }',
      'src/b/Main.java': 'package b; class Main { Object maker() { return a.DaggerShop.create().maker(); } }',
    },
    [
      { title: 'a body', change: p => p.replace('src/a/Heater.java', 'return 1', 'return 2'), compiles: ['Heater'] },
      {
        title: 'the component',
        change: p => p.replace('src/a/Shop.java', 'maker();', 'maker(); String brand();'),
        compiles: ['Shop'],
      },
      {
        title: 'a class that it reads',
        change: p => p.replace('src/a/Heater.java', 'Heater()', 'Heater(String brand)'),
        compiles: ['Heater'],
      },
      { title: 'a deletion', change: p => p.remove('src/a/Spare.java'), compiles: [] },
    ],
  );
});
