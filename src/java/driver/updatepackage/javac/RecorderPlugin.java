package updatepackage.javac;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/** Attaches a recorder to the javac run on this thread. */
public final class RecorderPlugin implements Plugin {

  static final String NAME = "UpdatePackageRecorder";

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Compilation.CURRENT.get().record(task);
  }
}
