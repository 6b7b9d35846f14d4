package updatepackage.gradle;

import updatepackage.host.Reflection;

/** Finds Gradle's own classes, most of which are internal. */
final class GradleClasses {

  private final ClassLoader loader;

  GradleClasses(ClassLoader loader) {
    this.loader = loader;
  }

  /** The name is the part after "org.gradle.". */
  Class<?> named(String name) throws ClassNotFoundException {
    return loader.loadClass("org.gradle." + name);
  }

  Class<?> ofCompiler(String name) throws ClassNotFoundException {
    return named("api.internal.tasks.compile." + name);
  }

  Object create(String nameOfCompilerClass, Object... arguments) throws ReflectiveOperationException {
    return Reflection.create(ofCompiler(nameOfCompilerClass), arguments);
  }
}
