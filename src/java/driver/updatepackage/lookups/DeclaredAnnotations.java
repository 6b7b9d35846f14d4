package updatepackage.lookups;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;

/** The annotations that a round of processing finds in one source's classes, in the order that it finds them. */
public final class DeclaredAnnotations {

  final Set<String> names = new LinkedHashSet<>();
  private final Symbols symbols;

  public DeclaredAnnotations(Symbols symbols) {
    this.symbols = symbols;
  }

  void addAllIn(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      names.add(symbols.nameOf(Symbols.classOf(annotation.getAnnotationType())));
    }
    if (element instanceof Parameterizable) ((Parameterizable) element).getTypeParameters().forEach(this::addAllIn);
    if (element instanceof TypeElement) element.getEnclosedElements().forEach(this::addAllIn);
    if (element instanceof ExecutableElement) ((ExecutableElement) element).getParameters().forEach(this::addAllIn);
  }
}
