package updatepackage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
          GuestDriver.run(order, engine::sendIfAlive);
          break;
        case "maven":
          Map<String, Object> answer = new LinkedHashMap<>();
          answer.put("kind", "answer");
          answer.put("id", order.one("id"));
          answer.put("event", letMavenCompile() ? "passed" : "failed");
          engine.sendIfAlive(answer);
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

  private Map<String, Object> describe(String call) throws IOException, ReflectiveOperationException {
    Map<String, Object> message = compiler.describe();
    message.put("kind", "compile");
    message.put("call", call);
    message.put("moduleDir", event.getProject().getBasedir().getAbsolutePath());
    message.put("goal", event.getExecution().getGoal());
    message.put("execution", event.getExecution().getExecutionId());
    message.put("properties", new TreeMap<>(event.getSession().getUserProperties()));
    List<String> roots = new ArrayList<>();
    for (MavenProject project : event.getSession().getProjects()) {
      roots.add(project.getBuild().getSourceDirectory());
      roots.add(project.getBuild().getTestSourceDirectory());
    }
    roots.removeIf(Objects::isNull);
    message.put("reactorRoots", roots);
    for (String setting : new String[] {"compilerId", "failOnError", "useIncrementalCompilation"}) {
      message.put(setting, Reflection.field(event.getMojo(), setting).get(event.getMojo()));
    }
    return message;
  }
}
