package updatepackage.gradle;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.provider.Provider;
import updatepackage.host.Reflection;

/**
 * Gradle passes a compile down a chain of compilers. This takes the place of the innermost, so that the others still
 * clean the outputs, find the processors, apply failOnError and write a module's main class.
 */
final class CompilerChain {

  interface StandIn {
    /** With a chain that is not as expected, the compiler is the outermost, and the cause is given. */
    Object compile(Object compiler, Method execute, Object spec, Exception unhookable) throws Throwable;
  }

  private interface Undo {
    void run() throws IllegalAccessException;
  }

  private static final String LAST_BUT_ONE = "NormalizingJavaCompiler";

  private final StandIn standIn;
  private final List<Undo> undoing = new ArrayList<>();

  CompilerChain(StandIn standIn) {
    this.standIn = standIn;
  }

  void hook(Object task) throws ReflectiveOperationException {
    Object compiler = Reflection.get(task, "getJavaCompiler", "getOrNull");
    if (compiler != null) hookFactory(compiler);
    Object version = Reflection.get(Class.forName("org.gradle.util.GradleVersion"), "current", "getVersion");
    // Gradle 7 asks for a compiler at each use, even if the task has one.
    if (version.toString().startsWith("7.")) hookToolchainService(task);
  }

  private void hookToolchainService(Object task) throws ReflectiveOperationException {
    Class<?> transformer = Class.forName("org.gradle.api.Transformer");
    Object hooking = Reflection.proxy(transformer, (self, method, arguments) ->
      method.getName().equals("transform") ? hookFactory(arguments[0]) : Reflection.forward(this, method, arguments)
    );
    // The getter fills the field.
    Object service = Reflection.call(task, "getJavaToolchainService");
    replace(task, "__javaToolchainService__", (self, method, arguments) -> {
      Object result = Reflection.forward(service, method, arguments);
      return method.getName().equals("compilerFor") && result instanceof Provider
        ? Reflection.call(result, "map", hooking)
        : result;
    });
  }

  private Object hookFactory(Object toolchainCompiler) throws ReflectiveOperationException {
    Object factory = Reflection.field(toolchainCompiler, "compilerFactory").get(toolchainCompiler);
    replace(toolchainCompiler, "compilerFactory", (self, method, arguments) -> {
      Object result = Reflection.forward(factory, method, arguments);
      return method.getName().equals("create") ? hooked(result, method.getReturnType()) : result;
    });
    return toolchainCompiler;
  }

  private Object hooked(Object chain, Class<?> compilerType) {
    try {
      Object link = chain;
      while (!link.getClass().getSimpleName().equals(LAST_BUT_ONE)) link = Reflection.field(link, "delegate").get(link);
      Field last = Reflection.field(link, "delegate");
      last.set(link, inPlaceOf(last.get(link), compilerType, null));
      return chain;
    } catch (ReflectiveOperationException | RuntimeException failure) {
      return inPlaceOf(chain, compilerType, failure);
    }
  }

  private Object inPlaceOf(Object compiler, Class<?> type, Exception unhookable) {
    return Reflection.proxy(type, (self, method, arguments) ->
      method.getName().equals("execute")
        ? standIn.compile(compiler, method, arguments[0], unhookable)
        : Reflection.forward(compiler, method, arguments)
    );
  }

  private synchronized void replace(Object owner, String name, InvocationHandler handler)
    throws ReflectiveOperationException {
    Field field = Reflection.field(owner, name);
    Object original = field.get(owner);
    if (Proxy.isProxyClass(original.getClass())) return;
    field.set(owner, Reflection.proxy(field.getType(), handler));
    undoing.add(() -> field.set(owner, original));
  }

  /** A daemon may keep a build's objects, which must not keep ours. */
  synchronized void unhook() {
    try {
      for (Undo undo : undoing) undo.run();
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
