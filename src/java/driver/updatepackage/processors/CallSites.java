package updatepackage.processors;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Rewrites one class, so that each of its watched calls is shown to {@link Calls} before it is made. */
final class CallSites extends ClassVisitor implements Opcodes {

  private static final int METHOD_CONSTANT = 10;
  private static final int INTERFACE_METHOD_CONSTANT = 11;

  final Calls calls;
  final String className;
  private final boolean isInterface;
  /** For each method that has a watched call, the first local variable that it does not use. */
  private final Map<String, Integer> freeSlots = new HashMap<>();
  /** The methods to add, each with the one that it calls. */
  private final Map<Handle, Handle> relays = new LinkedHashMap<>();

  private CallSites(ClassReader reader, Calls calls) {
    super(ASM9);
    this.calls = calls;
    className = reader.getClassName();
    isInterface = (reader.getAccess() & ACC_INTERFACE) != 0;
  }

  /** A class that cannot be rewritten stays as it is, and may call anything. */
  static byte[] watched(String name, byte[] original, Calls calls) {
    try {
      ClassReader reader = new ClassReader(original);
      CallSites sites = new CallSites(reader, calls);
      if (!sites.mayHaveAny(reader)) return original;
      ClassWriter writer = new ClassWriter(reader, 0);
      sites.cv = writer;
      reader.accept(sites.new Finder(), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      reader.accept(sites, 0);
      return writer.toByteArray();
    } catch (RuntimeException unreadable) {
      calls.lostSight(name);
      return original;
    }
  }

  /** Most classes have none, which their constants show. */
  private boolean mayHaveAny(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    boolean hasAny = false;
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag != METHOD_CONSTANT && tag != INTERFACE_METHOD_CONSTANT) continue;
      String owner = reader.readClass(at, buffer);
      int member = reader.getItem(reader.readUnsignedShort(at + 2));
      calls.classCalls(owner);
      hasAny = hasAny || callOf(owner, reader.readUTF8(member, buffer), reader.readUTF8(member + 2, buffer)) != null;
    }
    return hasAny;
  }

  /** Null for one that is not watched. */
  String callOf(String owner, String name, String descriptor) {
    return calls.callOf(className, owner, name, descriptor);
  }

  String callOf(Object constant) {
    if (!(constant instanceof Handle) || ((Handle) constant).getTag() < H_INVOKEVIRTUAL) return null;
    Handle target = (Handle) constant;
    return callOf(target.getOwner(), target.getName(), target.getDesc());
  }

  @Override
  public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
    Integer freeSlot = freeSlots.get(name + descriptor);
    return freeSlot == null ? method : new Announcer(this, method, freeSlot);
  }

  /** A static method that stands in for the target of a method reference, which has captured values of these types. */
  Handle relayTo(Handle target, Type[] captured) {
    String descriptor = target.getDesc();
    Type owner = Type.getObjectType(target.getOwner());
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      descriptor = Type.getMethodDescriptor(owner, Type.getArgumentTypes(descriptor));
    } else if (target.getTag() != H_INVOKESTATIC) {
      descriptor = "(" + (captured.length > 0 ? captured[0] : owner).getDescriptor() + descriptor.substring(1);
    }
    Handle relay = new Handle(H_INVOKESTATIC, className, "relay$" + relays.size(), descriptor, isInterface);
    relays.put(relay, target);
    return relay;
  }

  @Override
  public void visitEnd() {
    relays.forEach(this::addRelay);
    super.visitEnd();
  }

  private void addRelay(Handle relay, Handle target) {
    int slots = (Type.getArgumentsAndReturnSizes(relay.getDesc()) >> 2) - 1;
    int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
    MethodVisitor code = new Announcer(
      this,
      cv.visitMethod(access, relay.getName(), relay.getDesc(), null, null),
      slots
    );
    code.visitCode();
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      code.visitTypeInsn(NEW, target.getOwner());
      code.visitInsn(DUP);
    }
    int slot = 0;
    for (Type parameter : Type.getArgumentTypes(relay.getDesc())) {
      code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(opcodeOf(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    code.visitInsn(Type.getReturnType(relay.getDesc()).getOpcode(IRETURN));
    code.visitMaxs(slots + 2, slots);
    code.visitEnd();
  }

  private static int opcodeOf(Handle target) {
    switch (target.getTag()) {
      case H_INVOKEVIRTUAL:
        return INVOKEVIRTUAL;
      case H_INVOKESTATIC:
        return INVOKESTATIC;
      case H_INVOKEINTERFACE:
        return INVOKEINTERFACE;
      default:
        return INVOKESPECIAL;
    }
  }

  /** Fills freeSlots. The other methods are then copied without being read again. */
  private final class Finder extends ClassVisitor {

    Finder() {
      super(ASM9);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(ASM9) {
        private boolean hasAny;

        @Override
        public void visitMethodInsn(int opcode, String owner, String called, String type, boolean isOfInterface) {
          hasAny = hasAny || callOf(owner, called, type) != null;
        }

        @Override
        public void visitInvokeDynamicInsn(String called, String type, Handle bootstrap, Object... constants) {
          for (Object constant : constants) hasAny = hasAny || callOf(constant) != null;
        }

        @Override
        public void visitMaxs(int stack, int locals) {
          if (hasAny) freeSlots.put(name + descriptor, locals);
        }
      };
    }
  }
}
