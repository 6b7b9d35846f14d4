package updatepackage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Serves compile requests from standard input until it closes, each on its own thread. It reports facts
 * and decides nothing. The other end is protocol.ts.
 */
public final class Driver {
  private static final String MARK = "\u0001update-package ";
  /** The scanner recurses deeper than javac does on a long chain of calls. */
  private static final long STACK_BYTES = 64L << 20;
  private static final PrintStream CHANNEL = System.out;

  private Driver() {}

  public static void main(String[] arguments) throws IOException {
    PrintedOutput.capture();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (Request request; (request = Request.read(input)) != null; ) {
      new Thread(null, new Compilation(request), "main", STACK_BYTES).start();
    }
    // Also ends a compile whose caller was killed.
    System.exit(0);
  }

  static void announce(String id, String event) {
    CHANNEL.print(MARK + id + " " + event + "\n");
    CHANNEL.flush();
  }
}
