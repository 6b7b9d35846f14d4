package updatepackage.javac;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import updatepackage.wire.Request;

/**
 * Serves compile requests from standard input until it closes, several at once. It reports facts and decides nothing.
 * The other end is javac/protocol.ts.
 */
public final class Driver {

  private static final String MARK = "\u0001update-package ";
  private static final PrintStream CHANNEL = System.out;
  private static final int CRASHED = 4;

  public static void main(String[] arguments) throws IOException {
    PrintedOutput.capture();
    // If a request is left without its answer, only the JVM's end tells the caller.
    Thread.UncaughtExceptionHandler halt = (thread, failure) -> Runtime.getRuntime().halt(CRASHED);
    Thread.currentThread().setUncaughtExceptionHandler(halt);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (Request next; (next = Request.read(input)) != null; ) {
      Request request = next;
      Thread thread = new Thread(() -> serve(request));
      thread.setUncaughtExceptionHandler(halt);
      thread.start();
    }
    // Also ends a compile whose caller was killed.
    System.exit(0);
  }

  private static void serve(Request request) {
    String id = request.one("id");
    announce(id, CompileThread.perform(request.values, null, files -> announce(id, "progress " + files)));
  }

  private static void announce(String id, String event) {
    CHANNEL.print(MARK + id + " " + event + "\n");
    CHANNEL.flush();
  }
}
