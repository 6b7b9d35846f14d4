package greeting;

public class Greeter {
  public String greet(String name) {
    return Words.HELLO + ", " + name + "!";
  }
}
