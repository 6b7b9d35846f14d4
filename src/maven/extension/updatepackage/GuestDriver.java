package updatepackage;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.function.Consumer;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** The driver, in Maven's own JVM. */
final class GuestDriver {
  private static Method start;

  /** Returns at once. The compile inherits this thread's class loader and thread-local values. */
  static void run(Request order, Engine engine) {
    Consumer<String> announce = event -> engine.answer(order, event);
    try {
      load().invoke(null, order.values, announce);
    } catch (IOException | ReflectiveOperationException | LinkageError failure) {
      announce.accept("failed " + failure);
    }
  }

  /** Below javac's class loader, because on JDK 8 no other sees its API. */
  private static synchronized Method load() throws IOException, ReflectiveOperationException {
    if (start != null) return start;
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) throw new IOException("Maven runs on a JRE");
    URL jar = new File(SessionFolder.settings().one("driver")).toURI().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {jar}, javac.getClass().getClassLoader());
    return start = loader.loadClass("updatepackage.ToolCompilation").getMethod("start", Map.class, Consumer.class);
  }
}
