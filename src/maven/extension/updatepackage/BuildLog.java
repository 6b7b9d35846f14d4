package updatepackage;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MojoExecutionEvent;
import org.slf4j.LoggerFactory;

/** Our lines in Maven's own log. */
final class BuildLog {
  private static final Set<String> CAUSES_GIVEN = ConcurrentHashMap.newKeySet();

  /** Not through the mojo, which has no such log under Maven 4's own API. */
  static void say(String text) {
    LoggerFactory.getLogger(BuildLog.class).info("update-package: {}", text);
  }

  /** For a compile that the engine has no part in. Each cause is given once. */
  static void standAside(MojoExecutionEvent event, String cause) {
    if (!CAUSES_GIVEN.add(cause)) return;
    complain(String.valueOf(event.getProject().getBasedir()), "Maven compiles by itself, because " + cause);
  }

  /** The job's last step repeats it. */
  static void complain(String folder, String text) {
    say(text);
    SessionFolder.recordProblem(folder, text);
  }
}
