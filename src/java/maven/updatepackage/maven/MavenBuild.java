package updatepackage.maven;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.slf4j.LoggerFactory;
import updatepackage.host.HostJvm;
import updatepackage.host.Link;
import updatepackage.wire.Json;

/** Holds the link for one run of Maven. A spy is the first that Maven wakes, so the engine loads while POMs are read. */
public final class MavenBuild extends AbstractEventSpy {

  /** Null while we are off. Maven loads the extension anew for each run. */
  static volatile Link link;

  @Override
  public void init(Context context) throws IOException {
    Json jvm = HostJvm.describe().with("ancestors", HostJvm.ancestors());
    link = Link.open(sessionFolder(), MavenBuild.class.getClassLoader(), jvm);
  }

  @Override
  public void close() {
    if (link != null) link.close();
    link = null;
  }

  /** The one that this jar was copied to. */
  static Path sessionFolder() throws IOException {
    try {
      return Paths.get(MavenBuild.class.getProtectionDomain().getCodeSource().getLocation().toURI()).getParent();
    } catch (URISyntaxException failure) {
      throw new IOException(failure);
    }
  }

  /** Not through the mojo, which has no such log under Maven 4's own API. */
  static void say(String line) {
    LoggerFactory.getLogger(MavenBuild.class).info("update-package: {}", line);
  }
}
