package updatepackage.processors;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Sends the watched calls of one class through relays. No instruction moves, so jumps and frames stay valid. */
final class CallSites {

  /** By opcode. A 0 marks those whose length varies. */
  private static final String LENGTHS =
    "1111111111111111" +
    "2323322222111111" +
    "1111111111111111" +
    "1111112222211111" +
    "1111111111111111" +
    "1111111111111111" +
    "1111111111111111" +
    "1111111111111111" +
    "1111311111111111" +
    "1111111113333333" +
    "3333333332001111" +
    "1133333335532311" +
    "3311043355";
  private static final int IINC = 132;
  private static final int FIRST_JUMP = 153;
  private static final int TABLESWITCH = 170;
  private static final int LOOKUPSWITCH = 171;
  private static final int WIDE = 196;
  private static final int FIRST_LATE_JUMP = 198;
  private static final int HANDLE_OF_STATIC = 6;
  /** By the kind of a method handle. */
  private static final int[] OPCODES = {
    0,
    0,
    0,
    0,
    0,
    Relays.INVOKEVIRTUAL,
    Relays.INVOKESTATIC,
    0,
    Relays.INVOKESPECIAL,
    Relays.INVOKEINTERFACE,
  };
  private static final int INTERFACE = 0x200;
  private static final int JAVA_8 = 52;

  private final ByteBuffer bytes;
  private final ConstantPool pool;
  private final Calls calls;
  /** By constant. */
  private final Map<Integer, String> watched = new HashMap<>();
  private final Set<String> missed = new TreeSet<>();
  private Relays relays;
  private final Set<String> memberNames = new TreeSet<>();

  private CallSites(byte[] original, Calls calls) {
    this.bytes = ByteBuffer.wrap(original.clone());
    this.pool = new ConstantPool(bytes);
    this.calls = calls;
  }

  /** What cannot be relayed is reported with unknown arguments, at the latest when the class is first used. */
  static byte[] relayed(byte[] original, Calls calls) {
    try {
      return new CallSites(original, calls).rewrite();
    } catch (IOException | RuntimeException unreadable) {
      calls.missed(Calls.ANY);
      return original;
    }
  }

  private byte[] rewrite() throws IOException {
    findWatched();
    boolean isInterface = (bytes.getChar(pool.end) & INTERFACE) != 0;
    if (watched.isEmpty() || (isInterface && bytes.getChar(6) < JAVA_8)) {
      watched.values().forEach(calls::missed);
      return bytes.array();
    }
    relays = new Relays(pool, bytes.getChar(pool.end + 2), isInterface, calls.id);
    int methodsAt = visitMembers(pool.end + 8 + 2 * bytes.getChar(pool.end + 6));
    int attributesAt = visitMembers(methodsAt);
    relayHandles(attributesAt);
    if (memberNames.contains("<clinit>") || isInterface) missed.forEach(calls::missed);
    else if (!missed.isEmpty()) relays.addInitializer(missed);
    bytes.putChar(methodsAt, (char) (bytes.getChar(methodsAt) + relays.count()));

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    pool.writeTo(new DataOutputStream(file));
    file.write(bytes.array(), pool.end, attributesAt - pool.end);
    relays.methods.writeTo(file);
    file.write(bytes.array(), attributesAt, bytes.capacity() - attributesAt);
    return file.toByteArray();
  }

  private void findWatched() throws IOException {
    for (int index = 1; index < pool.size(); index++) {
      if (pool.tagOf(index) != ConstantPool.METHOD && pool.tagOf(index) != ConstantPool.INTERFACE_METHOD) continue;
      String owner = pool.className(pool.ownerOf(index));
      if (!Calls.isOfPlatform(owner)) continue;
      String call = owner + "." + pool.nameOf(index);
      if (calls.isWatched(call + pool.descriptorOf(index))) watched.put(index, call);
    }
  }

  /** Method references. */
  private void relayHandles(int attributesAt) throws IOException {
    // A serialized reference names its method, and the class would refuse a relay's name.
    boolean maySerialize = memberNames.contains("$deserializeLambda$");
    for (int index = 1; index < pool.size(); index++) {
      if (pool.tagOf(index) != ConstantPool.METHOD_HANDLE) continue;
      int at = pool.startOf(index);
      int opcode = OPCODES[bytes.get(at)];
      int target = bytes.getChar(at + 1);
      if (!watched.containsKey(target)) continue;
      if (opcode == 0 || maySerialize || capturesOtherType(index, pool.className(pool.ownerOf(target)), attributesAt)) {
        missed.add(watched.get(target));
      } else {
        bytes.put(at, (byte) HANDLE_OF_STATIC).putChar(at + 1, (char) relays.to(target, opcode));
      }
    }
  }

  /** A reference may capture a subtype as its receiver, but not as the first argument of a relay. */
  private boolean capturesOtherType(int handle, String owner, int attributesAt) throws IOException {
    int table = attributesAt + 2;
    while (!pool.text(bytes.getChar(table)).equals("BootstrapMethods")) table += 6 + bytes.getInt(table + 2);
    for (int index = 1; index < pool.size(); index++) {
      if (pool.tagOf(index) != ConstantPool.INVOKE_DYNAMIC) continue;
      int entry = table + 8;
      for (int before = bytes.getChar(pool.startOf(index)); before > 0; before--) entry +=
        4 + 2 * bytes.getChar(entry + 2);
      boolean isOfHandle = bytes.getChar(entry + 2) > 1 && bytes.getChar(entry + 6) == handle;
      String captured = pool.descriptorOf(index);
      if (isOfHandle && !captured.startsWith("()") && !captured.startsWith("(L" + owner + ";")) return true;
    }
    return false;
  }

  /** Returns where the fields or the methods end. */
  private int visitMembers(int start) throws IOException {
    int at = start + 2;
    for (int members = bytes.getChar(start); members > 0; members--) {
      memberNames.add(pool.text(bytes.getChar(at + 2)));
      int attributes = bytes.getChar(at + 6);
      for (at += 8; attributes > 0; attributes--, at += 6 + bytes.getInt(at + 2)) {
        if (pool.text(bytes.getChar(at)).equals("Code")) visitCode(at + 14, bytes.getInt(at + 10));
      }
    }
    return at;
  }

  private void visitCode(int start, int length) throws IOException {
    // The objects that await their constructor. After a jump, a frame names them, so they must stay.
    Deque<Integer> made = new ArrayDeque<>();
    for (int at = start, next; at < start + length; at = next) {
      int opcode = bytes.get(at) & 0xff;
      next = at + lengthOf(opcode, at, start);
      if ((opcode >= FIRST_JUMP && opcode <= LOOKUPSWITCH) || opcode >= FIRST_LATE_JUMP) made.clear();
      if (opcode == Relays.NEW) made.push(at);
      if (opcode < Relays.INVOKEVIRTUAL || opcode > Relays.INVOKEINTERFACE) continue;
      int target = bytes.getChar(at + 1);
      boolean isConstructor = opcode == Relays.INVOKESPECIAL && pool.nameOf(target).equals("<init>");
      Integer creation = isConstructor ? made.poll() : null;
      if (!watched.containsKey(target)) continue;
      if (opcode == Relays.INVOKESPECIAL && !eraseCreation(creation, target)) {
        missed.add(watched.get(target));
        continue;
      }
      int relay = relays.to(target, opcode);
      Arrays.fill(bytes.array(), at, next, (byte) 0);
      bytes.put(at, (byte) Relays.INVOKESTATIC).putChar(at + 1, (char) relay);
    }
  }

  private boolean eraseCreation(Integer at, int constructor) {
    if (
      at == null || bytes.getChar(at + 1) != pool.ownerOf(constructor) || bytes.get(at + 3) != Relays.DUP
    ) return false;
    Arrays.fill(bytes.array(), at, at + 4, (byte) 0);
    return true;
  }

  private int lengthOf(int opcode, int at, int start) {
    int table = start + ((at - start + 4) & ~3);
    switch (opcode) {
      case TABLESWITCH:
        return table + 16 + 4 * (bytes.getInt(table + 8) - bytes.getInt(table + 4)) - at;
      case LOOKUPSWITCH:
        return table + 8 + 8 * bytes.getInt(table + 4) - at;
      case WIDE:
        return (bytes.get(at + 1) & 0xff) == IINC ? 6 : 4;
      default:
        return LENGTHS.charAt(opcode) - '0';
    }
  }
}
