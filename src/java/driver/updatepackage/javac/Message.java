package updatepackage.javac;

import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import updatepackage.wire.Json;

/** One message of javac. The other end is DriverMessage in javac/diagnostics.ts. */
final class Message {

  /** The command line tells no more than this. */
  static Json printed(String text) {
    return new Json()
      .with("text", text)
      .with("isLabelled", true)
      .with("isOfFileManager", false)
      .with("kind", "")
      .with("code", "")
      .with("uri", "")
      .with("line", 0)
      .with("column", 0);
  }

  static Json reported(Diagnostic<? extends JavaFileObject> diagnostic, String text) {
    return printed(text)
      .with("kind", diagnostic.getKind().name())
      .with("code", String.valueOf(diagnostic.getCode()))
      .with("uri", diagnostic.getSource() == null ? "" : diagnostic.getSource().toUri())
      .with("line", Math.max(0, diagnostic.getLineNumber()))
      .with("column", Math.max(0, diagnostic.getColumnNumber()));
  }
}
