package updatepackage.lookups;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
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

  private String nameOf(AnnotationMirror annotation) {
    return symbols.nameOf(Symbols.classOf(annotation.getAnnotationType()));
  }

  /** A round also finds the repeated annotations in a container. */
  private void addContained(AnnotationMirror container, Object value) {
    if (!(value instanceof List)) return;
    for (Object item : (List<?>) value) {
      if (item instanceof AnnotationMirror) names.add(nameOf(container) + " " + nameOf((AnnotationMirror) item));
    }
  }

  void addAllIn(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      names.add(nameOf(annotation));
      for (AnnotationValue value : annotation.getElementValues().values()) addContained(annotation, value.getValue());
    }
    if (element instanceof Parameterizable) ((Parameterizable) element).getTypeParameters().forEach(this::addAllIn);
    if (element instanceof TypeElement) element.getEnclosedElements().forEach(this::addAllIn);
    if (element instanceof ExecutableElement) ((ExecutableElement) element).getParameters().forEach(this::addAllIn);
  }
}
