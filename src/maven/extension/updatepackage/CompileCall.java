package updatepackage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.project.MavenProject;

/** Tells the engine of one compile that Maven wants, and obeys it. Without the engine, Maven compiles. */
final class CompileCall {
  private final MojoExecutionEvent event;
  private final PlexusCompiler compiler;
  private final Engine engine = Engine.shared();
  private FolderSnapshot before;
  private boolean hasMavenCompiled;
  private Object mavensResult;
  private Throwable mavensFailure;

  CompileCall(MojoExecutionEvent event, PlexusCompiler compiler) {
    this.event = event;
    this.compiler = compiler;
  }

  Object perform() throws Throwable {
    try {
      Object result = converse();
      if (result != null) return result;
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError failure) {
      if (!hasMavenCompiled) {
        BuildLog.standAside(event, failure instanceof IOException ? failure.getMessage() : "of " + failure);
        letMavenCompile();
      }
    }
    if (mavensFailure != null) throw mavensFailure;
    return mavensResult;
  }

  /** Null when the result of Maven's own compiler stands. */
  private Object converse() throws IOException, ReflectiveOperationException, InterruptedException {
    String call = engine.open();
    before = new FolderSnapshot(compiler.outputFolders());
    engine.sendIfAlive(describe(call));
    while (true) {
      Request order = engine.receive(call);
      for (String line : order.all("say")) BuildLog.say(line);
      switch (order.one("kind")) {
        case "javac":
          GuestDriver.run(order, engine);
          break;
        case "maven":
          engine.answer(order, letMavenCompile() ? "passed" : "failed");
          break;
        case "result":
          return compiler.resultOf(order);
        default:
          return null;
      }
    }
  }

  private boolean letMavenCompile() {
    hasMavenCompiled = true;
    if (before != null) before.removeNewFiles();
    try {
      mavensResult = compiler.compile();
      return (Boolean) Reflection.call(mavensResult, "isSuccess");
    } catch (Throwable failure) {
      mavensFailure = failure;
      return false;
    }
  }

  private Json describe(String call) throws IOException, ReflectiveOperationException {
    List<String> roots = new ArrayList<>();
    for (MavenProject project : event.getSession().getProjects()) {
      Collections.addAll(roots, project.getBuild().getSourceDirectory(), project.getBuild().getTestSourceDirectory());
    }
    Json message = compiler.describe()
        .with("kind", "compile")
        .with("call", call)
        .with("moduleDir", event.getProject().getBasedir().getAbsolutePath())
        .with("goal", event.getExecution().getGoal())
        .with("execution", event.getExecution().getExecutionId())
        .with("properties", new TreeMap<>(event.getSession().getUserProperties()))
        .with("systemProperties", System.getProperties().clone())
        .with("reactorRoots", roots);
    for (String setting : new String[] {"compilerId", "failOnError", "useIncrementalCompilation"}) {
      message.with(setting, Reflection.field(event.getMojo(), setting).get(event.getMojo()));
    }
    return message;
  }
}
