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
  private static final PrintStream CHANNEL = System.out;

  public static void main(String[] arguments) throws IOException {
    PrintedOutput.capture();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (Request request; (request = Request.read(input)) != null; ) {
      String id = request.one("id");
      new CommandLineCompilation(request, event -> announce(id, event)).start();
    }
    // Also ends a compile whose caller was killed.
    System.exit(0);
  }

  private static void announce(String id, String event) {
    CHANNEL.print(MARK + id + " " + event + "\n");
    CHANNEL.flush();
  }
}
