package updatepackage.javac;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import updatepackage.internals.LoaderFileManager;
import updatepackage.processors.Harness;
import updatepackage.wire.Request;

/**
 * Runs javac through javax.tools, as build tools do. The verdict can differ from the command line's: what the file
 * manager reports, such as a source that it cannot decode, does not count.
 */
final class ToolCompilation extends Compilation {

  private static final int CRASHED = 4;

  private final Harness harness;
  private final List<Supplier<Object>> reported = new ArrayList<>();
  private final List<Object> messages = new ArrayList<>();
  private boolean hasError;

  ToolCompilation(Request request, Harness harness, IntConsumer progress) {
    super(request, harness, progress);
    this.harness = harness;
  }

  @Override
  int runJavac() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Charset charset = request.has("charset") ? Charset.forName(request.one("charset")) : null;
    StringWriter remarks = new StringWriter();
    try (StandardJavaFileManager standard = fileManager(compiler, charset)) {
      Iterable<? extends JavaFileObject> sources = standard.getJavaFileObjectsFromStrings(request.all("source"));
      JavaFileManager files = inHarness(standard);
      JavacTask task = (JavacTask) compiler.getTask(
        remarks,
        files,
        listener(false),
        request.all("option"),
        null,
        sources
      );
      boolean hasSucceeded = compiles(task);
      // Some versions of javac print their own crash, and return as if the sources were at fault.
      if (!hasSucceeded && !hasError) return CRASHED;
      System.err.print(remarks);
      for (Supplier<Object> message : reported) messages.add(message.get());
      return hasSucceeded ? 0 : 1;
    } catch (RuntimeException refusalOrCrash) {
      crash = refusalOrCrash;
      while (crash.getCause() != null) crash = crash.getCause();
      return CRASHED;
    }
  }

  private StandardJavaFileManager fileManager(JavaCompiler compiler, Charset charset) {
    return processors.watchesPlugins() && !harness.setsProcessors()
      ? LoaderFileManager.create(listener(true), charset, processors::inPlaceOf)
      : compiler.getStandardFileManager(listener(true), null, charset);
  }

  /** A build tool's wrapper makes a class loader of its own. */
  private JavaFileManager inHarness(StandardJavaFileManager standard) {
    JavaFileManager files = harness.around(standard);
    if (files == standard || !processors.watchesPlugins()) return files;
    InvocationHandler forwarding = (self, method, arguments) -> {
      try {
        Object result = method.invoke(files, arguments);
        return method.getName().equals("getClassLoader") ? processors.inPlaceOf((ClassLoader) result) : result;
      } catch (InvocationTargetException failure) {
        throw failure.getCause();
      }
    };
    Class<?>[] types = {
      files instanceof StandardJavaFileManager ? StandardJavaFileManager.class : JavaFileManager.class,
    };
    return (JavaFileManager) Proxy.newProxyInstance(getClass().getClassLoader(), types, forwarding);
  }

  private boolean compiles(JavacTask task) {
    processors.setOn(task);
    record(task);
    if (request.has("early-elements")) task.getElements();
    return task.call();
  }

  /** Wording a message can make javac load classes, so it happens when the build tool would do it. */
  private DiagnosticListener<JavaFileObject> listener(boolean isOfFileManager) {
    return diagnostic -> {
      hasError |= !isOfFileManager && diagnostic.getKind() == Diagnostic.Kind.ERROR;
      UnaryOperator<String> realNames = processors.realNames();
      String printed = request.has("prints") ? printedFormOf(diagnostic) : null;
      reported.add(() ->
        Message.reported(diagnostic, realNames.apply(printed == null ? textOf(diagnostic) : printed))
          .with("isLabelled", printed != null)
          .with("isOfFileManager", isOfFileManager)
      );
    };
  }

  private String printedFormOf(Diagnostic<?> diagnostic) {
    try {
      return internals == null ? diagnostic.toString() : internals.format(diagnostic);
    } catch (ReflectiveOperationException refused) {
      return diagnostic.toString(); // The same, but with the full names of classes.
    }
  }

  private static String textOf(Diagnostic<?> diagnostic) {
    try {
      return diagnostic.getMessage(Locale.getDefault());
    } catch (RuntimeException | AssertionError failure) {
      return diagnostic.toString(); // JDK-8210649
    }
  }

  @Override
  int messageCount() {
    return reported.size();
  }

  @Override
  List<?> describeMessages() {
    return messages;
  }
}
