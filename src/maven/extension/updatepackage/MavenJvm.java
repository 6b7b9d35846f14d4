package updatepackage;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;

/** The JVM that Maven runs in. */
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

  /** As "jcmd Compiler.directives_add" does. Returns at once. */
  static void addCompilerDirectives(String file) {
    Runnable add =
        () -> {
          try {
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "compilerDirectivesAdd",
                    new Object[] {new String[] {file}},
                    new String[] {String[].class.getName()});
          } catch (JMException | RuntimeException | LinkageError unsupported) {
            // The build is only slower.
          }
        };
    Thread thread = new Thread(add, "update-package-jit");
    thread.setDaemon(true);
    thread.start();
  }
}
