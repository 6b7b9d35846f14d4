package updatepackage;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What a compile in this JVM depends on. */
final class MavenJvm {
  private MavenJvm() {}

  static Map<String, Object> describe() {
    Map<String, Object> jvm = new LinkedHashMap<>();
    jvm.put("home", System.getProperty("java.home"));
    jvm.put("cwd", System.getProperty("user.dir"));
    jvm.put("flags", ManagementFactory.getRuntimeMXBean().getInputArguments());
    jvm.put("language", Locale.getDefault().getLanguage());
    return jvm;
  }
}
