package updatepackage.gradle;

import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Paths;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import updatepackage.host.HostJvm;
import updatepackage.host.Link;
import updatepackage.host.Reflection;

/** Hears of each task of one build just before it may run, and hooks those that compile Java. */
public final class GradleBuild implements Predicate<Object>, AutoCloseable {

  private final GradleClasses gradle;
  /** Null while we are off. */
  private final Link link;
  private final CompilerChain chain;
  /** By output folder, since a compiler is told of no task, and tasks can share one. */
  private final Map<File, Object> tasks = new ConcurrentHashMap<>();

  public GradleBuild(String session, ClassLoader loader) {
    gradle = new GradleClasses(loader);
    chain = new CompilerChain(gradle, this::compile, this::standAside);
    link = Link.open(Paths.get(session), loader, HostJvm.describe());
  }

  /** Returns whether the task is to run, though Gradle may have its result. */
  @Override
  public boolean test(Object task) {
    if (link == null) return false;
    try {
      if (isA(task, "JavaCompile")) {
        tasks.put((File) Reflection.get(task, "getDestinationDirectory", "get", "getAsFile"), task);
        chain.hook(task);
        return link.wants(Reflection.call(task, "getIdentityPath").toString());
      } else if ((isA(task, "GroovyCompile") || isA(task, "AbstractScalaCompile")) && hasJava(task)) {
        say(task, "Gradle compiles by itself, because this task's Java is compiled jointly with another language");
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      standAside(task, failure);
    }
    return false;
  }

  private Object compile(Object compiler, Method execute, Object spec) throws Throwable {
    Object task = taskOf(spec);
    if (task == null) return Reflection.forward(compiler, execute, spec);
    Object result = link.compile(new TaskCompile(gradle, task, compiler, execute, spec));
    if (result instanceof Throwable) throw (Throwable) result;
    return result;
  }

  private Object taskOf(Object spec) {
    try {
      return tasks.remove((File) Reflection.call(spec, "getDestinationDir"));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      standAside(null, failure);
      return null;
    }
  }

  private void standAside(Object task, Throwable failure) {
    String line = standAside("its classes are not as expected (" + failure + ")");
    if (line != null) say(task, line);
  }

  /** The line for the log. Null while we are off, and for a cause that has been given before. */
  public String standAside(String cause) {
    return link == null ? null : link.standAside(System.getProperty("user.dir"), cause);
  }

  private static boolean isA(Object task, String simpleName) {
    for (Class<?> type = task.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().startsWith("org.gradle.") && type.getSimpleName().equals(simpleName)) return true;
    }
    return false;
  }

  private static boolean hasJava(Object task) throws ReflectiveOperationException {
    for (Object file : (Iterable<?>) Reflection.call(task, "getSource")) {
      if (file.toString().endsWith(".java")) return true;
    }
    return false;
  }

  static void say(Object task, String line) {
    try {
      Reflection.call(Reflection.call(task, "getLogger"), "lifecycle", "update-package: " + line);
    } catch (ReflectiveOperationException | RuntimeException withoutLogger) {
      System.out.println("update-package: " + line);
    }
  }

  @Override
  public void close() {
    tasks.clear();
    if (link != null) link.close();
    try {
      chain.unhook();
    } catch (IllegalAccessException impossible) {
      // We have set the same fields before.
    }
  }
}
