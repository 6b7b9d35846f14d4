package updatepackage;

import com.sun.source.util.JavacTask;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.tools.ToolProvider;

/** One run of javac, which writes what it saw to the request's result file. */
abstract class Compilation {
  static final ThreadLocal<Compilation> CURRENT = new InheritableThreadLocal<>();
  private static final AtomicInteger NAME_TABLES_LEFT = new AtomicInteger();
  /** The scanner recurses deeper than javac does on a long chain of calls. */
  private static final long STACK_BYTES = 64L << 20;

  final Request request;
  /** Hears of progress, and last of all "done" or "failed". */
  final Consumer<String> announce;
  final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  final Processors processors;
  Internals internals;
  private Recorder recorder;

  Compilation(Request request, Consumer<String> announce) {
    this.request = request;
    this.announce = announce;
    this.processors = new Processors(this);
  }

  /** Returns javac's exit code. */
  abstract int runJavac() throws IOException;

  abstract int messageCount();

  abstract List<?> describeMessages();

  void record(JavacTask task) {
    internals = new Internals(task);
    recorder = new Recorder(task, this);
    task.addTaskListener(recorder);
  }

  void start() {
    Thread thread = new Thread(null, this::run, "main", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    CURRENT.set(this);
    try {
      Json result = compile();
      FileOutputStream file = new FileOutputStream(request.one("result"));
      try (Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.ISO_8859_1))) {
        Json.write(result, out);
      }
      announce.accept("done");
    } catch (Throwable failure) {
      announce.accept("failed " + failure.toString().replace('\n', ' '));
    }
  }

  private Json compile() throws IOException {
    discardOldNameTables();
    if (request.has("watches") || request.has("known") || request.has("note")) Internals.export();
    int exitCode = runJavac();
    NAME_TABLES_LEFT.incrementAndGet();
    processors.close();

    Json result = new Json()
        .with("exitCode", exitCode)
        .with("messages", describeMessages())
        .with("printed", printed.toString("UTF-8"))
        .with("processing", processors.describe());
    if (request.has("wording") && messageCount() > 0) addWordings(result);
    if (recorder != null) {
      if (exitCode == 0) recorder.succeeded();
      result.with("recording", recorder.describe());
      if (exitCode == 1 && recorder.outline != null) {
        result.with("outlineChanges", recorder.outline.changesFrom(request.one("old-classes")));
        NAME_TABLES_LEFT.incrementAndGet();
      }
    }
    return result;
  }

  private void addWordings(Json result) throws IOException {
    try {
      result.with("wordings", Internals.wordings(request.all("wording")));
    } catch (ReflectiveOperationException refused) {
      // Some messages then lack or read differently, but the verdict stands.
    }
  }

  /** JDK 17 hands a finished run's name table to the next, and the order of names in it can change bytes. */
  private static void discardOldNameTables() {
    for (int left = NAME_TABLES_LEFT.getAndSet(0); left > 0; left--) {
      ((JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null)).getElements();
    }
  }
}
