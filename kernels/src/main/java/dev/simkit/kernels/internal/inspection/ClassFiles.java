package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.kernels.internal.inspection.JdkMethods.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the model's classes, each once, and resolves the names in their code. */
final class ClassFiles implements AutoCloseable {
  /** Bounds the time spent in a large library. */
  private static final int MAX_CLASSES = 2_000;

  private static final int MAJOR_VERSION_OFFSET = 6;

  private static final Names LOGGERS = new Names(String.join(" ", JdkAdapter.LOGGER.classNames()));

  /** What they do to describe a failure is no part of an answer. */
  private static final Names ASSERTIONS =
      new Names("org.junit.* org.assertj.* org.hamcrest.* org.opentest4j.* org.testng.*");

  private enum Origin {
    JDK_OR_API,
    MODEL,
    VOUCHED_FOR
  }

  private static final ClassValue<Origin> ORIGINS =
      new ClassValue<>() {
        @Override
        protected Origin computeValue(Class<?> type) {
          if (type.isArray() || Introspection.isJdk(type) || isApi(type) || isLogger(type)) {
            return Origin.JDK_OR_API;
          }
          try {
            return ASSERTIONS.has(type.getName())
                    || type.isAnnotationPresent(Deterministic.class)
                    || (type.getEnclosingClass() != null && isVouchedFor(type.getEnclosingClass()))
                ? Origin.VOUCHED_FOR
                : Origin.MODEL;
          } catch (LinkageError withoutItsEnclosingClass) {
            return Origin.MODEL;
          }
        }
      };

  private final Map<Class<?>, Map<String, ModelMethod>> methods = new HashMap<>();
  private final Map<Class<?>, String> unreadable = new HashMap<>();
  private final Map<String, Optional<Class<?>>> byName = new HashMap<>();
  private final Map<Class<?>, Field[]> fields = new HashMap<>();
  private final Map<String, JarFile> jars = new HashMap<>();

  /** Returns whether a class is the model's or a library's: not the JDK's, the API or a logger. */
  static boolean isModels(Class<?> type) {
    return ORIGINS.get(type) != Origin.JDK_OR_API;
  }

  static boolean isApi(Class<?> type) {
    return type.getName().startsWith("dev.simkit.api.");
  }

  static boolean isLogger(Class<?> type) {
    return LOGGERS.has(type.getName());
  }

  static boolean isVouchedFor(Class<?> type) {
    return ORIGINS.get(type) == Origin.VOUCHED_FOR;
  }

  static boolean isVouchedFor(Field field) {
    return field.isAnnotationPresent(Deterministic.class)
        || isVouchedFor(field.getDeclaringClass());
  }

  /** Returns the class itself or its nearest superclass that is not the model's. */
  static Class<?> baseOf(@Nullable Class<?> type) {
    return type == null ? Object.class : isModels(type) ? baseOf(type.getSuperclass()) : type;
  }

  /**
   * Returns the class that some code names, without initialising it; null for a primitive, or if it
   * cannot be loaded, and so not run.
   */
  @Nullable Class<?> load(Class<?> user, Type type) {
    return type.getSort() < Type.ARRAY ? null : load(user, type.getInternalName());
  }

  @Nullable Class<?> load(Class<?> user, String internalName) {
    Optional<Class<?>> known = byName.get(internalName);
    if (known == null) {
      try {
        String name = internalName.replace('/', '.');
        known = Optional.of(Class.forName(name, false, user.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        known = Optional.empty();
      }
      byName.put(internalName, known);
    }
    return known.orElse(null);
  }

  /** Returns a field that a class has or inherits; null also if any of their types is absent. */
  @Nullable Field field(@Nullable Class<?> type, String name) {
    if (type == null) {
      return null;
    }
    try {
      if (!fields.containsKey(type)) {
        fields.put(type, type.getDeclaredFields());
      }
    } catch (LinkageError ofAnAbsentType) {
      return null;
    }
    for (Field field : fields.get(type)) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    Field inherited = field(type.getSuperclass(), name);
    for (Class<?> face : type.getInterfaces()) {
      inherited = inherited != null ? inherited : field(face, name);
    }
    return inherited;
  }

  /** Returns the model's method, by name and descriptor, that runs on an object of some class. */
  @Nullable ModelMethod method(@Nullable Class<?> type, String signature) {
    if (type == null || !isModels(type)) {
      return null;
    }
    ModelMethod found = methodsOf(type).get(signature);
    if (found == null && unreadable.containsKey(type)) {
      int end = signature.indexOf('(');
      MethodNode code =
          new MethodNode(0, signature.substring(0, end), signature.substring(end), null, null);
      found = new ModelMethod(type, code);
      methodsOf(type).put(signature, found);
    }
    if (found != null || signature.startsWith("<")) {
      return found;
    }
    found = method(type.getSuperclass(), signature);
    for (Class<?> face : type.getInterfaces()) {
      ModelMethod other = method(face, signature);
      if (found == null
          || (other != null
              && found.owner.isInterface()
              && found.owner.isAssignableFrom(other.owner))) {
        found = other;
      }
    }
    return found;
  }

  /** Returns the methods that a class declares, but for the abstract ones. */
  Map<String, ModelMethod> methodsOf(Class<?> type) {
    Map<String, ModelMethod> found = methods.get(type);
    if (found == null) {
      found = new LinkedHashMap<>();
      methods.put(type, found);
      if (methods.size() > MAX_CLASSES) {
        unreadable.put(type, "the model reaches more than " + MAX_CLASSES + " classes");
        return found;
      }
      for (MethodNode code : read(type, ClassReader.SKIP_DEBUG).methods) {
        if ((code.access & Opcodes.ACC_ABSTRACT) == 0) {
          found.put(code.name + code.desc, new ModelMethod(type, code));
        }
      }
      for (ModelMethod method : found.values()) {
        if (method.isVouchedFor()) {
          method.vouchForLambdas(found);
        }
      }
    }
    return found;
  }

  /** Returns why a method of this class has no code. */
  String whyUnreadable(Class<?> type) {
    return unreadable.getOrDefault(type, "it is native");
  }

  /** Returns what a class's file has, or nothing if it cannot be read. */
  ClassNode read(Class<?> type, int skipped) {
    try (InputStream file = type.isHidden() ? null : open(type)) {
      if (file != null) {
        byte[] bytes = file.readAllBytes();
        // ASM refuses versions newer than it knows, though instructions keep their form.
        ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, skipped | ClassReader.SKIP_FRAMES);
        return node;
      }
      unreadable.put(type, "its class has no file");
    } catch (IOException | RuntimeException e) {
      unreadable.put(type, "its class file cannot be read");
    }
    return new ClassNode();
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
