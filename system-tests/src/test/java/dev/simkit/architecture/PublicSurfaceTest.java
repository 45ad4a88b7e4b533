package dev.simkit.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.simkit.cli.internal.CommandResult;
import dev.simkit.cli.internal.Main;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Pins what SimKit promises to keep: its public classes, its commands' options and their JSON keys.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PublicSurfaceTest {
  private static final Path PROMISED = Path.of("src/test/resources/public-surface.txt");
  private static final Path FOUND = Path.of("target/public-surface.txt");
  private static final Pattern INTERNAL_FILE = Pattern.compile(".*/dev/simkit/[a-z/]+/internal/.*");

  /** The objects whose keys are the model's or the kernel's own. */
  private static final List<String> OPEN_OBJECTS =
      List.of("settings", "kernelOptions", "model", "totals", "results", "merged", "kernelStats");

  private final List<Class<?>> types =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .withImportOption(location -> !location.matches(INTERNAL_FILE))
              .importPackages("dev.simkit")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  @Test
  void theSurfaceIsTheOneThatIsPromised() throws IOException {
    List<String> found = new ArrayList<>();
    for (Class<?> type : types) {
      found.add(heading(type));
      members(type).map(member -> "  " + shortened(type, member)).sorted().forEach(found::add);
    }
    new TreeMap<>(Main.commandLine().getSubcommands())
        .forEach(
            (name, command) -> {
              found.add("simkit " + name);
              command.getCommandSpec().options().stream()
                  .filter(option -> !option.usageHelp() && !option.versionHelp())
                  .map(OptionSpec::longestName)
                  .sorted()
                  .forEach(option -> found.add("  " + option));
            });
    for (String command : List.of("run", "analyze --measure wai")) {
      found.add("simkit " + command + " --json");
      keys("  ", CommandResult.of(command + " dumbbell --end 100ms --threads 2 --json").json())
          .sorted()
          .forEach(found::add);
    }

    Files.write(FOUND, found);
    assertThat(FOUND)
        .as(
            "whatever is released stays for good; if this change is meant, copy %s to %s",
            FOUND, PROMISED)
        .hasSameTextualContentAs(PROMISED);
  }

  @Test
  void noSignatureNamesAnInternalTypeOrOneOfALibrary() {
    assertThat(types.stream().flatMap(PublicSurfaceTest::members).map(PublicSurfaceTest::signature))
        .isNotEmpty()
        .noneMatch(signature -> signature.contains(".internal."))
        .noneMatch(
            Pattern.compile("[ (<,](?!java\\.|dev\\.simkit\\.)[a-z]+\\.[a-z]").asPredicate());
  }

  @Test
  void nothingThatAUserCanCallIsInheritedFromAnInternalClass() {
    for (Class<?> type : types) {
      for (Class<?> base = type.getSuperclass();
          base != null && isInternal(base);
          base = base.getSuperclass()) {
        assertThat(
                Stream.<Member>concat(
                    Stream.of(base.getDeclaredMethods()), Stream.of(base.getDeclaredFields())))
            .as("what %s inherits", type.getName())
            .filteredOn(member -> isVisibleThrough(type, member))
            .allMatch(member -> members(type).anyMatch(own -> overrides(own, member)));
      }
    }
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> !member.isSynthetic() && isVisibleThrough(type, member));
  }

  private static boolean isVisibleThrough(Class<?> type, Member member) {
    return Modifier.isPublic(member.getModifiers())
        || (Modifier.isProtected(member.getModifiers()) && !Modifier.isFinal(type.getModifiers()));
  }

  private static boolean overrides(Member own, Member inherited) {
    return own instanceof Method method
        && inherited instanceof Method other
        && method.getName().equals(other.getName())
        && Arrays.equals(method.getParameterTypes(), other.getParameterTypes());
  }

  private static boolean isInternal(Type type) {
    return type.getTypeName().contains(".internal.");
  }

  private static String heading(Class<?> type) {
    return type.toGenericString()
        + Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(base -> base != Object.class && !isInternal(base))
            .map(base -> " : " + withoutPackages(base.getTypeName()))
            .collect(Collectors.joining());
  }

  private static String signature(Member member) {
    return member instanceof Field field
        ? field.toGenericString()
        : ((Executable) member).toGenericString();
  }

  private static String shortened(Class<?> type, Member member) {
    return withoutPackages(signature(member).replace(type.getName() + ".", ""));
  }

  private static String withoutPackages(String text) {
    return text.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", "");
  }

  /** The first item of an array stands for all. */
  private static Stream<String> keys(String prefix, JsonNode node) {
    return (node.isArray() ? node.path(0) : node)
        .propertyStream()
        .flatMap(
            field ->
                Stream.concat(
                    Stream.of(prefix + field.getKey()),
                    OPEN_OBJECTS.contains(field.getKey())
                        ? Stream.empty()
                        : keys(prefix + field.getKey() + ".", field.getValue())));
  }
}
