package updatepackage.processors;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The constants of a class file, to which more can be added. */
final class ConstantPool {

  static final int CLASS = 7;
  static final int STRING = 8;
  static final int METHOD = 10;
  static final int INTERFACE_METHOD = 11;
  static final int METHOD_HANDLE = 15;
  static final int INVOKE_DYNAMIC = 18;
  private static final int TEXT = 1;
  private static final int NAME_AND_TYPE = 12;
  private static final int COUNT_AT = 8;
  /** By tag, without the tag itself. */
  private static final int[] SIZES = { -1, 2, -1, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, -1, -1, 3, 2, 4, 4, 2, 2 };

  /** Where the rest of the class starts. */
  final int end;
  private final ByteBuffer bytes;
  private final int[] starts;
  private final ByteArrayOutputStream added = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(added);
  private int count;

  ConstantPool(ByteBuffer bytes) {
    this.bytes = bytes;
    count = bytes.getChar(COUNT_AT);
    starts = new int[count];
    int at = COUNT_AT + 2;
    for (int index = 1; index < count; index++) {
      int tag = bytes.get((starts[index] = at));
      at += 1 + SIZES[tag] + (tag == TEXT ? bytes.getChar(at + 1) : 0);
      if (SIZES[tag] == 8) index++;
    }
    end = at;
  }

  int size() {
    return starts.length;
  }

  int tagOf(int index) {
    return starts[index] == 0 ? 0 : bytes.get(starts[index]);
  }

  /** Just after the tag. */
  int startOf(int index) {
    return starts[index] + 1;
  }

  String text(int index) throws IOException {
    int start = startOf(index);
    return DataInputStream.readUTF(new DataInputStream(new ByteArrayInputStream(bytes.array(), start, end - start)));
  }

  String className(int index) throws IOException {
    return text(bytes.getChar(startOf(index)));
  }

  int ownerOf(int method) {
    return bytes.getChar(startOf(method));
  }

  String nameOf(int method) throws IOException {
    return text(bytes.getChar(startOf(bytes.getChar(startOf(method) + 2))));
  }

  String descriptorOf(int method) throws IOException {
    return text(bytes.getChar(startOf(bytes.getChar(startOf(method) + 2)) + 2));
  }

  int addText(String text) throws IOException {
    out.write(TEXT);
    out.writeUTF(text);
    return count++;
  }

  int add(int tag, int... indexes) throws IOException {
    out.write(tag);
    for (int index : indexes) out.writeShort(index);
    return count++;
  }

  int addMethod(int tag, int owner, String name, String descriptor) throws IOException {
    return add(tag, owner, add(NAME_AND_TYPE, addText(name), addText(descriptor)));
  }

  /** The class file up to the end of its constants. */
  void writeTo(DataOutputStream file) throws IOException {
    if (count > Character.MAX_VALUE) throw new IOException("too many constants");
    file.write(bytes.array(), 0, COUNT_AT);
    file.writeShort(count);
    file.write(bytes.array(), COUNT_AT + 2, end - COUNT_AT - 2);
    added.writeTo(file);
  }
}
