package updatepackage.gradle;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Consumer;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/**
 * Lives as long as one build. A daemon keeps the classes of an init script for good, and rewrites their calls for the
 * configuration cache. So the rest of our code is loaded anew from the session's folder, and let go of afterwards.
 */
public abstract class LinkService
  implements BuildService<BuildServiceParameters.None>, Consumer<Object>, AutoCloseable
{

  private boolean hasStarted;
  private URLClassLoader loader;
  /** Null where there is no session, as when the script was left behind. */
  private Consumer<Object> build;

  @Override
  public void accept(Object task) {
    try {
      if (started() != null) build.accept(task);
    } catch (Throwable failure) {
      System.out.println("update-package: Gradle compiles by itself, because of " + failure);
    }
  }

  @SuppressWarnings("unchecked")
  private synchronized Consumer<Object> started() throws Exception {
    if (hasStarted) return build;
    hasStarted = true;
    String session = variable("UPDATE_PACKAGE_SESSION");
    if (session == null || !new File(session).exists()) return null;
    URL jar = new File(session, "update-package.jar").toURI().toURL();
    ClassLoader gradle = Class.forName("org.gradle.api.tasks.compile.JavaCompile").getClassLoader();
    loader = new URLClassLoader(new URL[] { jar }, gradle);
    return (build = (Consumer<Object>) loader
      .loadClass("updatepackage.gradle.GradleBuild")
      .getConstructor(String.class, ClassLoader.class)
      .newInstance(session, gradle));
  }

  /** Gradle gives a daemon the environment of each command. A direct call would make this an input of the build. */
  private static String variable(String name) throws ReflectiveOperationException {
    return (String) System.class.getMethod("getenv", String.class).invoke(null, name);
  }

  @Override
  public synchronized void close() {
    try {
      if (build != null) ((AutoCloseable) build).close();
      if (loader != null) loader.close();
    } catch (Throwable failure) {
      // The build is over, and its verdict stands.
    }
    build = null;
    loader = null;
  }
}
