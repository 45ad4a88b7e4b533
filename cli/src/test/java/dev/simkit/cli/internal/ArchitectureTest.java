package dev.simkit.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("api", "kernels", "networks", "ip", "atm", "federation", "benchmarks", "cli");

  /**
   * The classes of values that can change, by name; the JDK's immutable lists are nested classes.
   */
  private static final Pattern MUTABLE =
      Pattern.compile(
          "java\\.util\\.(concurrent\\..*|\\w*(List|Map|Set|Deque|Queue|Random))"
              + "|java\\.lang\\.(StringBu\\w+|\\w*ThreadLocal.*)"
              + "|org\\.(agrona\\.collections|jctools)\\..*|dev\\.simkit\\.api\\.state\\..*");

  private final JavaClasses product =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.simkit");

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "kernels, api",
    "ip, api networks",
    "atm, api networks ip",
    "federation, api kernels",
    "benchmarks, api kernels ip atm federation",
    "benchmarks.internal.phold, api benchmarks"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    List<String> allowed = List.of((module + " " + below).split(" "));
    String[] forbidden =
        MODULES.stream()
            .filter(other -> !allowed.contains(other))
            .map(other -> "dev.simkit." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("dev.simkit." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(product);
  }

  @Test
  void modelsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.simkit.ip..", "dev.simkit.atm..", "..phold..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.simkit.api.internal")
        .check(product);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(product);
  }

  @Test
  void noStaticFieldHoldsAMutableObjectOrAPublicArray() throws IllegalAccessException {
    List<JavaField> statics =
        product.stream()
            .flatMap(type -> type.getFields().stream())
            .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
            .filter(field -> !field.getRawType().isPrimitive())
            .toList();
    assertThat(statics).isNotEmpty();
    for (JavaField field : statics) {
      Field reflected = field.reflect();
      reflected.setAccessible(true);
      Class<?> held = Objects.requireNonNullElse(reflected.get(null), "").getClass();
      boolean openArray = held.isArray() && field.getModifiers().contains(JavaModifier.PUBLIC);
      assertThat(openArray || (!held.isEnum() && MUTABLE.matcher(held.getName()).matches()))
          .as("%s holds a %s", field.getFullName(), held.getTypeName())
          .isFalse();
    }
  }
}
