package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each part of the suite runs: its cases, each on some kernel setups. */
public final class SuitePlan {
  /** The scenarios of Unger et al. (2000). */
  public static final List<String> ATM =
      List.of("wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3");

  /** WarpKit saving state for every event, as Time Warp does. */
  public static final String PURE_WARP = "warp:skip-safe=off";

  /** WaiKit as it was published: null messages, and each LP on its own. */
  public static final String PUBLISHED_WAI = "wai:protocol=null:cluster=off";

  /** ELP as it was published: one event for each lock. */
  public static final String PUBLISHED_ELP = "elp:algorithm=published";

  /** The work in an event, from least to greatest; Wang et al. broke even at 2,000. */
  public static final List<String> WORK = List.of("0", "200", "2000", "20000");

  /** The network of Wang et al.'s figures 3 to 7. */
  public static final String WANG_GRID = "grid-wang-small";

  /** Ho's networks, which run with flows along the columns too, at the greatest work. */
  public static final List<String> HO_WIRED = List.of("grid-udp", "grid-tcp");

  public static final List<String> HO_WIRELESS = List.of("grid-wireless-udp", "grid-wireless-tcp");

  /** The network of Wang et al.'s Table 1. */
  public static final String WANG_DEFAULT = "grid-wang";

  /** The work at its receivers. */
  public static final String WANG_DEFAULT_WORK = "60000";

  /** PHOLD's lookaheads, from least to greatest. */
  public static final List<String> LOOKAHEADS = List.of("10ns", "100ns", "1us", "10us", "100us");

  /** The delays between subnets in Riley et al. (1999). */
  public static final List<String> DELAYS = List.of("5ms", "10ms", "20ms");

  /** Three of the delays in section 4.1.2 of Chen (2005), from least to greatest. */
  private static final List<String> STREAM_DELAYS = List.of("10us", "1ms", "100ms");

  /** How many times fewer events each lookahead gets, as null messages creep at the least. */
  private static final List<Integer> LOOKAHEAD_DIVISORS = List.of(40, 8, 2, 1, 1);

  /**
   * Published WaiKit creeps round Wnet-3's short loop, so it gets this many times fewer events
   * there.
   */
  private static final int LOOP_DIVISOR = 500;

  private static final int SEEDS = 5;
  private static final long LEAST_EVENTS = 2000;

  private final SuiteOptions options;
  private final int cores;

  /**
   * A workload in a part.
   *
   * @param value what sets it apart from the scenario's others in the part, or empty
   * @param events about how many it is shortened to, or 0 to run it as it is
   * @param endDivisor how many times sooner than that it ends
   */
  record Case(Workload workload, String value, long events, int endDivisor) {
    Case(Workload workload, String value, long events) {
      this(workload, value, events, 1);
    }
  }

  SuitePlan(SuiteOptions options, int cores) {
    this.options = options;
    this.cores = cores;
  }

  /** Returns the threads of the parts that do not vary them: all cores, up to Wang et al.'s 8. */
  public static int usualThreads(int cores) {
    return Math.max(2, Math.min(8, cores));
  }

  /** Returns the threads for the stability of WarpKit: all cores, up to Unger et al.'s 4. */
  public static int stabilityThreads(int cores) {
    return Math.min(4, usualThreads(cores));
  }

  List<Case> cases(SuitePart part) {
    if (part.measuresTargets() != options.targets()) {
      return List.of();
    }
    return switch (part) {
      case WHOLE ->
          ATM.stream()
              .filter(name -> !options.quick() || name.equals("wnet-1"))
              .map(name -> new Case(Workload.of(name), "", 0))
              .toList();
      case ATM -> shortened(1, ATM);
      case APPLICATIONS -> shortened(1, List.of("phold-moving", "pcs", "epidemic", "circuit"));
      case STABILITY -> seedsAndLengths();
      case CLUSTER -> shortened(1, List.of("ntn-3"));
      case STREAMS ->
          Stream.of("streams-dense", "streams-sparse")
              .flatMap(name -> STREAM_DELAYS.stream().map(delay -> streams(name, delay)))
              .toList();
      case MECHANISMS -> shortened(2, List.of("wnet-2", "ntn-1"));
      case PROTOCOLS ->
          IntStream.range(0, LOOKAHEADS.size())
              .mapToObj(
                  i ->
                      varied(
                          "phold-small", "lookahead", LOOKAHEADS.get(i), LOOKAHEAD_DIVISORS.get(i)))
              .toList();
      case LOOP ->
          ATM.stream()
              .map(
                  name ->
                      new Case(
                          Workload.of(name), "", events(name.equals("wnet-3") ? LOOP_DIVISOR : 4)))
              .toList();
      case PARTITION -> shortened(2, List.of("ntn-1"));
      case ELP -> grids();
      case FEDERATION -> DELAYS.stream().map(this::subnets).toList();
      case PHOLD -> shortened(1, List.of("phold-small", "phold-zero"));
      case PROCESS -> {
        Workload grid = Workload.of("grid-udp");
        yield List.of(new Case(options.quick() ? grid.until("5s") : grid, "", 0));
      }
      case TARGETS, PROCESS_TARGETS -> targets(part).map(this::caseOf).distinct().toList();
    };
  }

  List<KernelSetup> setups(SuitePart part, Case measured) {
    List<Integer> every = KernelSelection.threadsFor(cores);
    List<Integer> usual = List.of(usualThreads(cores));
    List<Integer> most = List.of(every.get(every.size() - 1));
    return switch (part) {
      case WHOLE -> on(usual, "wai");
      case ATM -> withBaselines(on(every, "wai", "tas", "warp", PURE_WARP, "elp"));
      case STABILITY -> on(List.of(stabilityThreads(cores)), PURE_WARP);
      case MECHANISMS ->
          withBaselines(
              on(
                  usual,
                  "warp",
                  PURE_WARP,
                  PURE_WARP + ":event-list=heap",
                  PURE_WARP + ":wait-queue=off",
                  PURE_WARP + ":flow-control=off",
                  PURE_WARP + ":window=off",
                  PURE_WARP + ":state-saving=incremental",
                  PURE_WARP + ":state-saving=copy"));
      case PROTOCOLS ->
          withBaselines(
              on(
                  usual,
                  "wai:protocol=accelerated",
                  "wai:protocol=null",
                  "wai:protocol=conditional"));
      case LOOP -> withBaselines(on(every, PUBLISHED_WAI, PURE_WARP), on(usual, "wai"));
      case PARTITION -> withBaselines(on(usual, "wai", "wai:partition=round-robin"));
      case ELP ->
          withBaselines(
              on(
                  usual,
                  "elp",
                  PUBLISHED_ELP,
                  PUBLISHED_ELP + ":architecture=master",
                  PUBLISHED_ELP + ":search-depth=16"),
              on(List.of(2), PUBLISHED_ELP));
      case FEDERATION -> withBaselines(on(usual, "federation"));
      case APPLICATIONS -> withBaselines(on(every, "wai", "warp"), on(most, "tas", "elp"));
      case CLUSTER -> withBaselines(on(List.of(1, usualThreads(cores)), "federation"));
      case STREAMS ->
          withBaselines(
              on(
                  List.of(2),
                  "federation:partition=block:protocol=accelerated",
                  "federation:partition=block:protocol=null",
                  "federation:partition=block:protocol=conditional"));
      case PHOLD ->
          Stream.concat(
                  setups(SuitePart.APPLICATIONS, measured).stream(), on(List.of(1), "ssj").stream())
              .toList();
      case PROCESS ->
          withBaselines(on(List.of(1), ProcessTimer.NS2, ProcessTimer.NS3), on(usual, "wai"));
      case TARGETS, PROCESS_TARGETS ->
          targets(part)
              .filter(target -> caseOf(target).equals(measured))
              .flatMap(target -> Stream.of(target.baseline(), target.subject()))
              .distinct()
              .toList();
    };
  }

  private static Stream<SpeedTarget> targets(SuitePart part) {
    return SpeedTarget.all().stream().filter(target -> target.part() == part);
  }

  private Case caseOf(SpeedTarget target) {
    Workload workload = target.workload();
    return target.part().timesProcesses()
        ? new Case(options.quick() ? workload.until("100ms") : workload, "", 0)
        : new Case(workload, "", Math.round((double) options.events() * target.length()));
  }

  private List<Case> shortened(int divisor, List<String> scenarios) {
    return scenarios.stream()
        .map(name -> new Case(Workload.of(name), "", events(divisor)))
        .toList();
  }

  private Case varied(String scenario, String key, String value, int divisor) {
    return new Case(Workload.of(scenario).with(key, value), value, events(divisor));
  }

  private List<Case> grids() {
    List<Case> cases = new ArrayList<>();
    WORK.forEach(work -> cases.add(withWork(Workload.of(WANG_GRID), work)));
    Stream.concat(HO_WIRED.stream(), HO_WIRELESS.stream())
        .forEach(
            name ->
                cases.add(
                    withWork(
                        Workload.of(name).with("column-flows", "on"), WORK.get(WORK.size() - 1))));
    cases.add(new Case(Workload.of(WANG_DEFAULT), WANG_DEFAULT_WORK, events(50)));
    return cases;
  }

  /** The work is done at both ends of each hop. */
  private Case withWork(Workload grid, String work) {
    return new Case(
        grid.with("work", work).with("send-work", work),
        work,
        events(7 + Integer.parseInt(work) / 40));
  }

  /** It runs until its transfers are done, and has about 0.6 events for each byte of one. */
  private Case subnets(String delay) {
    String bytes = Long.toString(Math.min(10_000_000, options.events()));
    return new Case(Workload.of("subnets").with("bytes", bytes).with("delay", delay), delay, 0);
  }

  /** Chen's runs were of 30 s. At the least delay the processes meet so often that less serves. */
  private Case streams(String scenario, String delay) {
    int millis = (options.quick() ? 200 : 30_000) / (delay.equals(STREAM_DELAYS.get(0)) ? 30 : 1);
    return new Case(Workload.of(scenario).with("delay", delay).until(millis + "ms"), delay, 0);
  }

  private List<Case> seedsAndLengths() {
    List<Case> cases = new ArrayList<>();
    for (String scenario : List.of("ntn-0", "ntn-1")) {
      for (int divisor : List.of(4, 2, 1)) {
        for (int seed = 1; seed <= (options.quick() ? 2 : SEEDS); seed++) {
          String value = "1/" + divisor + " length, seed " + seed;
          cases.add(new Case(Workload.of(scenario).seeded(seed), value, events(1), divisor));
        }
      }
    }
    return cases;
  }

  private long events(int divisor) {
    return Math.max(LEAST_EVENTS, options.events() / divisor);
  }

  private static List<KernelSetup> on(List<Integer> threads, String... kernels) {
    return Stream.of(kernels)
        .flatMap(kernel -> threads.stream().map(n -> KernelSetup.of(kernel, n)))
        .toList();
  }

  private static List<KernelSetup> withBaselines(List<KernelSetup> setups) {
    return withBaselines(setups, List.of());
  }

  private static List<KernelSetup> withBaselines(List<KernelSetup> some, List<KernelSetup> more) {
    return Stream.of(KernelSetup.baselines(), some, more).flatMap(List::stream).distinct().toList();
  }
}
