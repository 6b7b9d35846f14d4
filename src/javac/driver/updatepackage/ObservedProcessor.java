package updatepackage;

import static updatepackage.Reflection.forward;
import static updatepackage.Reflection.proxy;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.annotation.Inherited;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Completion;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;

/** Stands in for a processor, to see which sources wake it and which files it makes from them. */
public final class ObservedProcessor implements Processor {
  private final Compilation compilation = Compilation.CURRENT.get();
  private final Processor processor;
  private final Set<String> options = new TreeSet<>();
  private final Set<String> origins = new TreeSet<>();
  private final Set<String> heritableOrigins = new TreeSet<>();
  private final List<Object> created = new ArrayList<>();
  private final Set<String> askedTypes = new TreeSet<>();
  private Trees trees;
  private boolean isWrapped;
  private boolean readsRoots;

  public ObservedProcessor() throws ReflectiveOperationException, IOException {
    processor = compilation.processors.loadNext(this);
  }

  @Override
  public void init(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
    if (compilation.request.all("unwrapped").contains(processor.getClass().getName())) {
      processor.init(environment);
      return;
    }
    isWrapped = true;
    Filer filer = proxy(Filer.class, (self, method, arguments) -> file(environment.getFiler(), method, arguments));
    Elements elements =
        proxy(
            Elements.class,
            (self, method, arguments) -> {
              if (method.getName().equals("getTypeElement")) askedTypes.add(arguments[arguments.length - 1].toString());
              return forward(environment.getElementUtils(), method, arguments);
            });
    processor.init(
        proxy(
            ProcessingEnvironment.class,
            (self, method, arguments) -> {
              if (method.getName().equals("getFiler")) return filer;
              return method.getName().equals("getElementUtils") ? elements : forward(environment, method, arguments);
            }));
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    boolean wantsAll = processor.getSupportedAnnotationTypes().contains("*");
    if (wantsAll) addFilesOf(round.getRootElements(), origins);
    for (TypeElement annotation : annotations) {
      Set<? extends Element> annotated = round.getElementsAnnotatedWith(annotation);
      addFilesOf(annotated, origins);
      if (isInherited(annotation)) addFilesOf(annotated, heritableOrigins);
    }
    if (!isWrapped) return processor.process(annotations, round);
    InvocationHandler watcher =
        (self, method, arguments) -> {
          readsRoots |= !wantsAll && method.getName().equals("getRootElements");
          return forward(round, method, arguments);
        };
    return processor.process(annotations, proxy(RoundEnvironment.class, watcher));
  }

  private static boolean isInherited(TypeElement annotation) {
    for (AnnotationMirror mirror : annotation.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().toString().equals(Inherited.class.getName())) return true;
    }
    return false;
  }

  private Object file(Filer filer, Method method, Object[] arguments) throws Throwable {
    if (method.getName().equals("getResource")) {
      String folder = arguments[1].toString().replace('.', '/');
      compilation.processors.resources.add(folder.isEmpty() ? arguments[2].toString() : folder + "/" + arguments[2]);
    }
    Object result = forward(filer, method, arguments);
    if (method.getName().startsWith("create")) {
      Element[] from = (Element[]) arguments[arguments.length - 1];
      Set<String> files = new TreeSet<>();
      if (from != null) addFilesOf(Arrays.asList(from), files);
      created.add(new Json().with("file", ((FileObject) result).getName()).with("origins", files));
    }
    return result;
  }

  private void addFilesOf(Iterable<? extends Element> elements, Set<String> files) {
    for (Element element : elements) {
      if (element == null) continue;
      TypeElement around = element instanceof TypeElement ? (TypeElement) element : Symbols.classAround(element);
      TreePath path = trees.getPath(around == null ? element : Symbols.topLevelOf(around));
      if (path != null) files.add(path.getCompilationUnit().getSourceFile().getName());
    }
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> supported = processor.getSupportedOptions();
    options.addAll(supported);
    return supported;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      Element element, AnnotationMirror annotation, ExecutableElement member, String text) {
    return processor.getCompletions(element, annotation, member, text);
  }

  Json describe() {
    return new Json()
        .with("name", processor.getClass().getName())
        .with("options", options)
        .with("origins", origins)
        .with("heritableOrigins", heritableOrigins)
        .with("created", created)
        .with("askedTypes", askedTypes)
        .with("readsRoots", readsRoots);
  }
}
