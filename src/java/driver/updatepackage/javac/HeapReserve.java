package updatepackage.javac;

import java.lang.ref.SoftReference;

/**
 * Memory that the JVM takes back before it throws an OutOfMemoryError. That shows a heap that is too small for javac
 * and the recorder together, and mostly leaves room to stop before any thread sees such an error.
 */
final class HeapReserve {

  private static final long MOST_BYTES = 4 << 20;
  private static final int PARTS_OF_HEAP = 32;

  /** One for all compiles, since each array of this size can set off a collection of the whole heap. */
  private static SoftReference<byte[]> latest = new SoftReference<>(null);

  private final SoftReference<byte[]> memory = unspent();

  private static synchronized SoftReference<byte[]> unspent() {
    int size = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP);
    if (latest.get() == null) latest = new SoftReference<>(new byte[size]);
    return latest;
  }

  void check() {
    if (memory.get() == null) throw new Spent();
  }

  private static final class Spent extends RuntimeException {

    private static final long serialVersionUID = 1;

    @Override
    public String toString() {
      return "the heap is too small to record the compile";
    }
  }
}
