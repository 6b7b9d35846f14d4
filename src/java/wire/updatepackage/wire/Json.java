package updatepackage.wire;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object. Its values are such objects, maps, collections, strings, numbers, booleans and null. */
public final class Json {

  private final Map<String, Object> fields = new LinkedHashMap<>();

  public Json with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  public byte[] asLine() throws IOException {
    StringWriter line = new StringWriter();
    write(this, line);
    return (line + "\n").getBytes("US-ASCII");
  }

  public static void write(Object value, Writer out) throws IOException {
    if (value instanceof Json) value = ((Json) value).fields;
    if (value instanceof Map) {
      String separator = "";
      out.write('{');
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        out.write(separator);
        write(entry.getKey(), out);
        out.write(':');
        write(entry.getValue(), out);
        separator = ",";
      }
      out.write('}');
    } else if (value instanceof Iterable) {
      String separator = "";
      out.write('[');
      for (Object item : (Iterable<?>) value) {
        out.write(separator);
        write(item, out);
        separator = ",";
      }
      out.write(']');
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.write(String.valueOf(value));
    } else {
      writeString(value.toString(), out);
    }
  }

  private static void writeString(String text, Writer out) throws IOException {
    out.write('"');
    int plainFrom = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') continue;
      out.write(text, plainFrom, i - plainFrom);
      out.write("\\u");
      out.write(Integer.toHexString(0x10000 | c), 1, 4);
      plainFrom = i + 1;
    }
    out.write(text, plainFrom, text.length() - plainFrom);
    out.write('"');
  }
}
