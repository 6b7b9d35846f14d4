package updatepackage.processors;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The methods that are added to a class. Each shows its arguments to {@link Calls}, and then makes one call. */
final class Relays {

  static final int INVOKEVIRTUAL = 182;
  static final int INVOKESPECIAL = 183;
  static final int INVOKESTATIC = 184;
  static final int INVOKEINTERFACE = 185;
  static final int NEW = 187;
  static final int DUP = 89;
  private static final int BIPUSH = 16;
  private static final int LDC_W = 19;
  private static final int ILOAD = 21;
  private static final int AASTORE = 83;
  private static final int IRETURN = 172;
  private static final int ANEWARRAY = 189;
  private static final int PRIVATE_STATIC_SYNTHETIC = 0x100a;
  private static final Pattern TYPE = Pattern.compile("\\[*(L[^;]+;|[A-Z])");

  final ByteArrayOutputStream methods = new ByteArrayOutputStream();
  private final Map<Integer, Integer> byTarget = new HashMap<>();
  private final ConstantPool pool;
  private final int thisClass;
  private final int referenceTag;
  private final String listener;
  private int count;

  Relays(ConstantPool pool, int thisClass, boolean isInterface, String listener) {
    this.pool = pool;
    this.thisClass = thisClass;
    this.referenceTag = isInterface ? ConstantPool.INTERFACE_METHOD : ConstantPool.METHOD;
    this.listener = listener;
  }

  int count() {
    return count;
  }

  /** The constant of a static method that takes what the call takes. For a constructor, it returns the object. */
  int to(int target, int opcode) throws IOException {
    if (!byTarget.containsKey(target)) byTarget.put(target, add(target, opcode));
    return byTarget.get(target);
  }

  private int add(int target, int opcode) throws IOException {
    String owner = pool.className(pool.ownerOf(target));
    List<String> parameters = new ArrayList<>();
    if (opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE) parameters.add("L" + owner + ";");
    for (Matcher type = TYPE.matcher(pool.descriptorOf(target)); type.find(); ) parameters.add(type.group());
    String returned = parameters.remove(parameters.size() - 1);
    if (opcode == INVOKESPECIAL) returned = "L" + owner + ";";

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream code = new DataOutputStream(bytes);
    announce(code, owner + "." + pool.nameOf(target), parameters);
    if (opcode == INVOKESPECIAL) {
      instruction(code, NEW, pool.ownerOf(target));
      code.write(DUP);
    }
    int slots = 0;
    for (String type : parameters) slots = load(code, type, slots);
    instruction(code, opcode, target);
    if (opcode == INVOKEINTERFACE) code.writeShort(slots << 8);
    code.write(IRETURN + sortOf(returned));

    String name = "relay$" + target;
    String descriptor = "(" + String.join("", parameters) + ")" + returned;
    addMethod(name, descriptor, bytes, slots);
    return pool.addMethod(referenceTag, thisClass, name, descriptor);
  }

  /** Reports these calls when the class is first used. */
  void addInitializer(Iterable<String> missed) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream code = new DataOutputStream(bytes);
    for (String call : missed) announce(code, Calls.MISSED + call, new ArrayList<>());
    code.write(IRETURN + sortOf("V"));
    addMethod("<clinit>", "()V", bytes, 0);
  }

  private void addMethod(String name, String descriptor, ByteArrayOutputStream code, int slots) throws IOException {
    DataOutputStream method = new DataOutputStream(methods);
    for (int word : new int[] {
      PRIVATE_STATIC_SYNTHETIC,
      pool.addText(name),
      pool.addText(descriptor),
      1,
      pool.addText("Code"),
    }) {
      method.writeShort(word);
    }
    method.writeInt(12 + code.size());
    method.writeShort(slots + 6);
    method.writeShort(slots);
    method.writeInt(code.size());
    code.writeTo(method);
    method.writeInt(0); // No handlers, and no attributes.
    count++;
  }

  private void announce(DataOutputStream code, String call, List<String> parameters) throws IOException {
    instruction(code, LDC_W, pool.add(ConstantPool.STRING, pool.addText(listener)));
    instruction(code, LDC_W, pool.add(ConstantPool.STRING, pool.addText(call)));
    code.write(new byte[] { BIPUSH, (byte) parameters.size() });
    instruction(code, ANEWARRAY, pool.add(ConstantPool.CLASS, pool.addText("java/lang/Object")));
    for (int index = 0, slot = 0; index < parameters.size(); slot += sizeOf(parameters.get(index++))) {
      if (parameters.get(index).length() == 1) continue;
      code.write(new byte[] { DUP, BIPUSH, (byte) index });
      load(code, parameters.get(index), slot);
      code.write(AASTORE);
    }
    int calls = pool.add(ConstantPool.CLASS, pool.addText(Calls.class.getName().replace('.', '/')));
    String descriptor = "(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/Object;)V";
    instruction(code, INVOKESTATIC, pool.addMethod(ConstantPool.METHOD, calls, "hear", descriptor));
  }

  private static void instruction(DataOutputStream code, int opcode, int constant) throws IOException {
    code.write(opcode);
    code.writeShort(constant);
  }

  /** Returns the next slot. */
  private static int load(DataOutputStream code, String type, int slot) throws IOException {
    code.write(ILOAD + sortOf(type));
    code.write(slot);
    return slot + sizeOf(type);
  }

  /** How far the instruction for a type is from the one for an int. */
  private static int sortOf(String type) {
    return Math.max(0, "IJFDLV".indexOf(type.length() > 1 ? 'L' : type.charAt(0)));
  }

  private static int sizeOf(String type) {
    return type.equals("J") || type.equals("D") ? 2 : 1;
  }
}
