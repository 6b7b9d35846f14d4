import { defaultJdk } from './jdks.js';
import { compiled, type Files, under } from './project.js';

/** Options for code that uses javac's own API, which JDK 8 keeps in a jar. */
export const WITH_JAVAC_API = ['-source', '8', '-target', '8', '-cp', `${defaultJdk().home}/lib/tools.jar`];
export const TOOL_PATHS = ['-cp', 'proc', '-processorpath', 'proc'];

/**
 * A folder `proc` with a processor that declares nothing. It runs the code for each class `e` with @p.Mark, where
 * `env` and `round` are javac's, `save` adds to a resource, and `twin` generates a source with these members.
 * `atEnd` runs once in each round, after that.
 */
export async function tool(code: string, { members = '', atEnd = '' } = {}): Promise<Files> {
  const files = await compiled(
    {
      'p/Mark.java': 'package p; public @interface Mark {}',
      'p/Tool.java': `package p;
        import com.sun.source.tree.*; import com.sun.source.util.*; import java.io.*; import java.nio.file.*; import java.util.*;
        import javax.annotation.processing.*; import javax.lang.model.*; import javax.lang.model.element.*; import javax.tools.*;
        @SupportedAnnotationTypes("p.Mark") public class Tool extends AbstractProcessor {
          final StringBuilder seen = new StringBuilder();
          public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
          void save(Object text) { seen.append(text).append('\\n'); }
          void twin(Element e, String members) throws IOException {
            try (Writer w = processingEnv.getFiler().createSourceFile(e + "Twin").openWriter()) {
              w.write("package m; public class " + e.getSimpleName() + "Twin { " + members + " }");
            }
          }
          public boolean process(Set<? extends TypeElement> marks, RoundEnvironment round) {
            ProcessingEnvironment env = processingEnv;
            try {
              for (Element e : round.getElementsAnnotatedWith(Mark.class)) { ${code} }
              ${atEnd}
              if (round.processingOver() && seen.length() > 0)
                try (Writer w = env.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", "seen.txt").openWriter()) { w.append(seen); }
            } catch (Exception x) { throw new IllegalStateException(x); }
            return true;
          }
          ${members}
        }`,
      'META-INF/services/javax.annotation.processing.Processor': 'p.Tool # the only one\n',
    },
    ...WITH_JAVAC_API,
  );
  return under('proc', files);
}

export const MARKED = {
  'src/m/One.java': 'package m; @p.Mark public class One { int one() { return 1; } }',
  'src/m/Two.java': 'package m; @p.Mark public class Two { int two() { return 2; } }',
  'src/z/Idle.java': 'package z; public class Idle { int idle() { return 0; } }',
};
