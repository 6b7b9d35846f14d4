package updatepackage.host;

import updatepackage.wire.Json;
import updatepackage.wire.Request;

/** One compile that a build tool has decided on. Results are the build tool's own objects. */
public interface HostCompile {
  /** As CompileCall in hosts/protocol.ts, with whatever else the host's own TypeScript reads. */
  Json describe() throws Exception;

  /** The module's folder. */
  String folder();

  /** Runs the build tool's own compiler. */
  Object compileByItself() throws Throwable;

  boolean hasPassed(Object ownResult) throws Exception;

  /** Shows the engine's messages, and makes the build tool's result of them. */
  Object resultOf(Request order) throws Exception;

  /** Puts a line into the build's log. */
  void say(String line);
}
