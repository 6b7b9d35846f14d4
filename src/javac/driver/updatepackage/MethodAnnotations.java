package updatepackage;

import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The annotations that a round of processing finds on one source's methods and constructors. */
final class MethodAnnotations {
  final Set<String> names = new TreeSet<>();
  private final Symbols symbols;

  MethodAnnotations(Symbols symbols) {
    this.symbols = symbols;
  }

  void addAllIn(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement) addAllIn((TypeElement) member);
      if (!(member instanceof ExecutableElement)) continue;
      add(member);
      ((ExecutableElement) member).getTypeParameters().forEach(this::add);
      ((ExecutableElement) member).getParameters().forEach(this::add);
    }
  }

  private void add(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      names.add(symbols.nameOf(Symbols.classOf(annotation.getAnnotationType())));
    }
  }
}
