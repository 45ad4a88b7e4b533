package dev.simkit.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  /** Each module's packages. Two of those in {@code networks} keep the names that were released. */
  private static final Map<String, String> MODULES =
      Map.of(
          "api",
          "api",
          "text",
          "text",
          "kernels",
          "(kernels|spi)",
          "networks",
          "(networks|ip\\.tcp|ip\\.topology)",
          "ip",
          "ip\\.internal",
          "atm",
          "atm",
          "federation",
          "federation",
          "experiments",
          "experiments",
          "benchmarks",
          "benchmarks",
          "cli",
          "cli");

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
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.simkit");

  private static DescribedPredicate<JavaClass> in(String modules) {
    String names =
        Stream.of(modules.split(" "))
            .map(MODULES::get)
            .collect(Collectors.joining("|", "dev\\.simkit\\.(", ")\\..*"));
    return DescribedPredicate.describe(
        "are in " + modules, type -> type.getBaseComponentType().getName().matches(names));
  }

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "text, api",
    "kernels, api text",
    "networks, api text",
    "ip, api text networks",
    "atm, api text networks",
    "federation, api text kernels",
    "experiments, api kernels federation",
    "benchmarks, api text networks kernels experiments"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    noClasses()
        .that(in(module))
        .should()
        .dependOnClassesThat(resideInAPackage("dev.simkit..").and(not(in(module + " " + below))))
        .check(product);
  }

  @Test
  void everyClassBelongsToAModule() {
    assertThat(product).allMatch(in(String.join(" ", MODULES.keySet())));
  }

  @Test
  void modelsUseOnlyThePublicApiWithTextFilesAndNetworkViews() {
    noClasses()
        .that(
            in("networks ip atm")
                .or(resideInAPackage("..benchmarks.internal.[phold|pcs|epidemic|circuit|input]..")))
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.simkit.api.internal").or(in("kernels experiments")))
        .check(product);
  }

  @Test
  void onlyTheCommandsOfTheSuiteNeedTheBenchmarks() {
    noClasses()
        .that(in("cli"))
        .and()
        .haveNameNotMatching(".*\\.(Suite|Report)Command")
        .should()
        .dependOnClassesThat(in("benchmarks"))
        .check(product);
  }

  @Test
  void theCommandsReadAndWriteNoFileThemselves() {
    noClasses()
        .that(in("cli"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|.*\\.AtomicFile|com\\.fasterxml\\..*|org\\.knowm\\..*")
        .check(product);
  }

  @Test
  void thePackagesOfExperimentsAndBenchmarksHaveNoCycles() {
    slices()
        .matching("dev.simkit.[experiments|benchmarks].internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(product);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(product.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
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
