package updatepackage.javac;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;

/** In a JVM of ours, keeps what processors and plugins print with the compilation that ran them. */
final class PrintedOutput extends OutputStream {

  private static final ThreadLocal<ByteArrayOutputStream> SHARE = new InheritableThreadLocal<>();

  private final PrintStream elsewhere = System.err;

  static void capture() throws UnsupportedEncodingException {
    PrintStream stream = new PrintStream(new PrintedOutput(), true, "UTF-8");
    System.setOut(stream);
    System.setErr(stream);
  }

  /** What this thread, and those that it starts, print from now on. In a build tool's JVM it stays empty. */
  static ByteArrayOutputStream shareOfThisThread() {
    ByteArrayOutputStream share = new ByteArrayOutputStream();
    SHARE.set(share);
    return share;
  }

  @Override
  public void write(int b) {
    write(new byte[] { (byte) b }, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    ByteArrayOutputStream share = SHARE.get();
    if (share == null) elsewhere.write(bytes, offset, length);
    else share.write(bytes, offset, length);
  }
}
