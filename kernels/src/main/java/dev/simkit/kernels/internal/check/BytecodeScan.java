package dev.simkit.kernels.internal.check;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Introspection;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/**
 * Scans a model's class files for static fields that could change, and for calls that could explain
 * a difference between two runs. It follows references from the classes of the LPs' objects to
 * others in the same jar or folder.
 */
final class BytecodeScan {
  private static final int MAX_CLASSES = 2_000;
  private static final int PAUSES_PER_HANDLER = 20;
  private static final int MAX_PAUSES = 500;

  private static final Pattern CLOCK =
      Pattern.compile(
          "java\\.lang\\.System\\.(nanoTime|currentTimeMillis)|java\\.time\\.\\w+\\.now|java\\.time\\.Clock\\.system\\w*");
  private static final Pattern RANDOM =
      Pattern.compile(
          "java\\.lang\\.(Strict)?Math\\.random|java\\.util\\.UUID\\.randomUUID"
              + "|java\\.[\\w.]*Random(Generator)?\\.(next\\w+|ints|longs|doubles)");
  private static final Pattern HASH =
      Pattern.compile(
          "java\\.util\\.(Identity)?Hash(Map|Set)\\.<init>|java\\.lang\\.System\\.identityHashCode");
  private static final Pattern ITERATION =
      Pattern.compile(
          "java\\.util\\.\\w*(Set|Map)\\.(iterator|forEach|stream|toArray|keySet|values|entrySet)");

  private final Set<Class<?>> classes = new HashSet<>();
  private final Set<Field> staticFields = new LinkedHashSet<>();
  final Set<String> suspectedCauses = new LinkedHashSet<>();
  private final Map<Object, Integer> pauses = new HashMap<>();
  private int pausesLeft = MAX_PAUSES;
  private boolean readsClock;

  /** Reads a class, and those that it uses. */
  void include(Class<?> first) {
    Deque<Class<?>> unread = new ArrayDeque<>(List.of(first));
    while (!unread.isEmpty() && classes.size() < MAX_CLASSES) {
      Class<?> type = unread.remove();
      boolean isSimKit = type.getName().startsWith(Lp.class.getPackageName() + ".");
      if (!isSimKit && !type.isArray() && !Introspection.isClosed(type) && classes.add(type)) {
        Optional.ofNullable(type.getSuperclass()).ifPresent(unread::add);
        read(type, unread);
      }
    }
  }

  List<Field> staticFields() {
    return List.copyOf(staticFields);
  }

  String explanation() {
    return suspectedCauses.isEmpty()
        ? "; look for a static field, a random generator other than random(), the wall clock, hash order, or an object that a factory does not make anew"
        : "; " + String.join("; ", suspectedCauses);
  }

  /**
   * Waits for the next millisecond if the model may read the wall clock, as two runs of an event
   * would otherwise read the same time. It waits only the first few times for each handler.
   */
  void waitForClockTick(Object handler) {
    if (readsClock
        && pausesLeft > 0
        && pauses.merge(handler, 1, Integer::sum) <= PAUSES_PER_HANDLER) {
      pausesLeft--;
      long start = System.currentTimeMillis();
      while (System.currentTimeMillis() == start) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    }
  }

  private void read(Class<?> type, Deque<Class<?>> unread) {
    List<MemberReference> members = MemberReference.allIn(type);
    boolean iterates =
        members.stream().anyMatch(member -> ITERATION.matcher(member.qualifiedName()).matches());
    for (MemberReference member : members) {
      inspectCall(FieldPath.nameOf(type), member.qualifiedName(), iterates);
      try {
        Class<?> owner = Class.forName(member.owner(), false, type.getClassLoader());
        if (Objects.equals(
            owner.getProtectionDomain().getCodeSource(),
            type.getProtectionDomain().getCodeSource())) {
          unread.add(owner);
          if (member.isField()) {
            inspectField(owner, member.name(), iterates);
          }
        }
      } catch (ClassNotFoundException | LinkageError absent) {
        // Code that cannot be loaded cannot run either.
      }
    }
  }

  private void inspectCall(String caller, String call, boolean iterates) {
    String shown = call.replaceFirst("^([a-z]+\\.)+", "").replace(".<init>", "");
    if (CLOCK.matcher(call).matches()) {
      readsClock = true;
      suspectedCauses.add(
          caller + " reads the wall clock (" + shown + "), where now() is the model's time");
    } else if (RANDOM.matcher(call).matches()) {
      suspectedCauses.add(
          caller + " uses a foreign random generator (" + shown + ") in place of random()");
    } else if (iterates && HASH.matcher(call).matches()) {
      suspectedCauses.add(caller + " may iterate in hash order (" + shown + ")");
    }
  }

  private void inspectField(Class<?> owner, String name, boolean iterates) {
    for (Class<?> type = owner;
        type != null && !Introspection.isClosed(type);
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)
            && Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()) {
          inspectStatic(field, iterates);
        }
      }
    }
  }

  private void inspectStatic(Field field, boolean iterates) {
    field.setAccessible(true);
    Object value = Introspection.read(field, field);
    String name =
        "the static field " + FieldPath.nameOf(field.getDeclaringClass()) + "." + field.getName();
    if (value instanceof RandomGenerator) {
      suspectedCauses.add(name + " holds a foreign random generator");
    } else if (iterates && HashOrderReverser.isHashOrdered(value)) {
      suspectedCauses.add(name + " may be iterated in hash order");
    }
    if (!Modifier.isFinal(field.getModifiers())
        || (value != null && !ClassMutability.isPlainValue(value.getClass()))) {
      staticFields.add(field);
    }
  }
}
