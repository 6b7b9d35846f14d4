package updatepackage.host;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.function.IntConsumer;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import updatepackage.wire.Request;

/** The driver, in the build tool's own JVM. */
final class GuestDriver {

  private final SessionFolder session;
  private final ClassLoader buildTool;
  private URLClassLoader loader;

  GuestDriver(SessionFolder session, ClassLoader buildTool) {
    this.session = session;
    this.buildTool = buildTool;
  }

  /** Returns how it went, once javac has stopped. It inherits this thread's class loader and thread-local values. */
  String run(Request order) {
    try {
      IntConsumer noProgress = files -> {};
      Method perform = loader()
        .loadClass("updatepackage.javac.CompileThread")
        .getMethod("perform", Map.class, ClassLoader.class, IntConsumer.class);
      return (String) perform.invoke(null, order.values, buildTool, noProgress);
    } catch (IOException | ReflectiveOperationException | LinkageError failure) {
      return "failed " + (failure.getCause() == null ? failure : failure.getCause());
    }
  }

  /** Below javac's class loader, because on JDK 8 no other sees its API. */
  private synchronized ClassLoader loader() throws IOException {
    if (loader != null) return loader;
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) throw new IOException("the build runs on a JRE");
    return (loader = new URLClassLoader(session.settings.urls("driver"), javac.getClass().getClassLoader()));
  }

  synchronized void close() {
    try {
      if (loader != null) loader.close();
    } catch (IOException stuck) {
      // The jars are closed when the loader is collected.
    }
  }
}
