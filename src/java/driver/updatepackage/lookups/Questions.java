package updatepackage.lookups;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.DocTreePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.tools.FileObject;
import updatepackage.internals.Internals;
import updatepackage.wire.Request;

/**
 * Turns what a checker asks javac into lookups of the source that it is checking. processors/questions.ts lists the
 * calls of each kind.
 */
public final class Questions {

  /** In place of a call whose result the checker keeps for all sources. */
  public static final String FILLS_CACHE = "(cache)";

  private enum Kind {
    MEMBERS,
    FUNCTION,
    NAME,
    SPELLING,
    TREE,
    ANYTHING,
  }

  private final Symbols symbols;
  private final Map<Kind, Pattern> patterns = new EnumMap<>(Kind.class);
  private final Map<String, Optional<Kind>> kinds = new HashMap<>();
  private final Collection<Unit> units;
  /** Those that count for every source. */
  private final Lookups shared;
  private Unit unit;
  private int cachesBeingFilled;

  public Questions(Symbols symbols, Request request, Collection<Unit> units) {
    this.symbols = symbols;
    this.units = units;
    shared = new Lookups(symbols, new ArrayList<>());
    for (Kind kind : Kind.values()) patterns.put(kind, request.pattern("asks-" + kind.name().toLowerCase(Locale.ROOT)));
  }

  /** The checker hears of this source next. */
  public synchronized void turnTo(Unit next) {
    unit = next;
  }

  /** Returns whether the call is a question. The arguments are null where they are not known. */
  public synchronized boolean ask(String call, Object[] arguments) {
    if (call.equals(FILLS_CACHE)) return ++cachesBeingFilled > 0;
    Kind kind = kinds.computeIfAbsent(call, this::kindOf).orElse(null);
    if (kind == null) return false;
    switch (arguments == null ? Kind.ANYTHING : kind) {
      case MEMBERS:
        members(arguments);
        break;
      case FUNCTION:
        for (TypeElement type : classesIn(arguments)) lookups().type(Lookups.FUNCTION, type);
        break;
      case NAME:
        // A checker may remember the answer in any way.
        for (Object name : arguments) {
          if (!(name instanceof CharSequence)) continue;
          if (call.contains("ackage")) shared.packageName(name.toString());
          else shared.className(name.toString());
        }
        for (TypeElement outer : classesIn(arguments)) lookups().type(Lookups.WHOLE, outer);
        break;
      case SPELLING:
        for (Object argument : arguments) spelling(call, argument);
        break;
      case TREE:
        return tree(arguments);
      default:
        lookups().anything(call);
    }
    return true;
  }

  public synchronized void answered(String call, Object answer) {
    if (call.equals(FILLS_CACHE)) {
      cachesBeingFilled--;
    } else if (answer instanceof Element) {
      TypeElement type = Symbols.classAtOrAround((Element) answer);
      if (type != null) lookups().type(Lookups.HEADER, type);
      if (type != null && type != answer) lookups().membersNamed(type, ((Element) answer).getSimpleName().toString());
    } else {
      // It is not known where javac looked in vain.
      lookups().anything(call);
    }
  }

  private Optional<Kind> kindOf(String call) {
    return patterns
      .keySet()
      .stream()
      .filter(kind -> patterns.get(kind).matcher(call).matches())
      .findFirst();
  }

  private Lookups lookups() {
    return unit == null || cachesBeingFilled > 0 ? shared : unit.lookups;
  }

  /** With a name or a member among the arguments, only the members of that name are asked for. */
  private void members(Object[] arguments) {
    Element owner = Internals.ownerOfScope(arguments[0]);
    String name = null;
    for (Object argument : arguments) {
      if (argument instanceof Name) name = symbols.textOf((Name) argument);
      else if (argument instanceof CharSequence) name = argument.toString();
      else if (name == null && Symbols.isMember(argument)) name = symbols.textOf(((Element) argument).getSimpleName());
    }
    if (owner != null) arguments = new Object[] { owner };
    for (Object argument : arguments)
      if (argument instanceof PackageElement) inPackage((PackageElement) argument, name);
    for (TypeElement type : classesIn(arguments)) {
      if (symbols.isPlatform(type)) continue;
      if (name == null) lookups().type(Lookups.WHOLE, type);
      else lookups().membersNamed(type, name);
    }
  }

  private void inPackage(PackageElement element, String name) {
    String packageName = symbols.nameOf(element);
    if (packageName.startsWith("java/")) return;
    if (name == null) lookups().add(Lookups.LISTING, packageName.isEmpty() ? "/" : packageName);
    else lookups().className(packageName.isEmpty() ? name : packageName + "." + name);
  }

  private static List<TypeElement> classesIn(Object[] arguments) {
    List<TypeElement> classes = new ArrayList<>(2);
    for (Object argument : arguments) {
      if (argument instanceof AnnotationMirror) argument = ((AnnotationMirror) argument).getAnnotationType();
      TypeElement type = argument instanceof Element ? Symbols.classAtOrAround((Element) argument) : null;
      if (type != null) classes.add(type);
      if (!(argument instanceof TypeMirror)) continue;
      for (DeclaredType bound : Symbols.boundsOf((TypeMirror) argument)) classes.add(Symbols.classOf(bound));
    }
    return classes;
  }

  /** javac resolves these words as it would in the source. */
  private void spelling(String call, Object argument) {
    if (argument instanceof IdentifierTree) argument = ((IdentifierTree) argument).getName();
    if (argument instanceof DocTreePath) argument = ((DocTreePath) argument).getLeaf().toString();
    if (!(argument instanceof CharSequence)) return;
    if (lookups() == shared) shared.anything(call);
    else for (String name : argument.toString().split("[^\\p{javaJavaIdentifierPart}.]+")) unit.spells(name);
  }

  private boolean tree(Object[] arguments) {
    for (TypeElement type : classesIn(arguments)) lookups().textOf(type);
    for (Object argument : arguments) {
      if (argument instanceof PackageElement) lookups().anyText();
      if (argument instanceof FileObject) return textOf(((FileObject) argument).getName());
    }
    return true;
  }

  /** Any file but a source is one like those that a processor reads. */
  private boolean textOf(String file) {
    if (lookups() != shared && unit.file.equals(file)) return true;
    for (Unit other : units) {
      if (!other.file.equals(file)) continue;
      if (other.topLevels.isEmpty()) lookups().anyText();
      other.topLevels.forEach(lookups()::textOf);
      return true;
    }
    return false;
  }

  @Override
  public synchronized String toString() {
    return shared.toString();
  }
}
