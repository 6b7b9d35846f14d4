package updatepackage.lookups;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Knows trees by name, because this Java 8 program also meets those of later JDKs. */
final class TreeKinds {

  /** Those whose lookups the scanner either records or knows to be none. */
  private static final String UNDERSTOOD_NAMES =
    "AnnotatedType Annotation AnyPattern ArrayAccess ArrayType Assert Assignment Binary BindingPattern Block Break" +
    " Case Catch Class CompoundAssignment ConditionalExpression ConstantCaseLabel Continue DefaultCaseLabel" +
    " DoWhileLoop EmptyStatement EnhancedForLoop Erroneous ExpressionStatement ForLoop Identifier If" +
    " InstanceOf IntersectionType LabeledStatement LambdaExpression Literal MemberReference MemberSelect" +
    " Method MethodInvocation Modifiers NewArray NewClass ParameterizedType Parenthesized PatternCaseLabel" +
    " PrimitiveType Return Switch SwitchExpression Synchronized Throw Try TypeCast TypeParameter Unary" +
    " UnionType Variable WhileLoop Wildcard Yield";

  private static final Set<Tree.Kind> UNDERSTOOD = kindsNamed(UNDERSTOOD_NAMES);
  private static final Set<Tree.Kind> SWITCHES = kindsNamed("Switch SwitchExpression");

  private static Set<Tree.Kind> kindsNamed(String names) {
    List<String> wanted = Arrays.asList(names.split(" "));
    Set<Tree.Kind> kinds = EnumSet.noneOf(Tree.Kind.class);
    for (Tree.Kind kind : Tree.Kind.values()) {
      String name = kind.asInterface() == null ? "" : kind.asInterface().getName();
      if (wanted.contains(name.substring(name.lastIndexOf('.') + 1).replace("Tree", ""))) kinds.add(kind);
    }
    return kinds;
  }

  static boolean isUnderstood(Tree.Kind kind) {
    // The null check that javac adds to outer.new Inner() has no kind.
    return kind == null || kind == Tree.Kind.OTHER || UNDERSTOOD.contains(kind);
  }

  static boolean isSwitch(Tree.Kind kind) {
    return SWITCHES.contains(kind);
  }

  static List<Tree> childrenOf(Tree tree) {
    List<Tree> children = new ArrayList<>();
    tree.accept(
      new TreeScanner<Void, Void>() {
        @Override
        public Void scan(Tree child, Void unused) {
          if (child != null) children.add(child);
          return null;
        }
      },
      null
    );
    return children;
  }
}
