package updatepackage;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MojoExecutionEvent;

/** Our lines in Maven's own log. */
final class BuildLog {
  private static final Set<String> CAUSES_GIVEN = ConcurrentHashMap.newKeySet();

  private BuildLog() {}

  static void say(MojoExecutionEvent event, String text) {
    event.getMojo().getLog().info("update-package: " + text);
  }

  /** For a compile that the engine has no part in. Each cause is given once. */
  static void standAside(MojoExecutionEvent event, String cause) {
    if (!CAUSES_GIVEN.add(cause)) return;
    String text = "Maven compiles by itself, because " + cause;
    say(event, text);
    SessionFolder.recordProblem(String.valueOf(event.getProject().getBasedir()), text);
  }
}
