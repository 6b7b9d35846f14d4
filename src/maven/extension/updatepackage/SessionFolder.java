package updatepackage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;

/** The folder that this jar was copied to. maven/session.ts has its layout. */
final class SessionFolder {
  static final String JAR = "update-package.jar";

  static Request settings() throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(file("extension.settings"))) {
      return Request.read(reader);
    }
  }

  /** For trouble that the engine never hears of. */
  static void recordProblem(String moduleFolder, String problem) {
    Json entry = new Json().with("cwd", moduleFolder).with("problem", problem);
    try {
      StringWriter line = new StringWriter();
      Json.write(entry, line);
      byte[] bytes = (line + "\n").getBytes(StandardCharsets.US_ASCII);
      Files.write(file("compiles.jsonl"), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException failure) {
      // Maven's log has it.
    }
  }

  private static Path file(String name) throws IOException {
    try {
      return Paths.get(SessionFolder.class.getProtectionDomain().getCodeSource().getLocation().toURI()).resolveSibling(name);
    } catch (URISyntaxException failure) {
      throw new IOException(failure);
    }
  }
}
