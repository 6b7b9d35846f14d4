package updatepackage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What some folders held, so that Maven's compiler can start from there whatever the engine left. */
final class FolderSnapshot {
  private final List<File> roots;
  private final Set<File> known;
  /** The engine removes those that were generated before, and Maven may have listed them for its compiler. */
  private final Map<File, byte[]> sources = new HashMap<>();

  FolderSnapshot(List<File> roots) throws IOException {
    this.roots = roots;
    this.known = new HashSet<>(contents());
    for (File file : known) {
      if (file.getName().endsWith(".java") && file.isFile()) sources.put(file, Files.readAllBytes(file.toPath()));
    }
  }

  void restore() {
    for (File file : contents()) {
      if (!known.contains(file)) file.delete();
    }
    sources.forEach(FolderSnapshot::putBack);
  }

  private static void putBack(File file, byte[] bytes) {
    try {
      if (!file.exists()) Files.write(file.toPath(), bytes);
    } catch (IOException failure) {
      // Maven's compiler says so, if it needs the file.
    }
  }

  /** Each folder comes after its files. */
  private List<File> contents() {
    List<File> found = new ArrayList<>();
    for (File root : roots) collect(root, found);
    return found;
  }

  private static void collect(File folder, List<File> found) {
    File[] children = folder.listFiles();
    if (children == null) return;
    for (File child : children) {
      if (!Files.isSymbolicLink(child.toPath())) collect(child, found);
      found.add(child);
    }
  }
}
