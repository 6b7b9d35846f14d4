package updatepackage.javac;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import updatepackage.processors.Harness;
import updatepackage.wire.Request;

/** Loads the harness that a request names. */
final class Harnesses {

  /** A JVM of ours serves one build, whose compiles share the build tool's classes. */
  private static final Map<List<String>, ClassLoader> LOADERS = new HashMap<>();

  static Harness of(Request request, ClassLoader buildTool) throws IOException, ReflectiveOperationException {
    if (!request.has("harness")) return new Harness() {};
    ClassLoader home = buildTool == null ? loaderOf(request.all("harness-path")) : Harness.class.getClassLoader();
    return (Harness) home
      .loadClass(request.one("harness"))
      .getConstructor(ClassLoader.class, Request.class)
      .newInstance(buildTool == null ? home : buildTool, request);
  }

  private static synchronized ClassLoader loaderOf(List<String> path) throws IOException {
    if (!LOADERS.containsKey(path)) {
      List<URL> jars = new ArrayList<>();
      for (String entry : path) jars.add(new File(entry).toURI().toURL());
      LOADERS.put(path, new URLClassLoader(jars.toArray(new URL[0]), Harness.class.getClassLoader()));
    }
    return LOADERS.get(path);
  }
}
