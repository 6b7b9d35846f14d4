package updatepackage;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import javax.lang.model.element.Modifier;

/** Parameter names and final flags: other files copy them, yet a class file need not hold them. */
final class ParameterDigests {
  private static final long FNV_PRIME = 0x100000001b3L;

  private long constructors;
  private long methods;

  void add(MethodTree method) {
    if (method.getParameters().isEmpty() || method.getModifiers().getFlags().contains(Modifier.PRIVATE)) return;
    boolean isConstructor = method.getReturnType() == null;
    long digest = mix(isConstructor ? constructors : methods, method.getName().toString());
    for (VariableTree parameter : method.getParameters()) {
      digest = mix(digest, parameter.getName().toString());
      if (parameter.getModifiers().getFlags().contains(Modifier.FINAL)) digest = mix(digest, "final");
    }
    if (isConstructor) constructors = digest;
    else methods = digest;
  }

  private static long mix(long digest, String word) {
    for (int i = 0; i < word.length(); i++) digest = (digest ^ word.charAt(i)) * FNV_PRIME;
    return (digest ^ ' ') * FNV_PRIME;
  }

  String ofConstructors() {
    return Long.toUnsignedString(constructors, 36);
  }

  String ofMethods() {
    return Long.toUnsignedString(methods, 36);
  }
}
