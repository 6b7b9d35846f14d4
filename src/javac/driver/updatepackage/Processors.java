package updatepackage;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;

/** Loads the annotation processors of one compilation, and gathers what was observed of them. */
final class Processors {
  Calls calls;
  private final Set<String> classes = new TreeSet<>();
  private final Set<String> packages = new TreeSet<>();
  private final List<ObservedProcessor> observed = new ArrayList<>();
  private final Compilation compilation;
  private final Request request;
  private WatchingLoader loader;
  private boolean mayUseInternals;

  Processors(Compilation compilation) {
    this.compilation = compilation;
    this.request = compilation.request;
  }

  /** What javac is to run, in order. Empty when it finds the processors by itself. */
  List<Class<? extends Processor>> standIns() {
    List<Class<? extends Processor>> types = new ArrayList<>();
    if (request.has("claims")) types.add(OptionClaimer.class);
    types.addAll(Collections.nCopies(request.all("processor").size(), ObservedProcessor.class));
    if (request.has("claims")) types.add(AnnotationClaimer.class);
    return types;
  }

  /** Whether they take part in this run or are left out. */
  boolean hasGenerators() {
    return request.has("watches") || request.has("claims");
  }

  /** javac makes one observer for each name, in order, and only as far as it needs. */
  Processor loadNext(ObservedProcessor observer) throws ReflectiveOperationException, IOException {
    if (loader == null) {
      List<URL> path = new ArrayList<>();
      for (String entry : request.all("processor-path")) path.add(new File(entry).toURI().toURL());
      calls = new Calls(request.one("watched-calls"));
      loader = new WatchingLoader(path.toArray(new URL[0]), calls, request.one("trusted-classes"));
    }
    String name = request.all("processor").get(observed.size());
    Processor processor = (Processor) loader.loadClass(name).getConstructor().newInstance();
    observed.add(observer);
    return processor;
  }

  /** Negative when javac does not tell. */
  int listenerCount() {
    try {
      return request.has("watches") ? compilation.internals.listenerCount() : 0;
    } catch (ReflectiveOperationException refused) {
      return -1;
    }
  }

  /** A later round may make javac forget what it has read. */
  void roundEnded() {
    if (!request.has("watches")) return;
    try {
      compilation.internals.addLoaded(classes, packages);
    } catch (ReflectiveOperationException refused) {
      calls.missed(Calls.ANY);
    }
    mayUseInternals |= calls.hasReflectedOnInternals || loader.hasNamedInternals && Internals.isOpenTo(loader);
    for (List<String> call : calls.heard) mayUseInternals |= call.get(0).matches(request.one("blinding-calls"));
  }

  /** Then they may have read or rewritten any tree. */
  boolean mayUseInternals() {
    return mayUseInternals;
  }

  /** javac warns about a processor straight after making it, and would name the observer. */
  UnaryOperator<String> realNames() {
    if (observed.isEmpty()) return UnaryOperator.identity();
    String latest = request.all("processor").get(observed.size() - 1);
    return message -> message.replace(ObservedProcessor.class.getName(), latest);
  }

  void close() throws IOException {
    if (loader == null) return;
    calls.close();
    loader.close();
  }

  /** Null when none was loaded. */
  Json describe() {
    if (loader == null) return null;
    List<Object> processors = new ArrayList<>();
    for (ObservedProcessor processor : observed) processors.add(processor.describe());
    return new Json()
        .with("processors", processors)
        .with("loaded", loader.loaded)
        .with("calls", calls.heard)
        .with("classes", classes)
        .with("packages", packages)
        .with("usesInternals", mayUseInternals)
        .with("cwd", System.getProperty("user.dir"));
  }
}
