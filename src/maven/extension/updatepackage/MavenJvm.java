package updatepackage;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import javax.management.JMException;
import javax.management.ObjectName;

/** The JVM that Maven runs in. */
final class MavenJvm {
  static Json describe() {
    return new Json()
        .with("home", System.getProperty("java.home"))
        .with("cwd", System.getProperty("user.dir"))
        .with("flags", ManagementFactory.getRuntimeMXBean().getInputArguments())
        .with("language", Locale.getDefault().getLanguage());
  }

  /** As "jcmd Compiler.directives_add" does. */
  static void addCompilerDirectives(String file) {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      Object[] arguments = {new String[] {file}};
      String[] signature = {String[].class.getName()};
      ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerDirectivesAdd", arguments, signature);
    } catch (JMException | RuntimeException | LinkageError unsupported) {
      // The build is only slower.
    }
  }
}
