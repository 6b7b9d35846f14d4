package updatepackage.gradle;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import updatepackage.host.Reflection;
import updatepackage.wire.Request;

/** Shows the messages of a compile as Gradle's own compiler would: in the log, and in the problems report if any. */
final class CompilerMessages {

  private final GradleClasses gradle;
  private final Object task;

  CompilerMessages(GradleClasses gradle, Object task) {
    this.gradle = gradle;
    this.task = task;
  }

  /** Returns what the task is to fail with, or null. */
  Throwable show(Request order) throws ReflectiveOperationException {
    int exitCode = Integer.parseInt(order.one("exit-code"));
    if (order.has("tool-api") && order.has("text")) {
      try {
        return report(order, exitCode != 0);
      } catch (ClassNotFoundException | NoSuchMethodException | LinkageError withoutProblemsReport) {
        // Then Gradle has javac print them.
      }
    }
    System.err.print(order.one("output"));
    if (exitCode == 0) return null;
    return (Throwable) (
      order.has("tool-api")
        ? gradle.create("CompilationFailedException")
        : gradle.create("CompilationFailedException", exitCode)
    );
  }

  @SuppressWarnings("unchecked")
  private Throwable report(Request order, boolean hasFailed) throws ReflectiveOperationException {
    Object problems = Reflection.call(
      Reflection.call(task, "getServices"),
      "get",
      gradle.named("api.problems.Problems")
    );
    Object reporter = Reflection.call(problems, "getInternalReporter");
    // Without javac's context, the listener prints the text that a diagnostic gives it.
    Object listener = gradle.create("DiagnosticToProblemListener", reporter, null);
    Reflection.call(listener, "diagnosticCounts"); // Fails before anything is printed, if it is to fail.
    for (int index = 0; index < order.all("text").size(); index++) {
      ((DiagnosticListener<JavaFileObject>) listener).report(new StoredDiagnostic(order, index));
    }
    String counts = (String) Reflection.call(listener, "diagnosticCounts");
    if (!counts.isEmpty()) System.err.println(counts);

    List<?> reported = new ArrayList<>((List<?>) Reflection.call(listener, "getReportedProblems"));
    Throwable failure = hasFailed
      ? (Throwable) gradle.create("CompilationFailedException", null, reported, counts)
      : null;
    try {
      Reflection.call(
        reporter,
        hasFailed ? "throwing" : "report",
        hasFailed ? new Object[] { failure, reported } : new Object[] { reported }
      );
    } catch (NoSuchMethodException reportedOneByOne) {
      // As in Gradle 8.11, whose listener has done it.
    } catch (InvocationTargetException thrown) {
      if (hasFailed) return thrown.getCause();
    }
    return failure;
  }
}
