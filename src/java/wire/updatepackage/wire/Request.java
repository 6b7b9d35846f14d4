package updatepackage.wire;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines of a key, a space and a percent-encoded value, up to an empty line. A key may repeat. */
public final class Request {

  public final Map<String, List<String>> values;

  public Request(Map<String, List<String>> values) {
    this.values = values;
  }

  public static Request read(BufferedReader input) throws IOException {
    Request request = new Request(new HashMap<>());
    for (String line; (line = input.readLine()) != null; ) {
      if (line.isEmpty()) return request;
      int space = line.indexOf(' ');
      request.all(line.substring(0, space)).add(URLDecoder.decode(line.substring(space + 1), "UTF-8"));
    }
    return null;
  }

  public List<String> all(String key) {
    return values.computeIfAbsent(key, unused -> new ArrayList<>());
  }

  public String one(String key) {
    return all(key).get(0);
  }

  public boolean has(String key) {
    return !all(key).isEmpty();
  }
}
