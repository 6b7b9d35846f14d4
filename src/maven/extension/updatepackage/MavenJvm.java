package updatepackage;

import java.lang.management.ManagementFactory;
import java.util.Locale;

/** The JVM that Maven runs in. */
final class MavenJvm {
  static Json describe() {
    return new Json()
        .with("home", System.getProperty("java.home"))
        .with("cwd", System.getProperty("user.dir"))
        .with("flags", ManagementFactory.getRuntimeMXBean().getInputArguments())
        .with("language", Locale.getDefault().getLanguage());
  }
}
