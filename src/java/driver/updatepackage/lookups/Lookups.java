package updatepackage.lookups;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** The questions that one source asked of other classes. staleness/lookups.ts describes the text form. */
final class Lookups {

  static final char FIELD = ':';
  static final char METHOD = '(';
  static final char METHOD_WITH_FUNCTION = '^';
  static final char MEMBER_TYPE = '.';
  static final char[] NAMESPACES = { FIELD, METHOD, MEMBER_TYPE };

  static final String HEADER = "t";
  static final String FUNCTION = "f";
  static final String EVERYTHING = "a";
  static final String ENUM_CONSTANTS = "e";
  static final String PACKAGE = "p";
  static final String IN_DECLARATION = "d";
  static final String SPELLED_BINARY = "b";
  static final String STATIC_IMPORT = "x";
  static final String EARLY_DEPRECATED = "w";
  static final String WHOLE = "c";
  static final String IN_ANNOTATION = "n";
  static final String LISTING = "l";
  private static final String TEXT = "r";
  private static final String UNBOUNDED = "z";

  private final Symbols symbols;
  private final List<TypeElement> topLevels;
  private final Map<TypeElement, Subject> subjects = new IdentityHashMap<>();
  private final Map<String, Set<String>> lines = new TreeMap<>();
  private final List<Subtype> subtypes = new ArrayList<>();
  private final Set<String> qualifiedNames = new HashSet<>();

  Lookups(Symbols symbols, List<TypeElement> topLevels) {
    this.symbols = symbols;
    this.topLevels = topLevels;
  }

  void add(String line, String word) {
    Set<String> words = lines.get(line);
    if (words == null) lines.put(line, (words = new TreeSet<>()));
    words.add(word);
  }

  private boolean isDeclaredHere(TypeElement type) {
    return topLevels.contains(Symbols.topLevelOf(type));
  }

  /** Null when there is nothing to record: the class is the JDK's, or it has been asked this before. */
  private Subject ask(TypeElement type, String question) {
    Subject subject = subjectOf(type);
    return !subject.isPlatform && subject.asked.add(question) ? subject : null;
  }

  private Subject subjectOf(TypeElement type) {
    Subject subject = subjects.get(type);
    if (subject == null) subjects.put(type, (subject = new Subject(type)));
    return subject;
  }

  void type(String question, TypeElement type) {
    Subject subject = ask(type, question);
    if (subject == null) return;
    if (subject.isDeclaredHere) {
      // This file changes with its own classes, but what they inherit can change alone.
      if (!question.equals(FUNCTION) && !question.equals(EVERYTHING) && !question.equals(WHOLE)) return;
      for (TypeMirror supertype : Symbols.directSupertypes(type)) types(question, supertype);
    }
    subject.recorded.add(question);
  }

  /** javac checks such a use before it has applied every @Deprecated in the sources, and so may not warn of it. */
  void usedEarly(Element element) {
    if (element == null || element instanceof PackageElement || !symbols.isDeprecated(element)) return;
    TypeElement type = Symbols.classAtOrAround(element);
    if (type != null && !isDeclaredHere(type)) add(EARLY_DEPRECATED, symbols.nameOf(type));
  }

  /** With dots, which may also stand before the name of a member class. */
  void className(String name) {
    if (name.startsWith("java.") || !qualifiedNames.add(name) || !SourceVersion.isName(name)) return;
    String candidate = name.replace('.', '/');
    add(HEADER, candidate);
    for (int slash; (slash = candidate.lastIndexOf('/')) > 0; add(HEADER, candidate)) {
      if (Character.isLowerCase(candidate.charAt(candidate.lastIndexOf('/', slash - 1) + 1))) return;
      candidate = candidate.substring(0, slash) + "$" + candidate.substring(slash + 1);
    }
  }

  void packageName(String name) {
    if (name.startsWith("java.") || !SourceVersion.isName(name)) return;
    add(HEADER, name.replace('.', '/') + "/package-info");
    add(PACKAGE, name.replace('.', '/'));
  }

  /** A checker asks the same very often. */
  void membersNamed(TypeElement type, String name) {
    if (!subjectOf(type).namesAsked.add(name)) return;
    for (char namespace : NAMESPACES) member(type, namespace + name);
  }

  void textOf(TypeElement type) {
    if (symbols.isPlatform(type) || isDeclaredHere(type)) return;
    type(HEADER, type);
    add(TEXT, symbols.nameOf(Symbols.topLevelOf(type)));
  }

  void anyText() {
    add(TEXT, "*");
  }

  void anything(String call) {
    add(UNBOUNDED, call.substring(call.lastIndexOf('/') + 1));
  }

  void types(String question, TypeMirror type) {
    for (DeclaredType bound : Symbols.boundsOf(type)) type(question, Symbols.classOf(bound));
  }

  void member(TypeMirror receiver, String key) {
    for (DeclaredType bound : Symbols.boundsOf(receiver)) {
      member(Symbols.classOf(bound), key);
      // An overload that takes a T may have lost only because this argument is no functional interface.
      if (key.charAt(0) != METHOD_WITH_FUNCTION) continue;
      for (TypeMirror argument : bound.getTypeArguments()) {
        types(FUNCTION, argument);
        if (argument instanceof WildcardType) types(FUNCTION, ((WildcardType) argument).getSuperBound());
        if (argument instanceof TypeVariable) types(FUNCTION, ((TypeVariable) argument).getLowerBound());
      }
    }
  }

  void member(TypeElement type, String key) {
    Subject subject = ask(type, key);
    if (subject == null) return;
    if (subject.isDeclaredHere) {
      // Asked of the supertypes, because a class in dead code has no class file that leads to them.
      if (!key.endsWith("<init>")) {
        for (TypeMirror supertype : Symbols.directSupertypes(type)) member(supertype, key);
      }
      if (key.charAt(0) != METHOD_WITH_FUNCTION) return;
    }
    subject.recorded.add(key);
  }

  /** A class, or an intersection when subtype is null, whose supertypes' methods must fit together. */
  void inherits(TypeElement subtype, List<? extends TypeMirror> supertypes, Collection<String> ownMethods) {
    Subtype entry = new Subtype(subtype);
    entry.methods.addAll(ownMethods);
    for (TypeMirror supertype : supertypes) {
      for (DeclaredType bound : Symbols.boundsOf(supertype)) entry.add(Symbols.classOf(bound), true);
    }
    subtypes.add(entry);
  }

  void addPlatformMethodNames() {
    for (Subtype subtype : subtypes) {
      if (subtype.supertypes.isEmpty()) continue;
      for (TypeElement type : subtype.platformSupertypes) subtype.methods.addAll(symbols.methodNamesOf(type));
      subtype.platformSupertypes.clear();
    }
  }

  @Override
  public String toString() {
    Map<String, Set<String>> byClass = new TreeMap<>();
    for (Subject subject : subjects.values()) {
      if (subject.recorded.isEmpty()) continue;
      Set<String> words = new TreeSet<>(subject.recorded);
      Set<String> ofNamesake = byClass.put("m " + subject.name, words);
      if (ofNamesake != null) words.addAll(ofNamesake);
    }
    StringBuilder text = new StringBuilder();
    append(byClass, text);
    append(lines, text);
    for (Subtype subtype : subtypes) {
      if (subtype.supertypes.isEmpty()) continue;
      text
        .append("i ")
        .append(subtype.name)
        .append(subtype.isPublic ? " + " : " - ");
      text.append(String.join(",", subtype.supertypes));
      if (!subtype.platformSupertypes.isEmpty()) text.append(" *");
      for (String method : subtype.methods) text.append(' ').append(method);
      text.append('\n');
    }
    return text.toString();
  }

  private static void append(Map<String, Set<String>> lines, StringBuilder text) {
    for (Map.Entry<String, Set<String>> line : lines.entrySet()) {
      text.append(line.getKey());
      for (String word : line.getValue()) text.append(' ').append(word);
      text.append('\n');
    }
  }

  /** A class that is asked questions: member keys, and the tags above. */
  private final class Subject {

    final String name;
    final boolean isPlatform;
    final boolean isDeclaredHere;
    final Set<String> asked = new HashSet<>();
    final Set<String> namesAsked = new HashSet<>();
    final List<String> recorded = new ArrayList<>();

    Subject(TypeElement type) {
      name = symbols.nameOf(type);
      isPlatform = symbols.isPlatform(type);
      isDeclaredHere = isDeclaredHere(type);
    }
  }

  private final class Subtype {

    final String name;
    final boolean isPublic;
    final Set<String> supertypes = new LinkedHashSet<>();
    final Set<TypeElement> platformSupertypes = new LinkedHashSet<>();
    final Set<TypeElement> seen = new LinkedHashSet<>();
    final Set<String> methods = new TreeSet<>();

    Subtype(TypeElement subtype) {
      name = subtype == null ? "-" : symbols.nameOf(subtype);
      isPublic = subtype != null && subtype.getModifiers().contains(Modifier.PUBLIC);
    }

    void add(TypeElement supertype, boolean direct) {
      if (symbols.isPlatform(supertype)) {
        if (!symbols.nameOf(supertype).equals("java/lang/Object")) platformSupertypes.add(supertype);
        return;
      }
      if (direct) supertypes.add(symbols.nameOf(supertype));
      if (!seen.add(supertype) && !direct) return;
      // A local class may have no class file, so its methods and supertypes count as the subtype's own.
      boolean local = direct && Symbols.isInsideCode(supertype);
      if (local) {
        for (Element member : supertype.getEnclosedElements()) {
          if (member.getKind() == ElementKind.METHOD) methods.add(member.getSimpleName().toString());
        }
      }
      for (TypeMirror above : Symbols.directSupertypes(supertype)) add(Symbols.classOf(above), local);
    }
  }
}
