package updatepackage;

import java.lang.reflect.Field;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;

/** Steps in between the compiler plugin and its compiler, once the plugin has settled all that it would compile. */
public final class CompilerHook implements MojoExecutionListener {
  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    MojoExecution execution = event.getExecution();
    if (!execution.getArtifactId().equals("maven-compiler-plugin") || execution.getGoal().equals("help")) return;
    try {
      hook(event);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      BuildLog.standAside(event, "maven-compiler-plugin " + execution.getVersion() + " cannot be hooked");
    }
  }

  private static void hook(MojoExecutionEvent event) throws ReflectiveOperationException {
    Field field = Reflection.field(event.getMojo(), "compilerManager");
    Object manager = field.get(event.getMojo());
    Object standIn =
        Reflection.proxy(
            field.getType(),
            (self, method, arguments) -> {
              Object result = Reflection.forward(manager, method, arguments);
              return method.getName().equals("getCompiler") ? intercepted(method.getReturnType(), result, event) : result;
            });
    field.set(event.getMojo(), standIn);
  }

  private static Object intercepted(Class<?> type, Object compiler, MojoExecutionEvent event) {
    return Reflection.proxy(
        type,
        (self, method, arguments) ->
            method.getName().equals("performCompile")
                ? new CompileCall(event, new PlexusCompiler(compiler, method, arguments[0])).perform()
                : Reflection.forward(compiler, method, arguments));
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
