package updatepackage.javac;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import updatepackage.processors.Harness;
import updatepackage.wire.Request;

/** Loads the harness that a request names. */
final class Harnesses {

  /** A JVM of ours serves one build, whose compiles share the build tool's classes. */
  private static final Map<List<String>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  static Harness of(Request request, ClassLoader buildTool) throws IOException, ReflectiveOperationException {
    if (!request.has("harness")) return new Harness() {};
    ClassLoader home = buildTool == null ? loaderOf(request) : Harness.class.getClassLoader();
    return (Harness) home
      .loadClass(request.one("harness"))
      .getConstructor(ClassLoader.class, Request.class)
      .newInstance(buildTool == null ? home : buildTool, request);
  }

  private static ClassLoader loaderOf(Request request) throws IOException {
    URL[] jars = request.urls("harness-path");
    ClassLoader parent = Harness.class.getClassLoader();
    return LOADERS.computeIfAbsent(request.all("harness-path"), path -> new URLClassLoader(jars, parent));
  }
}
