package dev.simkit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Has japicmp compare the public classes with the released ones, for binary and source
 * compatibility. The other tests change today's classes in memory, to show what it then reports.
 */
class ReleasedApiTest {
  /** Only SimKit implements these, so they may gain methods. */
  private static final Set<String> MAY_GAIN_METHODS =
      Set.of("dev.simkit.api.Event", "dev.simkit.api.Results", "dev.simkit.api.Report");

  private final Map<String, ClassFile> released = new TreeMap<>();
  private final Map<String, ClassFile> current = new TreeMap<>();

  @BeforeEach
  void readBothSides() throws IOException {
    readClasses(ReleasedData.path("api.jar"), released);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      readClasses(Path.of(entry), current);
    }
    current.keySet().retainAll(released.keySet());
  }

  @Test
  void thePublicClassesAreCompatibleWithTheReleasedOnes() throws Exception {
    assertThat(released).hasSize(43);
    assertThat(incompatibilities()).isEmpty();
  }

  @Test
  void removingAClassOrAProtectedMethodIsReported() throws Exception {
    current.remove("dev.simkit.ip.tcp.TcpHeader");
    current.get("dev.simkit.api.Lp").getMethods().removeIf(m -> m.getName().equals("forward"));
    assertThat(incompatibilities())
        .contains(
            "dev.simkit.ip.tcp.TcpHeader: CLASS_REMOVED",
            "dev.simkit.api.Lp.forward: METHOD_REMOVED");
  }

  @Test
  void aNewAbstractMethodIsReportedOnlyInTypesThatUsersImplement() throws Exception {
    for (String name : List.of("Event", "Results", "Report", "Lp", "scenario.Scenario")) {
      ClassFile type = current.get("dev.simkit.api." + name);
      MethodInfo method = new MethodInfo(type.getConstPool(), "added", "()V");
      method.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
      type.addMethod(method);
    }
    assertThat(incompatibilities())
        .containsExactlyInAnyOrder(
            "dev.simkit.api.Lp.added: METHOD_ABSTRACT_ADDED_TO_CLASS",
            "dev.simkit.api.scenario.Scenario.added: METHOD_ADDED_TO_INTERFACE");
  }

  @Test
  void aChangeOfSuperclassIsReportedUnlessItWasInternal() throws Exception {
    current.get("dev.simkit.api.Lp").setSuperclass("dev.simkit.api.internal.Renamed");
    current.get("dev.simkit.api.InputException").setSuperclass("java.lang.Exception");
    assertThat(incompatibilities())
        .isNotEmpty()
        .allMatch(line -> line.startsWith("dev.simkit.api.InputException"));
  }

  private List<String> incompatibilities() throws IOException, CannotCompileException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    List<String> found = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(jar(released), jar(current))) {
      String name = type.getFullyQualifiedName();
      collect(name, type, found);
      collect(name, type.getSuperclass(), found);
      type.getInterfaces().forEach(implemented -> collect(name, implemented, found));
      type.getConstructors().forEach(constructor -> collect(name, constructor, found));
      type.getFields().forEach(field -> collect(name + "." + field.getName(), field, found));
      type.getMethods().stream()
          .filter(
              method ->
                  method.getChangeStatus() != JApiChangeStatus.NEW
                      || !MAY_GAIN_METHODS.contains(name))
          .forEach(method -> collect(name + "." + method.getName(), method, found));
    }
    return found;
  }

  private static void collect(String name, JApiCompatibility element, List<String> found) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> found.add(name + ": " + change.getType()));
  }

  /** Packs classes for japicmp, without their internal supertypes, which are free to change. */
  private static JApiCmpArchive jar(Map<String, ClassFile> classes)
      throws IOException, CannotCompileException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (ClassFile type : classes.values()) {
        if (isInternal(type.getSuperclass())) {
          type.setSuperclass("java.lang.Object");
        }
        type.setInterfaces(
            Stream.of(type.getInterfaces()).filter(i -> !isInternal(i)).toArray(String[]::new));
        jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
        type.write(new DataOutputStream(jar));
      }
    }
    return new JApiCmpArchive(bytes.toByteArray(), "0", "classes.jar");
  }

  private static boolean isInternal(String name) {
    return name.contains(".internal.");
  }

  /** Reads SimKit's classes outside internal packages from a jar or a folder. */
  private static void readClasses(Path entry, Map<String, ClassFile> classes) throws IOException {
    if (Files.isRegularFile(entry)) {
      try (FileSystem jar = FileSystems.newFileSystem(entry)) {
        readClasses(jar.getPath("/"), classes);
      }
    } else if (Files.isDirectory(entry.resolve("dev/simkit"))) {
      try (Stream<Path> files = Files.walk(entry.resolve("dev/simkit"))) {
        for (Path file : files.toList()) {
          String name = entry.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (name.endsWith(".class") && !isInternal(name)) {
            try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
              ClassFile type = new ClassFile(in);
              classes.putIfAbsent(type.getName(), type);
            }
          }
        }
      }
    }
  }
}
