package updatepackage;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;

/** Keeps what processors and plugins print with the compilation that ran them. */
final class PrintedOutput extends OutputStream {
  private final PrintStream elsewhere = System.err;

  static void capture() throws UnsupportedEncodingException {
    PrintStream stream = new PrintStream(new PrintedOutput(), true, "UTF-8");
    System.setOut(stream);
    System.setErr(stream);
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Compilation compilation = Compilation.CURRENT.get();
    if (compilation == null) elsewhere.write(bytes, offset, length);
    else compilation.printed.write(bytes, offset, length);
  }
}
