package updatepackage.internals;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import updatepackage.wire.Json;

/** All that the driver asks of javac beyond its supported API. Where a JDK refuses, more is compiled. */
public final class Internals {

  private static final String JAVAC = "com.sun.tools.javac.";
  private static final String[] PACKAGES = { "api", "code", "comp", "main", "model", "processing", "tree", "util" };
  /** The words in the keys of javac's closing notes, in the order that JDK 26 gives them. */
  public static final String[] CLOSING_NOTES = { "deprecated", "removal", "unchecked", "preview" };
  private static final int FIRST_JDK_WITH_PREVIEWS = 11;
  private static final int FIRST_JDK_THAT_FORGETS_NOTES = 26;
  /** Some are asked for after each class that javac analyses. */
  private static final Map<String, Class<?>> TYPES = new ConcurrentHashMap<>();
  private static boolean isExported;
  private static volatile Field ownerOfScope;

  private final JavacTask task;

  public Internals(JavacTask task) {
    this.task = task;
  }

  /**
   * With this option javac exports its packages to the class loader of the processors, which in a task that only
   * parses is ours. A JVM flag would export them to the real processors too, and a build tool's JVM has none.
   */
  public static synchronized void export() throws IOException {
    if (isExported || !hasModules()) return;
    isExported = true;
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (
      JavaFileManager files = new ForwardingJavaFileManager<JavaFileManager>(
        compiler.getStandardFileManager(null, null, null)
      ) {
        @Override
        public ClassLoader getClassLoader(Location location) {
          return Internals.class.getClassLoader();
        }
      }
    ) {
      Iterable<String> option = Collections.singleton("-XDaccessInternalAPI");
      JavaFileObject empty = new SimpleJavaFileObject(URI.create("memory:/Empty.java"), JavaFileObject.Kind.SOURCE) {
        @Override
        public CharSequence getCharContent(boolean ignoresErrors) {
          return "";
        }
      };
      ((JavacTask) compiler.getTask(null, files, ignored -> {}, option, null, Collections.singleton(empty))).parse();
    }
  }

  private static boolean hasModules() {
    return !System.getProperty("java.specification.version").startsWith("1.");
  }

  public static boolean isInternal(String className) {
    return className.startsWith(JAVAC);
  }

  /** Whether the classes of this loader can link against any of javac's internals. */
  public static boolean isOpenTo(ClassLoader loader) {
    try {
      Object javac = Class.class.getMethod("getModule").invoke(JavacTask.class);
      Object theirs = ClassLoader.class.getMethod("getUnnamedModule").invoke(loader);
      for (String name : PACKAGES) {
        Object isOpen = javac
          .getClass()
          .getMethod("isExported", String.class, javac.getClass())
          .invoke(javac, JAVAC + name, theirs);
        if ((Boolean) isOpen) return true;
      }
      return false;
    } catch (ReflectiveOperationException beforeModules) {
      return true;
    }
  }

  /**
   * Takes files off javac's queue, and marks them as done. It still attributes one that another extends, but tells no
   * plugin of it.
   */
  public void dropFromQueue(Predicate<JavaFileObject> isDropped) throws ReflectiveOperationException {
    Field unitOf = type("comp.Env").getField("toplevel");
    Object done = type("comp.CompileStates$CompileState").getField("GENERATE").get(null);
    @SuppressWarnings("unchecked")
    Map<Object, Object> states = (Map<Object, Object>) component("comp.CompileStates");
    for (Iterator<?> queue = ((Iterable<?>) component("comp.Todo")).iterator(); queue.hasNext(); ) {
      Object entry = queue.next();
      if (!isDropped.test(((CompilationUnitTree) unitOf.get(entry)).getSourceFile())) continue;
      queue.remove();
      states.put(entry, done);
    }
  }

  public int listenerCount() throws ReflectiveOperationException {
    return ((Collection<?>) type("api.BasicJavacTask").getMethod("getTaskListeners").invoke(task)).size();
  }

  /** Adds the class files that javac has read so far, and the packages that it has listed. */
  public void addLoaded(Set<String> classes, Set<String> packages) throws ReflectiveOperationException {
    Object table = component("code.Symtab");
    Iterable<?> all = hasModules()
      ? (Iterable<?>) table.getClass().getMethod("getAllClasses").invoke(table)
      : ((Map<?, ?>) table.getClass().getField("classes").get(table)).values();
    Class<?> symbol = type("code.Symbol$ClassSymbol");
    Field fileOf = symbol.getField("classfile");
    Field nameOf = symbol.getField("flatname");
    Field completerOf = symbol.getField("completer");
    Object done = hasModules() ? type("code.Symbol$Completer").getField("NULL_COMPLETER").get(null) : null;
    for (Object entered : all) {
      String name = nameOf.get(entered).toString().replace('.', '/');
      if (name.startsWith("java/")) continue;
      packages.add(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
      JavaFileObject file = (JavaFileObject) fileOf.get(entered);
      if (file != null && file.getKind() == JavaFileObject.Kind.CLASS && completerOf.get(entered) == done) classes.add(
        name
      );
    }
  }

  /** Has javac give one of its own notes, in its own language. */
  public void note(String key) throws ReflectiveOperationException {
    Class<?> note = type("util.JCDiagnostic$Note");
    Object message = note
      .getConstructor(String.class, String.class, Object[].class)
      .newInstance("compiler", key, new Object[0]);
    type("util.Log").getMethod("note", note).invoke(component("util.Log"), message);
  }

  /** The notes that javac would close with if it ended now. Nobody else hears of them. */
  @SuppressWarnings("unchecked")
  public Collection<Diagnostic<JavaFileObject>> closingNotes() throws ReflectiveOperationException {
    Object log = component("util.Log");
    Class<?> deferring = type("util.Log$DeferredDiagnosticHandler");
    Method pop = type("util.Log").getMethod("popDiagnosticHandler", deferring.getSuperclass());
    Method held = deferring.getMethod("getDiagnostics");
    Object handler = deferring.getConstructor(type("util.Log")).newInstance(log);
    try {
      if (forgetsClosingNotes()) {
        type("util.Log").getMethod("reportOutstandingNotes").invoke(log);
      } else {
        type("comp.Check").getMethod("reportDeferredDiagnostics").invoke(component("comp.Check"));
        if (SourceVersion.latest().ordinal() >= FIRST_JDK_WITH_PREVIEWS) {
          type("code.Preview").getMethod("reportDeferredDiagnostics").invoke(component("code.Preview"));
        }
      }
    } finally {
      pop.invoke(log, handler);
    }
    return (Collection<Diagnostic<JavaFileObject>>) held.invoke(handler);
  }

  public boolean forgetsClosingNotes() {
    return SourceVersion.latest().ordinal() >= FIRST_JDK_THAT_FORGETS_NOTES;
  }

  /** Has javac give such a note. The form for several files lacks the first argument, which is the file. */
  public void repeat(Diagnostic<JavaFileObject> note, boolean isOfSeveral) throws ReflectiveOperationException {
    String key = note.getCode().replace("compiler.note.", "");
    Class<?> diagnostic = type("util.JCDiagnostic");
    Object given = note;
    if (isOfSeveral && key.endsWith(".filename")) {
      Object[] arguments = (Object[]) diagnostic.getMethod("getArgs").invoke(note);
      Method source = diagnostic.getMethod("getDiagnosticSource");
      Method kind = diagnostic.getMethod("getType");
      Class<?> position = type("util.JCDiagnostic$DiagnosticPosition");
      given = type("util.JCDiagnostic$Factory")
        .getMethod("create", kind.getReturnType(), source.getReturnType(), position, String.class, Object[].class)
        .invoke(
          component("util.JCDiagnostic$Factory"),
          kind.invoke(note),
          source.invoke(note),
          null,
          key.replace(".filename", ".plural"),
          Arrays.copyOfRange(arguments, 1, arguments.length)
        );
      Class<?> flag = type("util.JCDiagnostic$DiagnosticFlag");
      diagnostic.getMethod("setFlag", flag).invoke(given, flag.getField("MANDATORY").get(null));
    }
    type("util.Log").getMethod("report", diagnostic).invoke(component("util.Log"), given);
  }

  /** The class or package whose members one of javac's scopes holds. Null for any other value. */
  public static Element ownerOfScope(Object value) {
    try {
      if (ownerOfScope == null) ownerOfScope = type("code.Scope").getField("owner");
      return ownerOfScope.getDeclaringClass().isInstance(value) ? (Element) ownerOfScope.get(value) : null;
    } catch (ReflectiveOperationException refused) {
      throw new IllegalStateException(refused);
    }
  }

  /** As javac would print it. */
  public String format(Diagnostic<?> reported) throws ReflectiveOperationException {
    // A listener is mostly given a wrapper.
    boolean isBare = type("util.JCDiagnostic").isInstance(reported);
    Object diagnostic = isBare ? reported : reported.getClass().getField("d").get(reported);
    Object formatter = type("util.Log").getMethod("getDiagnosticFormatter").invoke(component("util.Log"));
    Object locale = type("util.JavacMessages").getMethod("getCurrentLocale").invoke(component("util.JavacMessages"));
    Method format = type("api.DiagnosticFormatter").getMethod("format", Diagnostic.class, Locale.class);
    return (String) format.invoke(formatter, diagnostic, locale);
  }

  /** The texts of these messages in javac's language, with their placeholders left in. */
  public static Json wordings(List<String> keys) throws IOException, ReflectiveOperationException {
    export();
    Class<?> type = type("util.JavacMessages");
    Object messages = type.getConstructor(String.class).newInstance(JAVAC + "resources.compiler");
    Method word = type.getMethod("getLocalizedString", String.class, Object[].class);
    Json texts = new Json();
    for (String key : keys) texts.with(key, word.invoke(messages, "compiler." + key, new Object[] { "{0}", "{1}" }));
    return texts;
  }

  private Object component(String name) throws ReflectiveOperationException {
    Object context = type("api.BasicJavacTask").getMethod("getContext").invoke(task);
    return type(name).getMethod("instance", type("util.Context")).invoke(null, context);
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    Class<?> type = TYPES.get(name);
    if (type == null) TYPES.put(name, (type = Class.forName(JAVAC + name, false, JavacTask.class.getClassLoader())));
    return type;
  }
}
