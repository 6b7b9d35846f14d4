package updatepackage.wire;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/** Writes the requests of one file to another as JSON. Both must be ASCII, so that no JVM's charset matters. */
final class Echo {

  public static void main(String[] files) throws IOException {
    try (
      BufferedReader in = Files.newBufferedReader(Paths.get(files[0]), StandardCharsets.US_ASCII);
      Writer out = Files.newBufferedWriter(Paths.get(files[1]), StandardCharsets.US_ASCII)
    ) {
      List<Object> all = new ArrayList<>();
      for (Request request; (request = Request.read(in)) != null; ) all.add(request.values);
      Json.write(all, out);
    }
  }
}
