package updatepackage.processors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstantPoolTest {

  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final String TEXT = "é\0😀";

  /** A class file up to the end of its constants: the given one, all zeros, and then a text. */
  private static byte[] fileWith(int tag, int size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(0xcafebabe00000034L);
    out.writeShort(tag == LONG || tag == DOUBLE ? 4 : 3);
    out.write(tag);
    out.write(new byte[size]);
    out.write(1);
    out.writeUTF(TEXT);
    return bytes.toByteArray();
  }

  private static ConstantPool poolOf(byte[] file) {
    return new ConstantPool(ByteBuffer.wrap(file));
  }

  private static byte[] written(ConstantPool pool) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    pool.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  @Test
  void stepsOverEveryKindOfConstant() throws IOException {
    int[][] sizeAndTags = { { 2, 1, 7, 8, 16, 19, 20 }, { 3, 15 }, { 4, 3, 4, 9, 10, 11, 12, 17, 18 }, { 8, 5, 6 } };
    for (int[] row : sizeAndTags) {
      for (int tag : Arrays.copyOfRange(row, 1, row.length)) {
        byte[] file = fileWith(tag, row[0]);
        ConstantPool pool = poolOf(file);
        assertEquals(List.of(tag, TEXT, file.length), List.of(pool.tagOf(1), pool.text(pool.size() - 1), pool.end));
      }
    }
  }

  @Test
  void theSlotAfterALongHoldsNothing() throws IOException {
    ConstantPool pool = poolOf(fileWith(LONG, 8));
    assertEquals(List.of(LONG, 0, 1), List.of(pool.tagOf(1), pool.tagOf(2), pool.tagOf(3)));
  }

  @Test
  void writesWhatItReadAndNoMore() throws IOException {
    byte[] file = fileWith(DOUBLE, 8);
    assertArrayEquals(file, written(poolOf(Arrays.copyOf(file, file.length + 20))));
  }

  @Test
  void anAddedMethodCanBeReadBack() throws IOException {
    ConstantPool pool = poolOf(fileWith(LONG, 8));
    int owner = pool.add(ConstantPool.CLASS, pool.addText("a/Größe"));
    int method = pool.addMethod(ConstantPool.INTERFACE_METHOD, owner, "get", "(J)V");
    ConstantPool read = poolOf(written(pool));
    assertEquals(method + 1, read.size());
    assertEquals(ConstantPool.INTERFACE_METHOD, read.tagOf(method));
    assertEquals(
      List.of(TEXT, "a/Größe", "get", "(J)V"),
      List.of(read.text(3), read.className(read.ownerOf(method)), read.nameOf(method), read.descriptorOf(method))
    );
  }

  @Test
  void takesAsManyConstantsAsAClassFileCanCount() throws IOException {
    ConstantPool pool = poolOf(fileWith(LONG, 8));
    for (int count = pool.size(); count < 0xfffe; count++) pool.addText("");
    int last = pool.add(ConstantPool.CLASS, pool.size() - 1);
    assertEquals(TEXT, poolOf(written(pool)).className(last));
    pool.addText("");
    assertThrows(IOException.class, () -> written(pool));
  }
}
