package updatepackage.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestTest {

  private static BufferedReader input(String text) {
    return new BufferedReader(new StringReader(text));
  }

  @Test
  void aRepeatedKeyKeepsItsValuesInOrder() throws IOException {
    Request request = Request.read(input("option -g\nsource A.java\noption -d\noption -g\n\n"));
    assertEquals(List.of("-g", "-d", "-g"), request.all("option"));
    assertEquals("A.java", request.one("source"));
  }

  @Test
  void valuesArePercentEncodedUtf8() throws IOException {
    assertEquals("a b+%\né", Request.read(input("key a%20b%2B%25%0A%C3%A9\n\n")).one("key"));
  }

  @Test
  void anEmptyValueIsNotAnAbsentOne() throws IOException {
    Request request = Request.read(input("empty \n\n"));
    assertTrue(request.has("empty"));
    assertEquals(List.of(), request.all("absent"));
    assertFalse(request.has("absent"));
  }

  @Test
  void requestsFollowOneAnotherUntilTheInputEnds() throws IOException {
    BufferedReader input = input("a 1\n\nb 2\r\n\r\n");
    assertEquals(Map.of("a", List.of("1")), Request.read(input).values);
    assertEquals(Map.of("b", List.of("2")), Request.read(input).values);
    assertNull(Request.read(input));
  }

  @Test
  void aRequestThatLacksItsEndIsNone() throws IOException {
    assertNull(Request.read(input("source A.java\nsource B.ja")));
  }
}
