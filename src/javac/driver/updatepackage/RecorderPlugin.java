package updatepackage;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/** Attaches a recorder to the javac run on this thread. */
public final class RecorderPlugin implements Plugin {
  @Override
  public String getName() {
    return "UpdatePackageRecorder";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Compilation compilation = Compilation.CURRENT.get();
    compilation.recorder = new Recorder(task, compilation);
    task.addTaskListener(compilation.recorder);
  }
}
