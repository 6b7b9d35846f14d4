package updatepackage;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The Node process that decides what to compile. The other end is maven/protocol.ts. */
final class Engine {
  private static final Request ENDED = new Request(new HashMap<>());
  private static final long MOST_SECONDS_TO_STOP = 30;
  private static Engine shared;

  private final Map<String, BlockingQueue<Request>> inboxes = new ConcurrentHashMap<>();
  private Process process;
  private Writer input;
  private String death;
  private int calls;

  /** One for each run of Maven. */
  static synchronized Engine shared() {
    if (shared != null) return shared;
    shared = new Engine();
    Thread thread = new Thread(shared::serve, "update-package");
    thread.setDaemon(true);
    thread.start();
    return shared;
  }

  static synchronized void stopShared() {
    if (shared != null) shared.stop();
    shared = null;
  }

  private void serve() {
    try {
      BufferedReader output = new BufferedReader(new InputStreamReader(start().getInputStream(), StandardCharsets.UTF_8));
      for (Request order; (order = Request.read(output)) != null; ) {
        if (order.has("call")) inboxes.get(order.one("call")).add(order);
        else GuestDriver.run(order, this);
      }
      died("the engine ended with code " + process.waitFor());
    } catch (IOException | InterruptedException | RuntimeException failure) {
      died("the engine could not run (" + failure.getMessage() + ")");
    }
  }

  private synchronized Process start() throws IOException {
    if (death != null) throw new IOException(death);
    ProcessBuilder builder = new ProcessBuilder(SessionFolder.settings().all("command"));
    // The first is meant for the project's own Node, and the second takes longer to read than Node to start.
    builder.environment().remove("NODE_OPTIONS");
    builder.environment().remove("NODE_EXTRA_CA_CERTS");
    builder.directory(new File(System.getProperty("user.dir")));
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    input = new OutputStreamWriter(process.getOutputStream(), StandardCharsets.US_ASCII);
    notifyAll();
    sendIfAlive(new Json().with("kind", "hello").with("jvm", MavenJvm.describe()));
    return process;
  }

  private synchronized void died(String cause) {
    if (death == null) death = cause;
    if (process != null) process.destroy();
    for (BlockingQueue<Request> inbox : inboxes.values()) inbox.add(ENDED);
    notifyAll();
  }

  /** Returns the name of a new call, whose orders come from {@link #receive}. */
  synchronized String open() throws IOException, InterruptedException {
    while (process == null && death == null) wait();
    if (death != null) throw new IOException(death);
    String call = String.valueOf(++calls);
    inboxes.put(call, new LinkedBlockingQueue<>());
    return call;
  }

  Request receive(String call) throws IOException, InterruptedException {
    Request order = inboxes.get(call).take();
    if (order == ENDED) throw new IOException(death);
    return order;
  }

  void answer(Request order, String event) {
    sendIfAlive(new Json().with("kind", "answer").with("id", order.one("id")).with("event", event));
  }

  void sendIfAlive(Json message) {
    try {
      synchronized (input) {
        Json.write(message, input);
        input.write('\n');
        input.flush();
      }
    } catch (IOException closed) {
      // Whoever waits for an answer hears of the engine's end.
    }
  }

  /** Waits, so that the report is complete and no file is in use when Maven ends. */
  private void stop() {
    synchronized (this) {
      if (death == null) death = "Maven has ended";
      if (process == null) return;
    }
    try {
      input.close();
      process.waitFor(MOST_SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (IOException ended) {
      // There is nothing to wait for.
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    process.destroy();
  }
}
