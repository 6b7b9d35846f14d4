package updatepackage;

import org.apache.maven.eventspy.AbstractEventSpy;

/** A spy is the first that Maven wakes, so the engine and javac can load while POMs are read. */
public final class EngineStarter extends AbstractEventSpy {
  @Override
  public void init(Context context) {
    Engine.shared();
  }

  @Override
  public void close() {
    Engine.stopShared();
  }
}
