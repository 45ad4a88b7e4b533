package dev.simkit.kernels.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * A field or method that a class file refers to.
 *
 * @param owner the binary name of the class through which it is reached
 */
record MemberReference(String owner, String name, boolean isField) {
  private static final int MAJOR_VERSION_OFFSET = 6;

  // Tags of the constant pool, from section 4.4 of the JVM specification. A method's lies between.
  private static final int FIELD_TAG = 9;
  private static final int INTERFACE_METHOD_TAG = 11;

  /** Returns nothing for a class whose file cannot be read, such as a lambda's. */
  static List<MemberReference> allIn(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file == null ? List.of() : allIn(file.readAllBytes());
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return List.of();
    }
  }

  private static List<MemberReference> allIn(byte[] classFile) {
    // ASM refuses versions newer than it knows. Only the constant pool is read, and its entries
    // keep their form from one version to the next, so every file is presented as Java 17's.
    ByteBuffer.wrap(classFile).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
    ClassReader reader = new ClassReader(classFile);
    char[] buffer = new char[reader.getMaxStringLength()];
    List<MemberReference> references = new ArrayList<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i); // 0 for the unused entry after a long or a double
      int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
      if (tag >= FIELD_TAG && tag <= INTERFACE_METHOD_TAG) {
        String owner = reader.readClass(offset, buffer).replace('/', '.');
        int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
        String name = reader.readUTF8(nameAndType, buffer);
        references.add(new MemberReference(owner, name, tag == FIELD_TAG));
      }
    }
    return references;
  }

  String qualifiedName() {
    return owner + "." + name;
  }
}
