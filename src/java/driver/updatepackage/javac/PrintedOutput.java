package updatepackage.javac;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;

/** In a JVM of ours, keeps what processors and plugins print with the compilation that ran them. */
final class PrintedOutput extends OutputStream {

  private static final ThreadLocal<Share> SHARE = new InheritableThreadLocal<>();
  private static boolean isCaptured;

  private final PrintStream elsewhere = System.err;

  static final class Share extends ByteArrayOutputStream {

    String text() throws UnsupportedEncodingException {
      return toString("UTF-8");
    }
  }

  static void capture() throws UnsupportedEncodingException {
    PrintStream stream = new PrintStream(new PrintedOutput(), true, "UTF-8");
    System.setOut(stream);
    System.setErr(stream);
    isCaptured = true;
  }

  /** What this thread, and those that it starts, print from now on. In a build tool's JVM it stays empty. */
  static Share shareOfThisThread() {
    Share share = new Share();
    if (isCaptured) SHARE.set(share);
    return share;
  }

  @Override
  public void write(int b) {
    write(new byte[] { (byte) b }, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Share share = SHARE.get();
    if (share == null) elsewhere.write(bytes, offset, length);
    else share.write(bytes, offset, length);
  }
}
