package updatepackage.host;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import updatepackage.wire.Json;
import updatepackage.wire.Request;

/**
 * The Node process that decides what to compile. The other end is hosts/link.ts. Two threads of ours use its pipes, so
 * that a build's own threads never wait without an end.
 */
final class Engine {

  private static final byte[] END = {};
  private static final int POLLS_PER_SECOND = 10;
  private static final long MOST_SECONDS_TO_END = 30;

  private final SessionFolder session;
  private final Map<String, BlockingQueue<Request>> inboxes = new ConcurrentHashMap<>();
  private final BlockingQueue<byte[]> outbox = new LinkedBlockingQueue<>();
  /** The engines of a session share a folder for their notes, which are named after the calls. */
  private final AtomicLong calls = new AtomicLong(System.nanoTime() & Long.MAX_VALUE);
  private final int mostSilentPolls;
  private Process process;
  private Thread reader;
  private Thread writer;
  private volatile int ordersHeard;
  private volatile String death;

  Engine(SessionFolder session, Json jvm) throws IOException {
    this.session = session;
    mostSilentPolls = Integer.parseInt(session.settings.one("silence-seconds")) * POLLS_PER_SECOND;
    try {
      send(new Json().with("kind", "hello").with("jvm", jvm));
      process = command().start();
      reader = started(this::read);
      writer = started(this::write);
    } catch (IOException | RuntimeException | Error failure) {
      kill("the engine could not run (" + failure.getMessage() + ")");
    }
  }

  private ProcessBuilder command(String... more) {
    List<String> words = new ArrayList<>(session.settings.all("command"));
    Collections.addAll(words, more);
    ProcessBuilder builder = new ProcessBuilder(words);
    // The first is meant for the project's own Node, and the second takes longer to read than Node to start.
    builder.environment().remove("NODE_OPTIONS");
    builder.environment().remove("NODE_EXTRA_CA_CERTS");
    return builder.directory(new File(System.getProperty("user.dir"))).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  private static Thread started(Runnable work) {
    Thread thread = new Thread(work, "update-package");
    thread.setDaemon(true);
    // Whoever waits for an order notices that it has ended.
    thread.setUncaughtExceptionHandler((dead, failure) -> {});
    thread.start();
    return thread;
  }

  private void read() {
    try (
      BufferedReader in = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))
    ) {
      for (Request order; (order = Request.read(in)) != null; ordersHeard++) {
        BlockingQueue<Request> inbox = order.has("call") ? inboxes.get(order.one("call")) : null;
        if (inbox != null) inbox.add(order);
      }
      if (process.waitFor(1, TimeUnit.SECONDS)) kill("the engine ended with code " + process.exitValue());
    } catch (IOException | InterruptedException ended) {
      // As when the engine is killed.
    }
  }

  private void write() {
    try (OutputStream out = process.getOutputStream()) {
      for (byte[] message; (message = outbox.take()) != END; out.flush()) out.write(message);
    } catch (IOException | InterruptedException ended) {
      // The reader learns why.
    }
  }

  /** Returns the name of a new call, whose orders come from {@link #receive}. */
  String open() throws IOException {
    if (death != null) throw new IOException(death);
    String call = String.valueOf(calls.incrementAndGet());
    inboxes.put(call, new LinkedBlockingQueue<>());
    return call;
  }

  void forget(String call) {
    if (call != null) inboxes.remove(call);
  }

  void send(Json message) throws IOException {
    outbox.add(message.asLine());
  }

  /** A busy engine shows that it lives. Polls are counted in place of time, which a paused JVM would lose. */
  Request receive(String call) throws IOException, InterruptedException {
    int silentPolls = 0;
    for (int heard = ordersHeard; death == null; heard = ordersHeard) {
      Request order = inboxes.get(call).poll(1000 / POLLS_PER_SECOND, TimeUnit.MILLISECONDS);
      if (order != null) return order;
      silentPolls = heard == ordersHeard ? silentPolls + 1 : 0;
      if (silentPolls > mostSilentPolls) kill("the engine stopped answering");
      if (!reader.isAlive() || (!writer.isAlive() && process.isAlive())) kill("the link to the engine broke");
    }
    throw new IOException(death);
  }

  /** Stops all our work, and has a new process take out of the output folders what this call had put there. */
  void abandon(String call) throws InterruptedException {
    if (call == null) return;
    kill("the engine was stopped for an earlier fault");
    awaitEnd(process);
    try {
      awaitEnd(command(call).start());
    } catch (IOException unstartable) {
      // The build tool's compiler overwrites nearly all of it.
    }
  }

  private synchronized void kill(String cause) {
    if (death == null) death = cause;
    if (process != null) process.destroyForcibly();
    outbox.add(END);
  }

  /** Waits, so that the report is complete and no file is in use when the build ends. */
  void stop() {
    outbox.add(END);
    try {
      if (process != null) awaitEnd(process);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    kill("the build has ended");
  }

  private static void awaitEnd(Process running) throws InterruptedException {
    if (!running.waitFor(MOST_SECONDS_TO_END, TimeUnit.SECONDS)) running.destroyForcibly();
  }
}
