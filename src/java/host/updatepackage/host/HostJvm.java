package updatepackage.host;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import updatepackage.wire.Json;

/** The JVM that the build tool runs in. */
public final class HostJvm {

  public static Json describe() {
    return new Json()
      .with("home", System.getProperty("java.home"))
      .with("cwd", System.getProperty("user.dir"))
      .with("flags", flags())
      .with("language", Locale.getDefault().getLanguage());
  }

  public static List<String> flags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  /** The ids of the processes that started it. Null on Java 8, which cannot tell. */
  public static List<Object> ancestors() {
    try {
      Class<?> handle = Class.forName("java.lang.ProcessHandle");
      Method parent = handle.getMethod("parent");
      List<Object> ids = new ArrayList<>();
      Optional<?> process = Optional.of(handle.getMethod("current").invoke(null));
      while ((process = (Optional<?>) parent.invoke(process.get())).isPresent()) {
        ids.add(handle.getMethod("pid").invoke(process.get()));
      }
      return ids;
    } catch (ReflectiveOperationException beforeJava9) {
      return null;
    }
  }
}
