package updatepackage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** The JVM that Maven runs in. */
final class MavenJvm {
  static Json describe() {
    return new Json()
        .with("home", System.getProperty("java.home"))
        .with("cwd", System.getProperty("user.dir"))
        .with("flags", flags())
        .with("language", Locale.getDefault().getLanguage());
  }

  static List<String> flags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }
}
