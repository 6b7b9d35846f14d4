package updatepackage.processors;

import java.util.Collections;
import java.util.List;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;

/**
 * What a build tool puts around javac and its processors, where that can show in the result. By default, nothing. A
 * host's own has a public constructor that takes the build tool's class loader and the request.
 */
public interface Harness {
  default JavaFileManager around(StandardJavaFileManager files) {
    return files;
  }

  default Processor around(Processor processor) {
    return processor;
  }

  /** The parent of the processors' class loader, given javac's. */
  default ClassLoader seenByProcessors(ClassLoader javac) {
    return javac;
  }

  /** Whether the build tool makes all the processors at once, and leaves javac none to look for. */
  default boolean setsProcessors() {
    return false;
  }

  /** The build tool's own processors, which follow those that it has wrapped. */
  default List<Processor> lastProcessors() {
    return Collections.emptyList();
  }
}
