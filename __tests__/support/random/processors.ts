/** Annotation processors for a random project. Each reads in another way, and none declares anything. */
import type { Step } from '../scenario.js';
import { Dice } from './dice.js';
import { LIBRARY } from './model.js';

/** Runs in the first round. `roots` are the top-level classes, and `text` becomes a resource. */
const WAYS: Readonly<Record<string, string>> = {
  // All that the declarations show, and that of their supertypes.
  Describer: `for (TypeElement type : roots) for (Element member : elements.getAllMembers(type)) {
      if (member.getEnclosingElement().toString().startsWith("java.")) continue;
      text.add(type + " " + member.getModifiers() + member.getAnnotationMirrors() + member.asType() + member + elements.getDocComment(member));
      if (member instanceof VariableElement) text.add(member + "=" + ((VariableElement) member).getConstantValue());
      if (member instanceof ExecutableElement) text.add(member + "" + ((ExecutableElement) member).getParameters());
    }`,
  // A source for each class, which uses that class, and an index that a hand-written source uses.
  Generator: `int sum = 0;
    for (TypeElement type : roots) {
      if (type.toString().startsWith("z.")) continue;
      StringBuilder code = new StringBuilder("package " + elements.getPackageOf(type) + "; @SuppressWarnings({\\"all\\", \\"deprecation\\", \\"removal\\", \\"auxiliaryclass\\"}) class " + type.getSimpleName() + "_ {");
      for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
        sum++;
        if (field.getModifiers().contains(Modifier.STATIC) && !field.getModifiers().contains(Modifier.PRIVATE))
          code.append(" Object v" + field + " = " + type.getSimpleName() + "." + field + ";");
      }
      write(filer.createSourceFile(type + "_"), code + " }");
    }
    write(filer.createSourceFile("z.Index"), "package z; class Index { static final int SUM = " + sum + "; }");`,
  // The bodies of some classes.
  TreeReader: `for (TypeElement type : roots)
      if (type.getSimpleName().toString().hashCode() % 3 == 0) text.add(com.sun.source.util.Trees.instance(processingEnv).getTree(type).toString());`,
  // A package of the library, and classes that may not exist.
  Lister: `PackageElement library = elements.getPackageElement("${LIBRARY}");
    if (library != null) for (Element type : library.getEnclosedElements()) text.add(type + "" + type.getModifiers() + type.getEnclosedElements());
    for (TypeElement type : roots) text.add(type + " " + elements.getTypeElement("${LIBRARY}." + type.getSimpleName()));`,
  // The members of a few classes, and the heads of all.
  Sampler: `for (TypeElement type : roots) {
      text.add(type + " " + type.getModifiers() + type.getAnnotationMirrors() + type.getSuperclass() + type.getInterfaces());
      if (type.getSimpleName().toString().hashCode() % 5 == 0) for (Element member : elements.getAllMembers(type))
        text.add(type + " " + member + member.getAnnotationMirrors() + (member instanceof VariableElement ? ((VariableElement) member).getConstantValue() : ""));
    }`,
  // Which annotations occur, and where some of them do.
  Finder: `for (TypeElement annotation : found) {
      text.add(annotation.toString());
      if (annotation.toString().length() % 2 == 0)
        for (Element marked : round.getElementsAnnotatedWith(annotation)) text.add(marked.getEnclosingElement() + " " + marked + marked.asType());
    }`,
  // It fails the build for what is in another file.
  Judge: `int count = 0;
    for (TypeElement type : roots) count += type.getEnclosedElements().size();
    if (count % 7 == 0) processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "seven", roots.iterator().next());`,
};

function processor(name: string): string {
  return `package way;
import java.io.*; import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*;
import javax.lang.model.element.*; import javax.lang.model.util.*; import javax.tools.*;
@SupportedAnnotationTypes("*") public class ${name} extends AbstractProcessor {
  boolean isDone;
  public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
  void write(FileObject file, String text) throws IOException { try (Writer out = file.openWriter()) { out.write(text); } }
  public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
    if (isDone) return false;
    isDone = true;
    Set<TypeElement> roots = ElementFilter.typesIn(round.getRootElements());
    Elements elements = processingEnv.getElementUtils();
    Filer filer = processingEnv.getFiler();
    Set<String> text = new TreeSet<>();
    try {
      ${WAYS[name]}
      write(filer.createResource(StandardLocation.CLASS_OUTPUT, "", "${name}.txt"), String.join("\\n", text));
    } catch (IOException | RuntimeException failure) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, failure.getClass().getName());
    }
    return false;
  }
}
`;
}

/** The same steps with some of the processors, which the seed chooses. */
export function withProcessors(steps: readonly Step[], seed: number): Step[] {
  const dice = new Dice(seed);
  const names = dice.shuffled(Object.keys(WAYS)).slice(0, dice.between(1, 3));
  const more: [string, string][] = [
    ...names.map((name): [string, string] => [`proc/way/${name}.java`, processor(name)]),
    ['proc/META-INF/services/javax.annotation.processing.Processor', names.map(name => `way.${name}\n`).join('')],
  ];
  if (names.includes('Generator')) more.push(['src/z/User.java', 'package z; class User { int sum = Index.SUM; }\n']);
  return steps.map(step => ({
    ...step,
    args: [...step.args, '-Xlint:-processing'],
    files: new Map([...step.files, ...more]),
  }));
}
