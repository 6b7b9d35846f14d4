package updatepackage.javac;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import updatepackage.processors.Harness;
import updatepackage.processors.WatchingLoader;
import updatepackage.wire.Request;

/** Runs javac as its launcher does. Its messages are the text that it would print. */
final class CommandLineCompilation extends Compilation {

  private final List<Object> messages = new ArrayList<>();

  CommandLineCompilation(Request request, Harness harness, IntConsumer progress) {
    super(request, harness, progress);
  }

  @Override
  int runJavac() {
    List<String> words = new ArrayList<>(request.all("option"));
    List<String> names = new ArrayList<>();
    for (Class<?> standIn : processors.standIns()) names.add(standIn.getName());
    if (!names.isEmpty()) Collections.addAll(words, "-processor", String.join(",", names));
    if (request.has("record")) words.add("-Xplugin:" + RecorderPlugin.NAME);
    if (processors.watchesPlugins()) words.add("-XDprocloader=" + WatchingLoader.class.getName());
    words.addAll(request.all("source"));
    // Argument files are expanded already.
    words.replaceAll(word -> word.startsWith("@") ? "@" + word : word);
    PrintWriter log = new PrintWriter(new MessageSplitter());
    int exitCode = com.sun.tools.javac.Main.compile(words.toArray(new String[0]), log);
    log.flush();
    return exitCode;
  }

  @Override
  int messageCount() {
    return messages.size();
  }

  @Override
  List<?> describeMessages() {
    return messages;
  }

  /** javac flushes after each diagnostic, which tells them apart whatever their text holds. */
  private final class MessageSplitter extends StringWriter {

    @Override
    public void flush() {
      if (getBuffer().length() == 0) return;
      messages.add(Message.printed(processors.realNames().apply(toString())));
      getBuffer().setLength(0);
    }
  }
}
