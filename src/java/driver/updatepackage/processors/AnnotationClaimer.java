package updatepackage.processors;

import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Comes last, and keeps javac from calling an annotation unclaimed only because its processor is left out. */
public final class AnnotationClaimer extends OptionClaimer {

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
