package dev.simkit.kernels.internal.ticks;

import dev.simkit.api.Tick;
import dev.simkit.kernels.internal.ticks.ReachedCode.Code;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Follows times through variables, fields, arguments and results. Each value carries the calls that
 * it may stem from, until it is scaled in a way that could change its unit.
 */
final class TimeFlow {
  private static final Pattern GIVES_TICKS =
      Pattern.compile(
          "Lp\\.(now|endTime|measuredTicks)|(Event|Report|PausedRun)\\.time|Timer\\.dueTime"
              + "|Tick\\.(days|hours|minutes|seconds|millis|micros|nanos)");

  /** These take ticks as their first {@code long}. */
  private static final Pattern TAKES_TICKS =
      Pattern.compile(
          "(Lp|Message)\\.(send|sendToEach|sendToRange|forward|start)|Timer\\.set|SimProcess\\.(hold|timeout)"
              + "|(Model|Simulation)\\.(until|warmUp|channel\\w*|allowEndRun)|PausedRun\\.advance\\w+");

  private static final Pattern KEEPS_UNIT =
      Pattern.compile(
          "(Strict)?Math\\.(min|max|abs|round|ceil|floor|addExact|subtractExact)"
              + "|(Long|Double)\\.(valueOf|\\w+Value)|(RandomStream|Distribution)\\.(?!times)\\w+");

  /** The least ratio of two ticks. */
  private static final double LEAST_CONVERSION = 1000;

  private enum Kind {
    PICOSECONDS,
    TICKS,
    /** A setting that was read in a tick which the code names. */
    SETTING,
    /** The result of {@code Time.toSeconds}. */
    SECONDS
  }

  private record Origin(Kind kind, String call, Code caller) {}

  private record Parameter(Code method, int local) {}

  private final ReachedCode code;
  private final Map<AbstractInsnNode, Origin> origins = new HashMap<>();

  /** By field, by {@link Parameter}, and by method for its result. */
  private final Map<Object, Set<AbstractInsnNode>> held = new HashMap<>();

  private final Set<AbstractInsnNode> misused = new HashSet<>();

  /** Divided by a large constant somewhere, perhaps on just the path that this model takes. */
  private final Set<AbstractInsnNode> converted = new HashSet<>();

  /** Scaled by any factor that might convert, or handed to code that is not followed. */
  private final Set<AbstractInsnNode> mayBeConverted = new HashSet<>();

  private boolean changed = true;

  TimeFlow(ReachedCode code) {
    this.code = code;
    while (changed) {
      changed = false;
      allOf(code).forEach(this::analyze);
    }
  }

  /** Returns whether there is anything to follow, which is far quicker to find out. */
  static boolean usesPicoseconds(ReachedCode code) {
    return allOf(code)
        .flatMap(method -> Arrays.stream(method.body().instructions.toArray()))
        .anyMatch(each -> each instanceof MethodInsnNode call && countsPicoseconds(call));
  }

  private static Stream<Code> allOf(ReachedCode code) {
    return Stream.concat(code.initializers.stream(), code.methods.stream()).distinct();
  }

  private static boolean countsPicoseconds(MethodInsnNode call) {
    return call.owner.equals("dev/simkit/api/Time")
        || (call.owner.equals("dev/simkit/api/scenario/Settings")
            && call.name.equals("duration")
            && Type.getArgumentCount(call.desc) == 2);
  }

  /** Returns a clause for each call that is in the wrong tick, with its place and its remedy. */
  List<String> mistakes(Tick tick) {
    return misused.stream()
        .filter(
            call ->
                !(originOf(call).kind == Kind.SECONDS ? mayBeConverted : converted).contains(call))
        .map(call -> describe(call, tick))
        .distinct()
        .sorted()
        .toList();
  }

  boolean convertsASetting() {
    return mayBeConverted.stream().anyMatch(call -> originOf(call).call.startsWith("Settings."));
  }

  private String describe(AbstractInsnNode call, Tick tick) {
    Origin origin = originOf(call);
    AbstractInsnNode before = call;
    while (before != null && !(before instanceof LineNumberNode)) {
      before = before.getPrevious();
    }
    Class<?> caller = origin.caller.owner();
    return "%s in %s%s %s picoseconds: %s"
        .formatted(
            origin.call,
            caller.getName(),
            before instanceof LineNumberNode line ? " (line " + line.line + ")" : "",
            origin.kind == Kind.SECONDS ? "takes" : "gives",
            origin.call.startsWith("Time.")
                ? "write " + origin.call.replace("Time.", "Tick." + tick + ".")
                : "give Tick." + tick + " as its last argument");
  }

  private Origin originOf(AbstractInsnNode call) {
    return Objects.requireNonNull(origins.get(call));
  }

  private Set<AbstractInsnNode> only(Kind kind, Set<AbstractInsnNode> calls) {
    return calls.stream().filter(call -> originOf(call).kind == kind).collect(Collectors.toSet());
  }

  private static Set<AbstractInsnNode> union(List<? extends SourceValue> values) {
    return values.stream().flatMap(value -> value.insns.stream()).collect(Collectors.toSet());
  }

  private Set<AbstractInsnNode> heldIn(Object place) {
    return Set.copyOf(held.getOrDefault(place, Set.of()));
  }

  private void store(Object place, SourceValue value) {
    changed |= held.computeIfAbsent(place, same -> new HashSet<>()).addAll(value.insns);
  }

  private void analyze(Code method) {
    try {
      new Analyzer<>(new Tracer(method))
          .analyze(Type.getInternalName(method.owner()), method.body());
    } catch (AnalyzerException unverifiable) {
      // The JVM will refuse it too, if it ever runs.
    }
  }

  /** Traces one method. Its superclass knows the size of each result. */
  private final class Tracer extends SourceInterpreter {
    private final Code method;

    Tracer(Code method) {
      super(ASM9);
      this.method = method;
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), heldIn(new Parameter(method, local)));
    }

    @Override
    public SourceValue newOperation(AbstractInsnNode step) {
      return new SourceValue(
          super.newOperation(step).size,
          step.getOpcode() == GETSTATIC ? heldIn(field(step)) : Set.of());
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode step, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode step, SourceValue value) {
      if (step.getOpcode() == PUTSTATIC) {
        store(field(step), value);
      }
      return new SourceValue(
          super.unaryOperation(step, value).size,
          step.getOpcode() == GETFIELD ? heldIn(field(step)) : value.insns);
    }

    @Override
    public SourceValue binaryOperation(AbstractInsnNode step, SourceValue left, SourceValue right) {
      Set<AbstractInsnNode> both = union(List.of(left, right));
      Set<AbstractInsnNode> result = Set.of();
      switch (step.getOpcode()) {
        case PUTFIELD -> store(field(step), right);
        case LADD, DADD, LSUB, DSUB, LREM -> {
          combine(left, right);
          result = both;
        }
        case LCMP, DCMPL, DCMPG -> combine(left, right);
        // No whole factor turns picoseconds into a longer tick.
        case LMUL -> result = scale(step, both, only(Kind.PICOSECONDS, both));
        case DMUL, FMUL, IMUL -> result = scale(step, both, Set.of());
        // A rate may be put right after the division.
        case LDIV, DDIV, FDIV, IDIV ->
            result = scale(step, left.insns, only(Kind.SECONDS, right.insns));
        default -> {}
      }
      return new SourceValue(super.binaryOperation(step, left, right).size, result);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode store, SourceValue array, SourceValue index, SourceValue item) {
      if (store.getOpcode() != AASTORE) { // Those are mostly the arguments of a format.
        mayBeConverted.addAll(item.insns);
      }
      return item;
    }

    @Override
    public void returnOperation(AbstractInsnNode step, SourceValue value, SourceValue expected) {
      store(method, value);
    }

    @Override
    public SourceValue naryOperation(AbstractInsnNode step, List<? extends SourceValue> arguments) {
      Set<AbstractInsnNode> result = new HashSet<>();
      for (Code target : code.targetsOf(step)) {
        // What a lambda captures comes first among its parameters, as a call's receiver does.
        int local = 0;
        for (SourceValue argument : arguments) {
          store(new Parameter(target, local), argument);
          local += argument.size;
        }
        result.addAll(step instanceof MethodInsnNode ? heldIn(target) : Set.of());
      }
      if (step instanceof MethodInsnNode call && code.targetsOf(call).isEmpty()) {
        result = callElsewhere(call, arguments);
      }
      return new SourceValue(super.naryOperation(step, arguments).size, result);
    }

    /** Returns the origins of what a method of SimKit, the JDK or a library returns. */
    private Set<AbstractInsnNode> callElsewhere(
        MethodInsnNode call, List<? extends SourceValue> arguments) {
      String name = code.nameOf(method, call);
      Set<AbstractInsnNode> given = union(arguments);
      if (KEEPS_UNIT.matcher(name).matches()) {
        return given;
      }
      if (name.equals("Distribution.times")) {
        return factorOf(call) == null ? Set.of() : scale(call, given, Set.of());
      }
      int ticks = List.of(Type.getArgumentTypes(call.desc)).indexOf(Type.LONG_TYPE);
      if (TAKES_TICKS.matcher(name).matches() && ticks >= 0) {
        blame(only(Kind.PICOSECONDS, arguments.get(1 + ticks).insns));
        return Set.of();
      }
      boolean onlyRecords =
          call.desc.endsWith(")V") || call.desc.matches(".*\\)Ljava/lang/String\\w*;");
      if (!onlyRecords || call.name.equals("<init>")) {
        mayBeConverted.addAll(given);
      }
      Kind kind = kindOf(call, name);
      if (kind == null) {
        return Set.of();
      }
      origins.put(call, new Origin(kind, name, method));
      if (kind == Kind.SECONDS && !only(Kind.TICKS, given).isEmpty()) {
        blame(Set.of(call));
      }
      return Set.of(call);
    }

    private @Nullable Kind kindOf(MethodInsnNode call, String name) {
      if (countsPicoseconds(call)) {
        return name.equals("Time.toSeconds") ? Kind.SECONDS : Kind.PICOSECONDS;
      }
      if (name.startsWith("Settings.") && call.desc.contains("Ldev/simkit/api/Tick;")) {
        return Kind.SETTING;
      }
      return GIVES_TICKS.matcher(name).matches() ? Kind.TICKS : null;
    }

    /** Two times that are added or compared must be in one unit. */
    private void combine(SourceValue left, SourceValue right) {
      if (!only(Kind.TICKS, left.insns).isEmpty()) {
        blame(only(Kind.PICOSECONDS, right.insns));
      }
      if (!only(Kind.TICKS, right.insns).isEmpty()) {
        blame(only(Kind.PICOSECONDS, left.insns));
      }
    }

    private void blame(Set<AbstractInsnNode> calls) {
      if (code.methods.contains(method)) {
        misused.addAll(calls);
      }
    }

    /** Returns the scaled origins if the factor is plainly no conversion, and else the others. */
    private Set<AbstractInsnNode> scale(
        AbstractInsnNode step, Set<AbstractInsnNode> scaled, Set<AbstractInsnNode> otherwise) {
      Double factor = factorOf(step);
      if (factor != null && factor < LEAST_CONVERSION && factor > 1 / LEAST_CONVERSION) {
        return scaled;
      }
      mayBeConverted.addAll(scaled);
      if (factor != null && (step.getOpcode() == LDIV || step.getOpcode() == DDIV)) {
        converted.addAll(scaled);
      }
      return otherwise;
    }

    private @Nullable Double factorOf(AbstractInsnNode step) {
      return step.getPrevious() instanceof LdcInsnNode load && load.cst instanceof Number factor
          ? factor.doubleValue()
          : null;
    }

    private String field(AbstractInsnNode step) {
      FieldInsnNode access = (FieldInsnNode) step;
      return code.ownerOf(method, access).map(Class::getName).orElse(access.owner)
          + "."
          + access.name;
    }
  }
}
