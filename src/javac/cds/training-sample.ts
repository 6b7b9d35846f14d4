/** Uses as much of Java 8 as ordinary code does, so that javac loads the parts of itself that most compiles need. */
export const TRAINING_SAMPLE = `package sample;

import static java.util.Objects.requireNonNull;

import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.Collectors;

/** A {@link Comparable} sample. */
public abstract class Sample<T extends Comparable<? super T> & Serializable> extends AbstractList<T>
    implements Comparable<Sample<T>>, AutoCloseable {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE_USE, ElementType.METHOD, ElementType.PARAMETER})
  @interface Mark { String value() default ""; Class<?>[] types() default {}; int rank() default 1; }

  enum Shade { LIGHT, DARK { @Override int depth() { return 2; } }; int depth() { return 1; } }

  @FunctionalInterface
  interface Step<A, B> { B take(A from) throws IOException; default Step<A, B> self() { return this; } }

  class Inner { private long count = LIMIT; Object outer() { return Sample.this.items; } }

  static final int LIMIT = 1 << 4 | 3;
  static final String NAME = "sample" + LIMIT + 'x' + 1.5 + 2f + 3L + !true;
  private static final Map<String, int[][]> TABLES = new HashMap<>();
  private final List<@Mark("item") T> items = new ArrayList<>();
  private volatile Long total = 0L;

  static { TABLES.put(NAME, new int[][] {{1}, new int[2]}); }

  @SafeVarargs
  Sample(T... first) { this(Arrays.asList(first)); }

  Sample(Collection<? extends T> first) { super(); items.addAll(requireNonNull(first, "first")); }

  @Override public int compareTo(Sample<T> other) { return size() - other.size(); }

  @Override public abstract void close() throws IOException;

  @Deprecated @SuppressWarnings({"unchecked", "rawtypes"})
  static <K, V extends Number> Map<K, V> old(Object any) { return any instanceof Map ? (Map<K, V>) any : new TreeMap(); }

  @Mark(types = {String.class, int[].class}, rank = LIMIT)
  <R> Map<Boolean, List<R>> flow(@Mark Function<? super T, ? extends R> change, Predicate<R> test) {
    Supplier<List<T>> fresh = ArrayList::new;
    Runnable later = () -> { for (T item : fresh.get()) items.remove(item); };
    items.sort(Comparator.<T>naturalOrder().thenComparing(item -> item.toString()));
    Callable<String> call = new Callable<String>() { public String call() { later.run(); return NAME + total; } };
    List raw = Collections.singletonList(call);
    raw.add(new Date(1, 2, 3));
    return items.stream().filter(Objects::nonNull).<R>map(change::apply).collect(Collectors.partitioningBy(test));
  }

  synchronized String walk(Shade shade, String word, byte[] bytes) throws IOException {
    class Local { char first() { return word.charAt(0); } }
    int sum = 0;
    outer:
    for (int i = 0; i < bytes.length && sum >= -LIMIT; i++) {
      for (byte b : bytes) if (b == 0) continue outer; else sum += b % 2 * (int) 1.5;
      do { sum >>>= 1; } while (sum > LIMIT || ~sum == 0);
    }
    while (total++ < new Inner().count) assert sum != 0 : word;
    switch (shade) { case LIGHT: sum--; break; default: sum = new Local().first(); }
    switch (word) { case "a": case NAME: return word; default: }
    try (Sample<T> self = this; InputStream in = new ByteArrayInputStream(bytes.clone())) {
      synchronized (items) { return String.format("%d %s", in.read(), sum > 0 ? self : shade); }
    } catch (IllegalStateException | NullPointerException e) {
      throw new IOException(e.getMessage() + sum, e);
    } finally {
      total = null;
    }
  }
}
`;

export const FAILING_TRAINING_SAMPLE = TRAINING_SAMPLE.replace('sum--', 'word.missing(absent); word.charAt(shade)');
