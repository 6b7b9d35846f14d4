package updatepackage.javac;

import com.sun.source.tree.CompilationUnitTree;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import updatepackage.lookups.Unit;
import updatepackage.wire.Request;

/** Lets javac only read the sources that, once processors are done, are just as the request knows them. */
final class UnitFilter {

  private static final int DIGEST_LENGTH = 22;

  private final Compilation compilation;
  private final Map<Unit, CompilationUnitTree> undecided = new HashMap<>();
  private final Set<String> skipped = new HashSet<>();

  UnitFilter(Compilation compilation) {
    this.compilation = compilation;
  }

  void parsed(Unit unit, CompilationUnitTree tree) {
    undecided.put(unit, tree);
  }

  /** Call it when javac has queued the sources. */
  void apply() {
    Request request = compilation.request;
    Set<String> given = new HashSet<>();
    for (String source : request.all("source")) given.add(absolute(source));
    Map<String, String> known = new HashMap<>();
    for (int at = 0; at < request.all("known").size(); at++) {
      known.put(absolute(request.all("known").get(at)), request.all("known-as").get(at));
    }
    boolean mayBeRewritten = compilation.processors.mayUseInternals();
    Set<Unit> unchanged = new HashSet<>();
    for (Map.Entry<Unit, CompilationUnitTree> entry : undecided.entrySet()) {
      Unit unit = entry.getKey();
      String file = absolute(unit.file);
      if (mayBeRewritten) unit.treeDigest = digest(entry.getValue().toString().getBytes(StandardCharsets.UTF_8));
      if (!known.containsKey(file)) continue;
      String now = (given.contains(file) ? "" : digestOfFile(file)) + unit.treeDigest;
      if (now.equals(known.get(file))) unchanged.add(unit);
    }
    undecided.clear();
    for (Unit unit : unchanged) skipped.add(unit.file);
    if (skipped.isEmpty()) return;
    try {
      compilation.internals.dropFromQueue(file -> skipped.contains(file.getName()));
      for (Unit unit : unchanged) unit.skip();
    } catch (ReflectiveOperationException refused) {
      // Then all are compiled, and the result says so.
    }
  }

  private static String absolute(String file) {
    return new File(file).getAbsoluteFile().toURI().normalize().getPath();
  }

  private static String digestOfFile(String file) {
    try {
      return digest(Files.readAllBytes(new File(file).toPath()));
    } catch (IOException unreadable) {
      return "?";
    }
  }

  /** As base/digest.ts. */
  private static String digest(byte[] bytes) {
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(bytes);
      return Base64.getUrlEncoder().encodeToString(sum).substring(0, DIGEST_LENGTH);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
