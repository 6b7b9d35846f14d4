package updatepackage.gradle;

import java.util.function.Predicate;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Lives as long as one build, and holds the session's code for that long. */
public abstract class LinkService
  implements BuildService<BuildServiceParameters.None>, Predicate<Object>, AutoCloseable
{

  private boolean hasStarted;
  private SessionCode code;

  @Override
  public boolean test(Object task) {
    Predicate<Object> build = started();
    return build != null && build.test(task);
  }

  @SuppressWarnings("unchecked")
  private synchronized Predicate<Object> started() {
    try {
      if (!hasStarted) code = new SessionCode();
    } catch (Throwable failure) {
      TaskHook.tellOf(failure);
    }
    hasStarted = true;
    return code == null ? null : (Predicate<Object>) code.build;
  }

  @Override
  public synchronized void close() {
    if (code != null) code.close();
    code = null;
  }
}
