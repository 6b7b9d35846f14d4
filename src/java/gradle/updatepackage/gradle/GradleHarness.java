package updatepackage.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import updatepackage.host.Reflection;
import updatepackage.processors.Harness;
import updatepackage.wire.Request;

/** Runs beside the driver. It uses Gradle's own wrappers, since MapStruct for one writes their names into its output. */
public final class GradleHarness implements Harness {

  private final GradleClasses gradle;
  private final Request request;
  private final List<Processor> wrapped = new ArrayList<>();

  public GradleHarness(ClassLoader loader, Request request) {
    this.gradle = new GradleClasses(loader);
    this.request = request;
  }

  @Override
  public JavaFileManager around(StandardJavaFileManager files) {
    List<String> options = request.all("option");
    int sourcePath = options.indexOf("-sourcepath");
    boolean hasModules = SourceVersion.latest().compareTo(SourceVersion.RELEASE_8) > 0;
    boolean hidesSources = hasModules && sourcePath >= 0 && options.get(sourcePath + 1).isEmpty();
    List<File> processorPath = new ArrayList<>();
    for (String entry : request.all("declared-path")) processorPath.add(new File(entry));
    return unchecked(() -> {
      Object path = Reflection.call(gradle.named("internal.classpath.DefaultClassPath"), "of", processorPath);
      return Reflection.call(
        gradle.ofCompiler("reflect.GradleStandardJavaFileManager"),
        "wrap",
        files,
        path,
        hidesSources
      );
    });
  }

  @Override
  public Processor around(Processor processor) {
    wrapped.add(processor);
    String name = processor.getClass().getName();
    String wrapper = request.all("wrapper").get(request.all("declared").indexOf(name));
    return unchecked(() -> {
      Object all = gradle.create("incremental.processing.AnnotationProcessingResult");
      Object result = gradle.create("incremental.processing.AnnotationProcessorResult", all, name);
      return gradle.create(
        "processing.TimeTrackingProcessor",
        gradle.create("processing." + wrapper, processor, result),
        result
      );
    });
  }

  @Override
  public ClassLoader seenByProcessors(ClassLoader javac) {
    return unchecked(() ->
      Reflection.call(gradle.ofCompiler("filter.AnnotationProcessorFilter"), "getFilteredClassLoader", javac)
    );
  }

  @Override
  public boolean setsProcessors() {
    return true;
  }

  /** It declares the options of all the others, also of those that javac never calls. */
  @Override
  public List<Processor> lastProcessors() {
    if (wrapped.isEmpty()) return Collections.emptyList();
    return unchecked(() -> {
      Object collecting = gradle.create("processing.SupportedOptionsCollectingProcessor");
      for (Processor processor : wrapped) Reflection.call(collecting, "addProcessor", processor);
      return Collections.singletonList(collecting);
    });
  }

  private interface Reflective {
    Object get() throws ReflectiveOperationException;
  }

  @SuppressWarnings("unchecked")
  private static <T> T unchecked(Reflective work) {
    try {
      return (T) work.get();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
