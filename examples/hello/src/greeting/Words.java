package greeting;

public final class Words {
  public static final String HELLO = "Hello";

  private Words() {}
}
