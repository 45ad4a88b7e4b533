package dev.simkit.api.internal;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Tick;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contents of a {@link Model}: how to name and make each LP, and the declared channels. */
public final class ModelDefinition {
  /** The most LPs in a model. */
  public static final int MAX_LPS = 100_000_000;

  private static final Pattern MEMBER = Pattern.compile("(.*)\\[(0|[1-9][0-9]{0,8})]");

  private final Tick tick;
  private final List<BuildingMethod> builders;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Group> byName = new HashMap<>();
  private final ChannelList declarations = new ChannelList();
  private final Map<String, Long> facts = new LinkedHashMap<>();
  private long allPairsLookahead = Channels.UNDECLARED;

  /**
   * Kept until the model changes. It is immutable, so runs that start at once may share it or each
   * make their own.
   */
  private @Nullable Channels sorted;

  /** Whether a run has been planned since the last LP was added. */
  private boolean mayBeRunning;

  private int size;
  private long endRunDelayTicks = EventKey.NEVER;
  private boolean allowsLaterEnd;

  private record Group(
      String name, int first, int count, boolean indexed, IntFunction<? extends Lp> factory) {}

  public ModelDefinition(Tick tick) {
    this.tick = tick;
    builders = tick == Tick.PICOSECOND ? List.of() : BuildingMethod.onStack();
  }

  /** Returns the methods that made it, innermost first; none if it counts picoseconds. */
  public List<BuildingMethod> builders() {
    return builders;
  }

  public Tick tick() {
    return tick;
  }

  public int size() {
    return size;
  }

  public Map<String, Long> facts() {
    return facts;
  }

  /** Adds LPs named {@code name}, or if indexed {@code name[i]}, and returns the first id. */
  public int add(String name, int count, boolean indexed, IntFunction<? extends Lp> factory) {
    if (mayBeRunning && isCalledByAnLp()) {
      throw ModelErrors.addedDuringRun(name);
    }
    mayBeRunning = false;
    if (name.isBlank() || byName.containsKey(name) || (!indexed && find(name) >= 0)) {
      throw new ModelException("LP names must be unique and not blank, but got '" + name + "'");
    }
    if (count < 0 || count > MAX_LPS - size) {
      throw new ModelException(
          "cannot add " + count + " LPs named '" + name + "': a model has 0 to " + MAX_LPS);
    }
    if (indexed) {
      refuseExistingMembers(name, count);
    }
    Group group = new Group(name, size, count, indexed, factory);
    byName.put(name, group);
    if (count > 0) {
      groups.add(group);
    }
    size += count;
    sorted = null;
    return group.first;
  }

  /** A paused run is never closed, so only the stack tells that a run is under way. */
  private static boolean isCalledByAnLp() {
    List<String> callers = List.of(Executor.class.getName(), Lps.class.getName());
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> callers.contains(frame.getClassName())));
  }

  /** Goes through the new names or the old, whichever are fewer: either may be millions. */
  private void refuseExistingMembers(String name, int count) {
    Stream<String> taken =
        count < byName.size()
            ? IntStream.range(0, count)
                .mapToObj(i -> name + "[" + i + "]")
                .filter(byName::containsKey)
            : byName.keySet().stream().filter(old -> isMember(old, name, count));
    Optional<String> twice = taken.findFirst();
    if (twice.isPresent()) {
      throw new ModelException("LP names must be unique, but got '" + twice.get() + "' twice");
    }
  }

  private static boolean isMember(String name, String group, int count) {
    Matcher member = MEMBER.matcher(name);
    return member.matches()
        && member.group(1).equals(group)
        && Integer.parseInt(member.group(2)) < count;
  }

  /** Returns the id of the LP with this name, or -1. */
  public int find(String name) {
    Group single = byName.get(name);
    if (single != null && !single.indexed) {
      return single.first;
    }
    Matcher member = MEMBER.matcher(name);
    Group group = member.matches() ? byName.get(member.group(1)) : null;
    if (group == null || !group.indexed) {
      return -1;
    }
    int index = Integer.parseInt(member.group(2));
    return index < group.count ? group.first + index : -1;
  }

  public String name(int id) {
    Group group = groupOf(id);
    return group.indexed ? group.name + "[" + (id - group.first) + "]" : group.name;
  }

  Lp make(int id) {
    Group group = groupOf(id);
    return group.factory.apply(id - group.first);
  }

  public void declare(int from, int to, long lookaheadTicks) {
    checkId(from);
    checkId(to);
    declarations.add(from, to, checkLookahead(lookaheadTicks));
    sorted = null;
  }

  public void declareAllPairs(long lookaheadTicks) {
    checkLookahead(lookaheadTicks);
    sorted = null;
    boolean first = allPairsLookahead == Channels.UNDECLARED;
    allPairsLookahead = first ? lookaheadTicks : Math.min(allPairsLookahead, lookaheadTicks);
  }

  public void allowEndRun(long delayTicks) {
    endRunDelayTicks = Math.min(EventKey.NEVER - 1, checkLookahead(delayTicks));
  }

  /** Returns how long after an LP asks the run ends, or {@link EventKey#NEVER} if none may ask. */
  public long endRunDelayTicks() {
    return endRunDelayTicks;
  }

  public void allowLaterEnd() {
    allowsLaterEnd = true;
  }

  public boolean allowsLaterEnd() {
    return allowsLaterEnd;
  }

  public Channels channels() {
    mayBeRunning = true;
    Channels known = sorted;
    if (known == null) {
      try {
        known = new Channels(size, declarations, allPairsLookahead);
      } catch (OutOfMemoryError e) {
        throw HeapRoom.refusal(size, e);
      }
      sorted = known;
    }
    return known;
  }

  private long checkLookahead(long ticks) {
    if (ticks < 0) {
      throw new ModelException("a lookahead cannot be negative, but got " + tick.format(ticks));
    }
    return ticks;
  }

  private void checkId(int id) {
    if (id < 0 || id >= size) {
      throw new ModelException("there is no LP " + id + ": the model has " + size + " so far");
    }
  }

  private Group groupOf(int id) {
    checkId(id);
    int low = 0;
    int high = groups.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (groups.get(middle).first <= id) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return groups.get(low);
  }
}
