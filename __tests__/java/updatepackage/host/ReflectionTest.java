package updatepackage.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class ReflectionTest {

  private static class Base {

    private String inherited = "base";
    private final String hidden = "base";

    private String secret() {
      return "secret";
    }

    String name() {
      return "base";
    }
  }

  private static class Tool extends Base {

    private final String hidden;

    private Tool() {
      this("tool");
    }

    private Tool(String hidden) {
      this.hidden = hidden;
    }

    private static String version() {
      return "1";
    }

    @Override
    String name() {
      return "tool";
    }

    String take(CharSequence text) {
      return "text";
    }

    String take(int number) {
      return "number";
    }

    String take(boolean flag, Object more) {
      return "two";
    }
  }

  private final Tool tool = new Tool();

  @Test
  void aFieldIsTheNearestOfItsName() throws Exception {
    assertEquals("tool", Reflection.field(tool, "hidden").get(tool));
    Reflection.field(tool, "inherited").set(tool, "changed");
    assertEquals("changed", ((Base) tool).inherited);
  }

  @Test
  void callsPrivateInheritedAndStaticMethods() throws Exception {
    assertEquals("secret", Reflection.call(tool, "secret"));
    assertEquals("tool", Reflection.call(tool, "name"));
    assertEquals("1", Reflection.call(Tool.class, "version"));
  }

  @Test
  void theArgumentsChooseAmongOverloads() throws Exception {
    assertEquals("text", Reflection.call(tool, "take", "a"));
    assertEquals("text", Reflection.call(tool, "take", (Object) null));
    assertEquals("number", Reflection.call(tool, "take", 1));
    assertEquals("two", Reflection.call(tool, "take", true, null));
    assertThrows(NoSuchMethodException.class, () -> Reflection.call(tool, "take", tool));
  }

  @Test
  void theArgumentsChooseAmongConstructors() throws Exception {
    assertEquals("tool", ((Tool) Reflection.create(Tool.class)).hidden);
    assertEquals("given", ((Tool) Reflection.create(Tool.class, "given")).hidden);
    assertThrows(NoSuchMethodException.class, () -> Reflection.create(Tool.class, 1));
  }

  @Test
  void ofSeveralNamesTheFirstThatExistsIsCalled() throws Exception {
    assertEquals("tool", Reflection.callAny(tool, "absent", "name", "secret"));
  }

  @Test
  void whatIsAbsentIsNamed() {
    String name = Tool.class.getName() + ".gone";
    assertEquals(name, assertThrows(NoSuchFieldException.class, () -> Reflection.field(tool, "gone")).getMessage());
    assertEquals(
      name,
      assertThrows(NoSuchMethodException.class, () -> Reflection.callAny(tool, "absent", "gone")).getMessage()
    );
  }

  private static Callable<?> proxyOf(Callable<?> target) {
    return Reflection.proxy(Callable.class, (self, method, arguments) -> Reflection.forward(target, method, arguments));
  }

  @Test
  void aProxyThatForwardsReturnsAndThrowsAsItsTargetDoes() throws Exception {
    assertEquals("result", proxyOf(() -> "result").call());
    Callable<?> failing = () -> {
      throw new IOException();
    };
    assertThrows(IOException.class, proxyOf(failing)::call);
  }
}
