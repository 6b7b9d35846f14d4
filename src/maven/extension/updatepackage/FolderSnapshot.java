package updatepackage;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some folders held, so that Maven's compiler can start from there whatever a killed engine left. */
final class FolderSnapshot {
  private final List<File> roots;
  private final Set<File> known;

  FolderSnapshot(List<File> roots) {
    this.roots = roots;
    this.known = new HashSet<>(contents());
  }

  void removeNewFiles() {
    for (File file : contents()) {
      if (!known.contains(file)) file.delete();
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
