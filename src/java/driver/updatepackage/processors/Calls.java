package updatepackage.processors;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import updatepackage.internals.Internals;
import updatepackage.lookups.Symbols;

/** The calls into the JDK that the processors of one compilation made. processors/calls.ts names and judges them. */
public final class Calls {

  /** Stands for whatever a class that cannot be watched may call. */
  static final String ANY = "*";
  /** Before a call that may be made unseen. */
  static final String MISSED = "?";
  private static final String REFLECTION = "java/lang/reflect/";
  private static final String TREE_API = "com/sun/source/";
  private static final int LONGEST_TEXT = 1000;
  private static final AtomicInteger IDS = new AtomicInteger();
  private static final Map<String, Calls> OPEN = new ConcurrentHashMap<>();

  final String id = String.valueOf(IDS.incrementAndGet());
  /** Each is a call and its arguments. */
  final Set<List<String>> heard = ConcurrentHashMap.newKeySet();
  volatile Trees trees;
  volatile Elements elements;
  volatile boolean hasReflectedOnInternals;
  private final Pattern watched;
  private final Map<Object, Boolean> verdicts = new ConcurrentHashMap<>();

  Calls(String watched) {
    this.watched = Pattern.compile(watched);
    OPEN.put(id, this);
  }

  void close() {
    OPEN.remove(id);
  }

  static boolean isOfPlatform(String owner) {
    return owner.startsWith("java") || owner.startsWith(TREE_API) || owner.startsWith("org/xml/");
  }

  boolean isWatched(String signature) {
    Boolean verdict = verdicts.get(signature);
    if (verdict == null) verdicts.put(signature, (verdict = watched.matcher(signature).lookingAt()));
    return verdict;
  }

  void missed(String call) {
    heard.add(Arrays.asList(call, "unknown:"));
  }

  /** For the relays. A processor may call from any thread. */
  public static void hear(String id, String call, Object[] arguments) {
    Calls calls = OPEN.get(id);
    if (calls == null) return;
    try {
      if (call.startsWith(MISSED)) calls.missed(call.substring(1));
      else if (call.startsWith(REFLECTION)) calls.reflected((Member) arguments[0], arguments);
      else calls.add(call, Arrays.asList(arguments));
    } catch (RuntimeException | AssertionError failure) {
      calls.missed(call);
    }
  }

  private void reflected(Member member, Object[] arguments) {
    hasReflectedOnInternals |= Internals.isInternal(member.getDeclaringClass().getName());
    if (!(member instanceof Executable) || !verdicts.computeIfAbsent(member, this::isWatchedMember)) return;
    List<Object> passed = new ArrayList<>();
    if (member instanceof Method) passed.add(arguments[1]);
    Object[] rest = (Object[]) arguments[arguments.length - 1];
    if (rest != null) Collections.addAll(passed, rest);
    add(callOf(member), passed);
  }

  private boolean isWatchedMember(Object member) {
    StringBuilder signature = new StringBuilder(callOf((Member) member)).append('(');
    for (Class<?> type : ((Executable) member).getParameterTypes())
      signature.append('L').append(nameOf(type)).append(';');
    return isOfPlatform(signature.toString()) && isWatched(signature.append(')').toString());
  }

  private static String callOf(Member member) {
    return nameOf(member.getDeclaringClass()) + "." + (member instanceof Method ? member.getName() : "<init>");
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private void add(String call, List<Object> arguments) {
    List<String> words = new ArrayList<>();
    words.add(call);
    for (Object argument : arguments) {
      for (Object item : itemsOf(argument)) {
        boolean isForTree = item instanceof Element && call.startsWith(TREE_API);
        String word = isForTree ? sourceOf((Element) item) : describe(item);
        if (word != null) words.add(word);
      }
    }
    heard.add(words);
  }

  private static Iterable<?> itemsOf(Object argument) {
    if (argument instanceof Object[]) return Arrays.asList((Object[]) argument);
    return argument instanceof Set ? (Set<?>) argument : Collections.singleton(argument);
  }

  /** A URI, a text after "text:", or a name after "class:". Null for an argument that names nothing. */
  private String describe(Object value) {
    if (value instanceof File) return ((File) value).toURI().toString();
    if (value instanceof Path) return ((Path) value).toUri().toString();
    if (value instanceof FileObject) return ((FileObject) value).toUri().toString();
    if (value instanceof URL || value instanceof URI) return value.toString();
    if (value instanceof CharSequence) return "text:" + (((CharSequence) value).length() > LONGEST_TEXT ? "" : value);
    if (value instanceof Class) return "class:" + nameOf((Class<?>) value);
    return value instanceof Element ? classOf((Element) value) : null;
  }

  /** It makes javac load nothing. */
  private String classOf(Element element) {
    // One that a processor made itself gets at javac's only by calls that are heard.
    if (!Internals.isInternal(element.getClass().getName()) || element instanceof PackageElement) return null;
    TypeElement type = element instanceof TypeElement ? (TypeElement) element : Symbols.classAround(element);
    return type == null ? null : "class:" + elements.getBinaryName(type).toString().replace('.', '/');
  }

  private String sourceOf(Element element) {
    TypeElement around = element instanceof TypeElement ? (TypeElement) element : Symbols.classAround(element);
    TreePath path = trees.getPath(around == null ? element : Symbols.topLevelOf(around));
    return path == null ? null : describe(path.getCompilationUnit().getSourceFile());
  }
}
