package updatepackage.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import updatepackage.wire.Json;
import updatepackage.wire.Request;

/** The folder of one job's session. hosts/session.ts has its layout. */
public final class SessionFolder {

  /** The host's own jar. */
  public static final String JAR = "update-package.jar";

  public final Request settings;
  private final Path folder;

  public SessionFolder(Path folder) throws IOException {
    this.folder = folder;
    try (BufferedReader reader = Files.newBufferedReader(folder.resolve("link.settings"))) {
      settings = Request.read(reader);
    }
    if (settings == null) throw new IOException("the session's settings are cut short");
  }

  /** For trouble that the engine never hears of. The job's last step repeats it. */
  public void recordProblem(String moduleFolder, String problem) {
    record(new Json().with("cwd", moduleFolder).with("problem", problem));
  }

  void record(Json entry) {
    try {
      Files.write(folder.resolve("journal"), entry.asLine(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException failure) {
      // The build's own log has whatever matters.
    }
  }
}
