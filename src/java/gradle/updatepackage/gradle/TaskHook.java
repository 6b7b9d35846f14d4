package updatepackage.gradle;

import java.util.function.Predicate;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;

/**
 * An up-to-date condition, which holds unless we want the task to run. Gradle asks it just before the task, keeps it in
 * the configuration cache, and leaves it out of the build cache's key, which is true of no other place for our code.
 */
public final class TaskHook implements Spec<Object> {

  private final Provider<Predicate<Object>> service;

  public TaskHook(Provider<Predicate<Object>> service) {
    this.service = service;
  }

  @Override
  public boolean isSatisfiedBy(Object task) {
    try {
      return !service.get().test(task);
    } catch (Throwable failure) {
      tellOf(failure);
      return true;
    }
  }

  static void tellOf(Throwable failure) {
    System.out.println("update-package: Gradle compiles by itself, because of " + failure);
  }
}
