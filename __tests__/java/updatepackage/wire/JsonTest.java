package updatepackage.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

class JsonTest {

  /** With single quotes, which are easier to read here. */
  private static String written(Object value) throws IOException {
    StringWriter out = new StringWriter();
    Json.write(value, out);
    return out.toString().replace('"', '\'');
  }

  @Test
  void fieldsKeepTheirOrderAndTheirLastValue() throws IOException {
    assertEquals("{'z':3,'a':null}", written(new Json().with("z", 1).with("a", null).with("z", 3)));
  }

  @Test
  void valuesNest() throws IOException {
    Object value = Arrays.asList(new Json(), List.of(), Map.of("k", Set.of(true)), -1L, 0.5, null);
    assertEquals("[{},[],{'k':[true]},-1,0.5,null]", written(value));
  }

  @Test
  void anythingElseIsItsText() throws IOException {
    assertEquals("['ERROR','1','']", written(List.of(Diagnostic.Kind.ERROR, new StringBuilder("1"), "")));
  }

  @Test
  void allButPlainAsciiIsEscaped() throws IOException {
    assertEquals("'\\u0022a\\u005c ~\\u000a\\u007f\\u00e9z'", written("\"a\\ ~\n\177éz"));
    assertEquals("{'\\u0000':1}", written(Map.of("\0", 1)));
  }

  @Test
  void halfOfASurrogatePairIsKept() throws IOException {
    assertEquals("'\\ud83d\\ude00\\ud83d'", written("😀" + "😀".charAt(0)));
  }
}
