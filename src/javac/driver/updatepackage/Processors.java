package updatepackage;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;

/** Loads the annotation processors of one compilation, and gathers what was observed of them. */
final class Processors {
  /** What the processors asked of the Filer. */
  final Set<String> resources = new ConcurrentSkipListSet<>();
  /** What they asked of their class loader: resources, and package folders, which end in a slash. */
  private final Set<String> loaded = new ConcurrentSkipListSet<>();
  private final List<ObservedProcessor> observed = new ArrayList<>();
  private final Request request;
  private URLClassLoader loader;

  Processors(Request request) {
    this.request = request;
  }

  /** javac makes one observer for each name, in order, and only as far as it needs. */
  Processor loadNext(ObservedProcessor observer) throws ReflectiveOperationException, IOException {
    if (loader == null) loader = newLoader();
    String name = request.all("processor").get(observed.size());
    Processor processor = (Processor) loader.loadClass(name).getConstructor().newInstance();
    observed.add(observer);
    return processor;
  }

  private URLClassLoader newLoader() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : request.all("processor-path")) urls.add(new File(entry).toURI().toURL());
    return new URLClassLoader(urls.toArray(new URL[0]), com.sun.tools.javac.Main.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        loaded.add(name.substring(0, Math.max(0, name.lastIndexOf('.'))).replace('.', '/') + "/");
        return super.findClass(name);
      }

      @Override
      public URL findResource(String name) {
        loaded.add(name);
        return super.findResource(name);
      }

      @Override
      public Enumeration<URL> findResources(String name) throws IOException {
        loaded.add(name);
        return super.findResources(name);
      }
    };
  }

  /** javac warns about a processor straight after making it, and would name the observer. */
  UnaryOperator<String> realNames() {
    if (observed.isEmpty()) return UnaryOperator.identity();
    String latest = request.all("processor").get(observed.size() - 1);
    return message -> message.replace(ObservedProcessor.class.getName(), latest);
  }

  void close() throws IOException {
    if (loader != null) loader.close();
  }

  Json describe() {
    List<Object> processors = new ArrayList<>();
    for (ObservedProcessor processor : observed) processors.add(processor.describe());
    return new Json().with("processors", processors).with("loaded", loaded).with("resources", resources);
  }
}
