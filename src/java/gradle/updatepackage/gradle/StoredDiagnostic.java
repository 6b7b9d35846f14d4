package updatepackage.gradle;

import java.io.File;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import updatepackage.wire.Request;

/** One of the messages in the engine's result, which an earlier build may have met. */
final class StoredDiagnostic implements Diagnostic<JavaFileObject> {

  /** The methods of Gradle's listener that want the message alone. The others ask in place of javac's formatter. */
  private static final String WANT_LABEL = "id|addDetails|toFormattedLabel";

  private final Request order;
  private final int index;

  StoredDiagnostic(Request order, int index) {
    this.order = order;
    this.index = index;
  }

  private String field(String name) {
    return order.all(name).get(index);
  }

  private long position(String name) {
    long position = Long.parseLong(field(name));
    return position > 0 ? position : NOPOS;
  }

  @Override
  public String getMessage(Locale locale) {
    for (StackTraceElement caller : new Throwable().getStackTrace()) {
      if (caller.getClassName().startsWith("org.gradle.")) {
        return field(caller.getMethodName().matches(WANT_LABEL) ? "label" : "rendered");
      }
    }
    return field("rendered");
  }

  @Override
  public JavaFileObject getSource() {
    if (field("file").isEmpty()) return null;
    return new SimpleJavaFileObject(new File(field("file")).toURI(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return field("file");
      }
    };
  }

  @Override
  public Kind getKind() {
    return Kind.valueOf(field("level"));
  }

  @Override
  public String getCode() {
    return field("code");
  }

  @Override
  public long getLineNumber() {
    return position("line");
  }

  @Override
  public long getColumnNumber() {
    return position("column");
  }

  @Override
  public long getPosition() {
    return NOPOS;
  }

  @Override
  public long getStartPosition() {
    return NOPOS;
  }

  @Override
  public long getEndPosition() {
    return NOPOS;
  }
}
