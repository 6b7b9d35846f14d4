import path from 'node:path';
import { withDependencies } from '../../scripts/machine/central.js';

export const ERROR_PRONE = 'com.google.errorprone:error_prone_core:2.42.0';

const PACKAGES = ['api', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util', 'code', 'comp'];
export const OPENS = PACKAGES.map(name => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);

/** javac's options for running Error Prone, with these further entries on the processor path. */
export function errorProne(flags: string, ...more: string[]): string[] {
  const entries = [...more, ...withDependencies(ERROR_PRONE)].join(path.delimiter);
  const policy = ['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-XDaddTypeAnnotationsToSymbol=true'];
  return [...OPENS.map(flag => `-J${flag}`), ...policy, `-Xplugin:ErrorProne ${flags}`, '-processorpath', entries];
}

export function optionsToCompileCheck(): string[] {
  const exports = OPENS.map(flag => flag.replace('opens', 'exports'));
  return ['-proc:none', ...exports, '-cp', withDependencies(ERROR_PRONE).join(path.delimiter)];
}

/**
 * The files of a check called Nosy. It runs the code for each top-level class `own`, and warns of whatever that adds to
 * `seen`. `state` is Error Prone's, and `find` gives a class by its name or null.
 */
export function nosyCheck(code: string, members = ''): Record<string, string> {
  return {
    'META-INF/services/com.google.errorprone.bugpatterns.BugChecker': 'q.Nosy',
    'q/Nosy.java': `package q;
      import com.google.errorprone.*; import com.google.errorprone.bugpatterns.BugChecker; import com.google.errorprone.matchers.*;
      import com.google.errorprone.suppliers.*; import com.google.errorprone.util.ASTHelpers; import com.sun.source.tree.*;
      import com.sun.source.util.*; import com.sun.tools.javac.api.JavacTrees; import com.sun.tools.javac.code.*;
      import com.sun.tools.javac.code.Symbol.*; import java.nio.file.*; import java.util.*;
      @BugPattern(summary = "Nosy", severity = BugPattern.SeverityLevel.WARNING)
      public class Nosy extends BugChecker implements BugChecker.ClassTreeMatcher {
        static ClassSymbol find(String name, VisitorState state) { return (ClassSymbol) state.getSymbolFromString(name); }
        public Description matchClass(ClassTree tree, VisitorState state) {
          ClassSymbol own = ASTHelpers.getSymbol(tree);
          if (!(own.owner instanceof PackageSymbol)) return Description.NO_MATCH;
          List<Object> seen = new ArrayList<>();
          try { ${code} } catch (Exception failure) { throw new IllegalStateException(failure); }
          return seen.isEmpty() ? Description.NO_MATCH : buildDescription(tree).setMessage(seen.toString().replaceAll("\\\\s+", " ")).build();
        }
        ${members}
      }`,
  };
}

/** The files of a plugin called Spy. It runs the code for each top-level class `own`, with `seen` as above. */
export function spyPlugin(code: string): Record<string, string> {
  return {
    'META-INF/services/com.sun.source.util.Plugin': 'q.Spy',
    'q/Spy.java': `package q;
      import com.sun.source.util.*; import java.nio.file.*; import java.util.*; import javax.lang.model.element.*; import javax.tools.*;
      public class Spy implements Plugin {
        public String getName() { return "Spy"; }
        public void init(JavacTask task, String... words) {
          task.addTaskListener(new TaskListener() {
            public void started(TaskEvent event) {}
            public void finished(TaskEvent event) {
              TypeElement own = event.getTypeElement();
              if (event.getKind() != TaskEvent.Kind.ANALYZE || own == null || Trees.instance(task).getTree(own) == null) return;
              List<Object> seen = new ArrayList<>();
              try { ${code} } catch (Exception failure) { throw new IllegalStateException(failure); }
              Trees trees = Trees.instance(task);
              if (!seen.isEmpty()) trees.printMessage(Diagnostic.Kind.WARNING, seen.toString(), trees.getTree(own), event.getCompilationUnit());
            }
          });
        }
      }`,
  };
}
