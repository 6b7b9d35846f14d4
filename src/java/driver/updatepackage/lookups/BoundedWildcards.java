package updatepackage.lookups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Finds the declarations with a ? or ? super for a type parameter that has a bound, as in Enum&lt;?&gt;. Such a
 * wildcard takes on that bound in a source, but not, or not always the same one, in a class file. The bound's type
 * variables are filled in only when the source is attributed.
 */
final class BoundedWildcards {

  private static final String HEADER = "#";

  private final Symbols symbols;
  /** Whether to find those with a type variable to fill in, or the others. */
  private final boolean wantsOpenBounds;

  BoundedWildcards(Symbols symbols, boolean wantsOpenBounds) {
    this.symbols = symbols;
    this.wantsOpenBounds = wantsOpenBounds;
  }

  void record(TypeElement type, Lookups lookups) {
    String line = (wantsOpenBounds ? "v " : "u ") + symbols.nameOf(type);
    if (isInAny(Symbols.directSupertypes(type)) || isInBoundsOf(type)) lookups.add(line, HEADER);
    for (Element member : type.getEnclosedElements()) {
      boolean isField = member instanceof VariableElement;
      boolean isFound = isField ? isIn(member.asType()) : isInSignatureOf(member);
      if (!isFound || member.getModifiers().contains(Modifier.PRIVATE)) continue;
      lookups.add(line, (isField ? Lookups.FIELD : Lookups.METHOD) + member.getSimpleName().toString());
    }
  }

  private boolean isInSignatureOf(Element member) {
    if (!(member instanceof ExecutableElement && member.asType() instanceof ExecutableType)) return false;
    ExecutableElement method = (ExecutableElement) member;
    ExecutableType signature = (ExecutableType) method.asType();
    return isIn(signature.getReturnType()) || isInAny(signature.getParameterTypes()) || isInBoundsOf(method);
  }

  private boolean isInBoundsOf(Parameterizable generic) {
    for (TypeParameterElement parameter : generic.getTypeParameters()) {
      if (isIn(boundOf(parameter))) return true;
    }
    return false;
  }

  private boolean isInAny(List<? extends TypeMirror> types) {
    for (TypeMirror type : types) {
      if (isIn(type)) return true;
    }
    return false;
  }

  private boolean isIn(TypeMirror type) {
    // Only JDK 8's wrapper for an annotated type is both. Its users get other bytes from a source than from a class.
    if (type instanceof ArrayType && type instanceof DeclaredType) {
      throw new UnsupportedOperationException("a signature has a type annotation, which on JDK 8 can change its users");
    }
    List<TypeMirror> parts = partsOf(type);
    for (int at = 0; type instanceof DeclaredType && at < parts.size(); at++) {
      TypeMirror argument = parts.get(at);
      boolean isOpen = argument instanceof WildcardType && ((WildcardType) argument).getExtendsBound() == null;
      if (isOpen && hasWantedBound(Symbols.classOf(type), at, (WildcardType) argument)) return true;
    }
    return isInAny(parts);
  }

  private boolean hasWantedBound(TypeElement generic, int position, WildcardType wildcard) {
    List<? extends TypeParameterElement> parameters = generic.getTypeParameters();
    if (position >= parameters.size()) return false;
    TypeMirror bound = boundOf(parameters.get(position));
    boolean isClass = bound instanceof DeclaredType && !(bound instanceof IntersectionType);
    if (isClass && symbols.nameOf(Symbols.classOf(bound)).equals("java/lang/Object")) return false;
    // For a plain ?, the parameter itself is replaced by a capture that is just like it.
    Element harmless = wildcard.getSuperBound() == null ? parameters.get(position) : null;
    return (bound == null || hasVariable(bound, harmless)) == wantsOpenBounds;
  }

  /** The types that this one is written with. A class's type arguments come first. */
  private static List<TypeMirror> partsOf(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>();
    if (type instanceof IntersectionType) {
      parts.addAll(((IntersectionType) type).getBounds());
    } else if (type instanceof DeclaredType) {
      parts.addAll(((DeclaredType) type).getTypeArguments());
      parts.add(((DeclaredType) type).getEnclosingType());
    } else if (type instanceof ArrayType) {
      parts.add(((ArrayType) type).getComponentType());
    } else if (type instanceof WildcardType) {
      Collections.addAll(parts, ((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound());
    }
    return parts;
  }

  private static boolean hasVariable(TypeMirror type, Element harmless) {
    for (TypeMirror part : partsOf(type)) {
      if (hasVariable(part, harmless)) return true;
    }
    return type instanceof TypeVariable && ((TypeVariable) type).asElement() != harmless;
  }

  private static TypeMirror boundOf(TypeParameterElement parameter) {
    return parameter.asType() instanceof TypeVariable ? ((TypeVariable) parameter.asType()).getUpperBound() : null;
  }
}
