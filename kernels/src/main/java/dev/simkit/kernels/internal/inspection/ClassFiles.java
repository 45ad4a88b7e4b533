package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the model's classes, each once, and resolves the names in their code. */
final class ClassFiles implements AutoCloseable {
  /** Bounds the time spent in a large library. */
  private static final int MAX_CLASSES = 2_000;

  private static final int MAJOR_VERSION_OFFSET = 6;

  private final Map<Class<?>, List<ModelMethod>> methods = new LinkedHashMap<>();
  private final Map<String, Optional<Class<?>>> byName = new HashMap<>();
  private final Map<Class<?>, Field[]> fields = new HashMap<>();
  private final Map<String, JarFile> jars = new HashMap<>();

  /**
   * Returns whether a class is the model's or its libraries', and not the JDK's, SimKit's API or a
   * logger.
   */
  static boolean isModels(Class<?> type) {
    return !Introspection.isJdk(type)
        && !type.isArray()
        && !type.getName().startsWith("dev.simkit.api.")
        && !(JdkAdapter.named(type.getName()) == JdkAdapter.LOGGER);
  }

  List<Class<?>> classes() {
    return List.copyOf(methods.keySet());
  }

  /**
   * Returns the class that some code names, without initialising it; null if it cannot be loaded,
   * and so not run.
   */
  @Nullable Class<?> load(ModelMethod user, String internalName) {
    Optional<Class<?>> known = byName.get(internalName);
    if (known == null) {
      try {
        known =
            Optional.of(
                Class.forName(internalName.replace('/', '.'), false, user.owner.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        known = Optional.empty();
      }
      byName.put(internalName, known);
    }
    return known.orElse(null);
  }

  boolean isEnum(ModelMethod user, String internalName) {
    Class<?> type = load(user, internalName);
    return type != null && Enum.class.isAssignableFrom(type);
  }

  /** Returns the field that an instruction uses, if it is the model's and not the compiler's. */
  @Nullable Field field(ModelMethod user, FieldInsnNode access) {
    try {
      return field(load(user, access.owner), access.name);
    } catch (LinkageError ofAnAbsentType) {
      return null;
    }
  }

  private @Nullable Field field(@Nullable Class<?> type, String name) {
    if (type == null || !(methods.containsKey(type) || isModels(type))) {
      return null;
    }
    for (Field field : fields.computeIfAbsent(type, same -> same.getDeclaredFields())) {
      if (field.getName().equals(name)) {
        return field.isSynthetic() ? null : field;
      }
    }
    Field inherited = field(type.getSuperclass(), name);
    for (Class<?> face : type.getInterfaces()) {
      inherited = inherited != null ? inherited : field(face, name);
    }
    return inherited;
  }

  /** Returns the model's code that a call runs on an object of some class, if there is any. */
  @Nullable ModelMethod method(@Nullable Class<?> type, String name, String descriptor) {
    if (type == null || !(methods.containsKey(type) || isModels(type))) {
      return null;
    }
    for (ModelMethod method : methodsOf(type)) {
      if (method.code.name.equals(name) && method.code.desc.equals(descriptor)) {
        return method;
      }
    }
    ModelMethod inherited = method(type.getSuperclass(), name, descriptor);
    for (Class<?> face : type.getInterfaces()) {
      inherited = inherited != null ? inherited : method(face, name, descriptor);
    }
    return inherited;
  }

  /**
   * Returns the methods that have code; none for a class without a readable file, such as a
   * lambda's.
   */
  List<ModelMethod> methodsOf(Class<?> type) {
    return methods.size() >= MAX_CLASSES
        ? methods.getOrDefault(type, List.of())
        : methods.computeIfAbsent(type, this::read);
  }

  private List<ModelMethod> read(Class<?> type) {
    ClassNode node = new ClassNode();
    try (InputStream file = type.isHidden() ? null : open(type)) {
      if (file == null) {
        return List.of();
      }
      byte[] bytes = file.readAllBytes();
      // ASM refuses versions newer than it knows, though instructions keep their form.
      ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
      new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return List.of();
    }
    List<ModelMethod> found = new ArrayList<>();
    boolean silenced = ModelMethod.isSilenced(type);
    for (MethodNode code : node.methods) {
      if (code.instructions.size() > 0) {
        found.add(new ModelMethod(type, code, silenced));
      }
    }
    return found;
  }

  /**
   * Asking the class's loader takes longer than reading the file, as it searches the JDK and every
   * jar.
   */
  private @Nullable InputStream open(Class<?> type) throws IOException {
    String name = type.getName().replace('.', '/') + ".class";
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    if (place != null
        && place.getProtocol().equals("file")
        && place.getPath().endsWith(".jar")
        && new File(place.getPath()).isFile()) {
      JarFile jar = jars.get(place.getPath());
      if (jar == null) {
        jar = new JarFile(new File(place.getPath()), false, ZipFile.OPEN_READ, Runtime.version());
        jars.put(place.getPath(), jar);
      }
      ZipEntry entry = jar.getEntry(name);
      if (entry != null) {
        return jar.getInputStream(entry);
      }
    }
    return type.getResourceAsStream("/" + name);
  }

  @Override
  public void close() {
    try {
      for (JarFile jar : jars.values()) {
        jar.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
