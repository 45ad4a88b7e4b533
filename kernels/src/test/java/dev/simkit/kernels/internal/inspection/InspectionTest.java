package dev.simkit.kernels.internal.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.ModelCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InspectionTest {
  private static URLClassLoader compiled;

  static List<Snippet> faults() throws IOException {
    List<Snippet> all = new ArrayList<>();
    for (String file :
        List.of("hash-order", "identity-hashes", "statics", "jdk-calls", "vouching")) {
      all.addAll(Snippet.in(file));
    }
    return all;
  }

  static List<Snippet> views() throws IOException {
    return Snippet.in("kept-views");
  }

  static List<Snippet> comparisons() throws IOException {
    return Snippet.in("comparisons");
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    List<Snippet> all = faults();
    all.addAll(views());
    all.addAll(comparisons());
    compiled = Snippet.compile(all, folder);
  }

  @AfterAll
  static void close() throws IOException {
    compiled.close();
  }

  private static ModelCode codeOf(Lp... lps) {
    return Inspection.of(lps);
  }

  private static void mustMatch(List<String> found, Snippet snippet) {
    if (snippet.words().isEmpty()) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).singleElement().asString().contains(snippet.words());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aHazardIsNamedOnceAndHarmlessCodeNever(Snippet snippet) throws ReflectiveOperationException {
    mustMatch(codeOf(snippet.make(compiled)).hazards(), snippet);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("views")
  void aViewCountsOnlyIfItOutlivesTheCall(Snippet snippet) throws ReflectiveOperationException {
    mustMatch(codeOf(snippet.make(compiled)).keptViews(), snippet);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("comparisons")
  void whatIsComparedByIdentityIsNamed(Snippet snippet) throws ReflectiveOperationException {
    List<String> found = new ArrayList<>();
    codeOf(snippet.make(compiled))
        .comparedTypes()
        .forEach((type, clause) -> found.add(Findings.nameOf(type) + ": " + clause));
    mustMatch(found, snippet);
  }

  private static final class Walker extends Lp {
    final Set<Long> stops;

    Walker(Set<Long> stops) {
      this.stops = stops;
    }

    @Override
    protected void process(Event event) {
      stops.forEach(stop -> send(self(), stop, 0));
    }
  }

  @Test
  void theLastOfManyLpsCountsLikeTheFirst() {
    Walker[] lps = new Walker[1_000];
    Arrays.setAll(lps, i -> new Walker(new TreeSet<>()));
    assertThat(codeOf(lps).hazards()).isEmpty();
    lps[999] = new Walker(new HashSet<>());
    assertThat(codeOf(lps).hazards()).singleElement().asString().contains("Walker.stops");
  }

  private static final class Plain extends Lp {
    record Place(String name, long distance) {}

    final Place[] places = {new Place("a", 1)};

    @Override
    protected void process(Event event) {
      trace(places[0].name());
    }
  }

  @Test
  void fieldsWhoseTypesTellAllAreNotRead() {
    assertThat(StateSample.of(new LpCore[] {new Plain()}).held()).isEmpty();
  }

  private record Fixed() implements LongSupplier {
    @Override
    public long getAsLong() {
      return 1;
    }
  }

  private record Timed() implements LongSupplier {
    @Override
    public long getAsLong() {
      return System.nanoTime();
    }
  }

  private static final class Choosing extends Lp {
    static final LongSupplier[] POLICY = {new Fixed()};

    @Override
    protected void process(Event event) {
      send(self(), POLICY[0].getAsLong(), 0);
    }
  }

  @Test
  void aModelIsReadAgainOnlyIfItsStaticsHoldOtherClasses() {
    ModelCode first = codeOf(new Choosing());
    assertThat(codeOf(new Choosing())).isSameAs(first);
    assertThat(first.readsClock()).isFalse();
    Choosing.POLICY[0] = new Timed();
    assertThat(codeOf(new Choosing()).readsClock()).isTrue();
  }

  private static final class Tariff {
    static final long[] RATES = {1};
    static final long[] DISCOUNTS = {2};
    @Deterministic static final long[] CALLS = {0};
  }

  private static final class Billing extends Lp {
    @Override
    protected void process(Event event) {
      Tariff.CALLS[0]++;
      assert event.kind() == 0;
      send(self(), Tariff.RATES[0] + discount(), 0);
    }

    @Deterministic
    private static long discount() {
      return new Fixed().getAsLong() + Tariff.DISCOUNTS[0];
    }
  }

  @Test
  void classesCountEvenIfVouchedForButStaticsDoNot() {
    ModelCode code = codeOf(new Billing());
    assertThat(code.classes()).containsExactly(Billing.class, Fixed.class, Tariff.class);
    assertThat(code.statics()).extracting(Field::getName).containsExactly("RATES");
  }

  /** It is defined again by a loader that serves another file for it. */
  public static final class Copied extends Lp {
    @Override
    protected void process(Event event) {
      send(self(), System.nanoTime(), 0);
    }
  }

  private static List<String> hazardsIfFileIs(UnaryOperator<byte[]> change) throws Exception {
    byte[] bytes;
    try (InputStream file = Copied.class.getResourceAsStream("InspectionTest$Copied.class")) {
      bytes = file.readAllBytes();
    }
    var loader =
        new ClassLoader(Copied.class.getClassLoader()) {
          final Class<?> copy = defineClass(Copied.class.getName(), bytes, 0, bytes.length);

          @Override
          public InputStream getResourceAsStream(String name) {
            return new ByteArrayInputStream(change.apply(bytes));
          }
        };
    return codeOf((Lp) loader.copy.getConstructor().newInstance()).hazards();
  }

  @Test
  void aClassFileFromAJdkNewerThanAsmIsStillRead() throws Exception {
    assertThat(hazardsIfFileIs(bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 200).array()))
        .singleElement()
        .asString()
        .contains("wall clock");
  }

  @Test
  void aClassFileThatCannotBeReadIsAHazard() throws Exception {
    assertThat(hazardsIfFileIs(bytes -> Arrays.copyOf(bytes, 20)))
        .isNotEmpty()
        .allMatch(hazard -> hazard.contains("its class file cannot be read"));
  }
}
