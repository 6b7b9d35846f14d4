package updatepackage;

import com.sun.source.util.JavacTask;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.tools.ToolProvider;

/**
 * One run of javac, through its command-line entry point. A task made with javax.tools would differ from
 * it: that passes sources it cannot decode, and loses the warnings about paths and internal APIs.
 */
final class Compilation implements Runnable {
  static final ThreadLocal<Compilation> CURRENT = new InheritableThreadLocal<>();
  private static final AtomicInteger NAME_TABLES_LEFT = new AtomicInteger();

  final Request request;
  final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  final List<String> messages = new ArrayList<>();
  final Processors processors;
  Recorder recorder;

  Compilation(Request request) {
    this.request = request;
    this.processors = new Processors(request);
  }

  /** Whether javac is told to stop after the declarations. */
  boolean isSurvey() {
    return request.has("survey");
  }

  @Override
  public void run() {
    CURRENT.set(this);
    try {
      Map<String, Object> result = compile();
      FileOutputStream file = new FileOutputStream(request.one("result"));
      try (Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.ISO_8859_1))) {
        Json.write(result, out);
      }
      Driver.announce(request.one("id"), "done");
    } catch (Throwable failure) {
      Driver.announce(request.one("id"), "failed " + failure.toString().replace('\n', ' '));
    }
  }

  private Map<String, Object> compile() throws IOException {
    discardOldNameTables();
    PrintWriter log = new PrintWriter(new MessageSplitter());
    int exitCode = com.sun.tools.javac.Main.compile(request.all("argument").toArray(new String[0]), log);
    NAME_TABLES_LEFT.incrementAndGet();
    log.flush();
    processors.close();

    Map<String, Object> result = new LinkedHashMap<>();
    result.put("exitCode", exitCode);
    result.put("messages", messages);
    result.put("printed", printed.toString("UTF-8"));
    result.put("processing", processors.describe());
    if (recorder != null) {
      result.put("recording", recorder.describe());
      if ((exitCode == 1 || isSurvey()) && recorder.outline != null) {
        result.put("outlineChanges", recorder.outline.changesFrom(request.one("old-classes")));
        NAME_TABLES_LEFT.incrementAndGet();
      }
    }
    return result;
  }

  /** JDK 17 hands a finished run's name table to the next, and the order of names in it can change bytes. */
  private static void discardOldNameTables() {
    for (int left = NAME_TABLES_LEFT.getAndSet(0); left > 0; left--) {
      ((JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null)).getElements();
    }
  }

  /** javac flushes after each diagnostic, which tells them apart whatever their text holds. */
  private final class MessageSplitter extends StringWriter {
    @Override
    public void flush() {
      if (getBuffer().length() == 0) return;
      messages.add(processors.withRealNames(toString()));
      getBuffer().setLength(0);
    }
  }
}
