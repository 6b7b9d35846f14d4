package updatepackage.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import updatepackage.wire.Json;

/** All that one build holds of ours. A host opens it when the build starts, and closes it when the build ends. */
public final class Link implements AutoCloseable {

  final Engine engine;
  final GuestDriver driver;
  private final SessionFolder session;
  private final Set<String> causesGiven = ConcurrentHashMap.newKeySet();

  private Link(SessionFolder session, ClassLoader buildTool, Json jvm) throws IOException {
    this.session = session;
    this.driver = new GuestDriver(session, buildTool);
    this.engine = new Engine(session, jvm);
  }

  /** Null if the user has turned us off for this command, or if the session is over. */
  public static Link open(Path sessionFolder, ClassLoader buildTool, Json jvm) {
    try {
      SessionFolder session = new SessionFolder(sessionFolder);
      session.record(new Json().with("loaded", true));
      boolean isOff = String.valueOf(System.getenv("UPDATE_PACKAGE")).trim().equalsIgnoreCase("off");
      return isOff ? null : new Link(session, buildTool, jvm);
    } catch (IOException gone) {
      return null;
    }
  }

  /** Returns or throws what the build tool's own compiler would. */
  public Object compile(HostCompile compile) throws Throwable {
    return new Conversation(this, compile).perform();
  }

  /** Whether this compile is to run even if the build tool has its result, so that there is a state of it. */
  public boolean wants(String title) {
    if (!session.settings.has("wants-states")) return false;
    String call = null;
    try {
      call = engine.open();
      engine.send(new Json().with("kind", "offer").with("call", call).with("title", title));
      return engine.receive(call).has("wanted");
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return false;
    } catch (IOException dead) {
      return false;
    } finally {
      engine.forget(call);
    }
  }

  /** The line for a compile that the engine has no part in, or null if that cause has been given before. */
  public String standAside(String folder, String cause) {
    if (!causesGiven.add(cause)) return null;
    String line = session.settings.one("tool") + " compiles by itself, because " + cause;
    session.recordProblem(folder, line);
    return line;
  }

  @Override
  public void close() {
    engine.stop();
    driver.close();
  }
}
