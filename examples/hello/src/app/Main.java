package app;

import greeting.Greeter;

public class Main {
  public static void main(String[] arguments) {
    System.out.println(new Greeter().greet("world"));
  }
}
