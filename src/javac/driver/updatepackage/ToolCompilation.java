package updatepackage;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Runs javac through javax.tools, as Maven does in its own JVM. The verdict can differ from the command line's:
 * what the file manager reports, such as a source that it cannot decode, does not count.
 */
public final class ToolCompilation extends Compilation {
  private static final int CRASHED = 4;

  /** Worded only after the run, because wording a message can make javac load classes. */
  private final List<Supplier<Object>> reported = new ArrayList<>();
  private final List<Object> messages = new ArrayList<>();

  private ToolCompilation(Request request, Consumer<String> announce) {
    super(request, announce);
  }

  /** For the Maven extension, which shares only the JDK's classes with the driver. */
  public static void start(Map<String, List<String>> request, Consumer<String> announce) {
    new ToolCompilation(new Request(request), announce).start();
  }

  @Override
  int runJavac() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Charset charset = request.has("charset") ? Charset.forName(request.one("charset")) : null;
    try (StandardJavaFileManager files = compiler.getStandardFileManager(listener(true), null, charset)) {
      Iterable<? extends JavaFileObject> sources = files.getJavaFileObjectsFromStrings(request.all("source"));
      JavacTask task = (JavacTask) compiler.getTask(null, files, listener(false), request.all("option"), null, sources);
      if (!processors.standIns().isEmpty()) task.setProcessors(standIns());
      if (request.has("record")) record(task);
      boolean hasSucceeded = task.call();
      for (Supplier<Object> message : reported) messages.add(message.get());
      return hasSucceeded ? 0 : 1;
    } catch (RuntimeException refusalOrCrash) {
      return CRASHED;
    }
  }

  /** Each is made when javac first asks for it, as those on its command line are. */
  private List<Processor> standIns() {
    List<Class<? extends Processor>> types = processors.standIns();
    return new AbstractList<Processor>() {
      @Override
      public Processor get(int index) {
        try {
          return types.get(index).getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
          throw new IllegalStateException(failure);
        }
      }

      @Override
      public int size() {
        return types.size();
      }
    };
  }

  private DiagnosticListener<JavaFileObject> listener(boolean isOfFileManager) {
    return diagnostic -> {
      UnaryOperator<String> realNames = processors.realNames();
      reported.add(() -> describe(diagnostic, realNames.apply(textOf(diagnostic)), isOfFileManager));
    };
  }

  private static String textOf(Diagnostic<?> diagnostic) {
    try {
      return diagnostic.getMessage(Locale.getDefault());
    } catch (RuntimeException | AssertionError failure) {
      return diagnostic.toString(); // JDK-8210649
    }
  }

  private static Object describe(Diagnostic<? extends JavaFileObject> diagnostic, String text, boolean isOfFileManager) {
    Json message = new Json()
        .with("kind", diagnostic.getKind().name())
        .with("code", String.valueOf(diagnostic.getCode()))
        .with("text", text)
        .with("line", Math.max(0, diagnostic.getLineNumber()))
        .with("column", Math.max(0, diagnostic.getColumnNumber()))
        .with("isOfFileManager", isOfFileManager);
    if (diagnostic.getSource() != null) message.with("uri", diagnostic.getSource().toUri().toString());
    return message;
  }

  @Override
  int messageCount() {
    return reported.size();
  }

  @Override
  List<?> describeMessages() {
    return messages;
  }
}
