package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.internal.object.Introspection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** The tables of what calls into the JDK and SimKit's API are known to do. */
final class JdkMethods {
  /**
   * What a call does besides working on its operands. An entry is a package, a class, or a method
   * with or without its descriptor, less {@code java.}; a star stands for any class. The most
   * specific entry counts, and a call that has none is {@link #OUTSIDE}.
   */
  enum Effect {
    NONE(
        """
        math text time time.chrono time.format time.temporal time.zone nio nio.charset
        util util.function util.stream util.regex util.random util.concurrent.atomic
        util.random.RandomGeneratorFactory.of
        lang.Object lang.String lang.StringBuilder lang.StringBuffer lang.CharSequence
        lang.Appendable lang.Math lang.StrictMath lang.Number lang.Boolean lang.Character lang.Byte
        lang.Short lang.Integer lang.Long lang.Float lang.Double lang.Enum lang.Record lang.Class
        lang.Comparable lang.Iterable lang.Runnable lang.AutoCloseable lang.StackTraceElement
        lang.System.arraycopy lang.System.lineSeparator lang.System.getLogger
        lang.Thread.currentThread lang.Thread.getStackTrace lang.Thread.sleep lang.Thread.yield
        lang.Thread.onSpinWait lang.reflect.Array.newInstance lang.reflect.Array.getLength
        util.concurrent.Callable util.concurrent.TimeUnit util.concurrent.ConcurrentMap
        util.concurrent.ConcurrentHashMap util.concurrent.ConcurrentHashMap$KeySetView
        util.concurrent.ConcurrentNavigableMap util.concurrent.ConcurrentSkipListMap
        util.concurrent.ConcurrentSkipListSet util.concurrent.ConcurrentLinkedQueue
        util.concurrent.ConcurrentLinkedDeque util.concurrent.CopyOnWriteArrayList
        util.concurrent.CopyOnWriteArraySet util.concurrent.BlockingQueue
        util.concurrent.ArrayBlockingQueue util.concurrent.LinkedBlockingQueue
        util.concurrent.PriorityBlockingQueue util.concurrent.locks.Lock
        util.concurrent.locks.ReentrantLock util.concurrent.locks.LockSupport.parkNanos
        util.zip.Checksum util.zip.CRC32 util.zip.CRC32C util.zip.Adler32 security.MessageDigest
        net.URI net.InetAddress.getAddress net.InetAddress.getByAddress
        net.InetAddress.getHostAddress nio.file.Path.getFileName nio.file.Paths.get
        nio.file.Path.of nio.file.Path.resolve nio.file.Path.getParent nio.file.Path.compareTo
        io.ByteArrayInputStream io.ByteArrayOutputStream io.StringReader io.StringWriter
        io.InputStream io.OutputStream io.Reader io.Writer io.BufferedReader io.BufferedWriter
        io.DataInputStream io.DataOutputStream io.DataInput io.DataOutput io.Closeable
        *.getClass *.equals *.hashCode"""),
    /** It puts its operands into text. */
    TEXT(
        """
        *.toString lang.String.valueOf lang.String.concat lang.String.format lang.String.formatted
        lang.String.join lang.StringBuilder.<init> lang.StringBuilder.append
        lang.StringBuilder.insert lang.StringBuffer.append lang.Appendable.append
        util.Arrays.deepToString util.StringJoiner.add util.Formatter.format
        text.MessageFormat.format"""),
    /** Likewise, but the text is no part of the answer. So are those of loggers and exceptions. */
    MESSAGE("io.PrintStream io.PrintWriter lang.IO.print lang.IO.println"),
    CLOCK(
        """
        lang.System.nanoTime lang.System.currentTimeMillis util.Calendar.getInstance
        util.Date.<init>()V util.GregorianCalendar.<init>()V time.*.now time.chrono.*.now
        time.chrono.*.dateNow time.*.system time.Clock.systemUTC time.Clock.systemDefaultZone
        time.Clock.tickMillis time.Clock.tickSeconds time.Clock.tickMinutes time.Clock$SystemClock
        time.Clock$SystemInstantSource"""),
    GENERATOR(
        """
        lang.Math.random lang.StrictMath.random util.UUID.randomUUID util.Random.<init>()V
        util.SplittableRandom.<init>()V util.Collections.shuffle(Ljava/util/List;)V
        util.concurrent.ThreadLocalRandom security.SecureRandom util.random.*.of
        util.random.RandomGenerator.getDefault
        util.random.RandomGeneratorFactory.create()Ljava/util/random/RandomGenerator;"""),
    IDENTITY("lang.System.identityHashCode util.Objects.toIdentityString"),
    THREADS(
        """
        lang.Thread lang.ThreadLocal lang.InheritableThreadLocal lang.ScopedValue util.Timer
        util.concurrent util.concurrent.locks util.Arrays.parallelSetAll util.Arrays.parallelPrefix
        util.stream.Gatherers.mapConcurrent *.parallel *.parallelStream *.wait *.notify *.notifyAll"""),
    REFLECTION(
        """
        lang.reflect lang.invoke lang.foreign lang.Class.newInstance sun.misc util.ServiceLoader
        util.concurrent.atomic.AtomicIntegerFieldUpdater
        util.concurrent.atomic.AtomicLongFieldUpdater
        util.concurrent.atomic.AtomicReferenceFieldUpdater"""),
    OUTSIDE(
        """
        lang.Boolean.getBoolean lang.Integer.getInteger lang.Long.getLong lang.Class.getResource
        lang.Class.getResourceAsStream time.ZoneId.systemDefault util.TimeZone.getDefault
        util.*.setDefault util.WeakHashMap io.PrintStream.<init>(Ljava/lang/String;)V
        io.PrintWriter.<init>(Ljava/lang/String;)V""");

    private final String entries;

    Effect(String entries) {
      this.entries = entries;
    }
  }

  /** Names of methods, in which a final star stands for any text. */
  static final class Names {
    private final Set<String> whole = new HashSet<>();
    private final List<String> prefixes = new ArrayList<>();

    Names(String names) {
      for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
        String name = words.nextToken();
        (name.endsWith("*") ? prefixes : whole).add(name.replace("*", ""));
      }
    }

    boolean has(String name) {
      for (String prefix : prefixes) {
        if (name.startsWith(prefix)) {
          return true;
        }
      }
      return whole.contains(name);
    }
  }

  /** They return their first operand, or something through which it can be read and changed. */
  static final Names VIEWS =
      new Names(
          """
          keySet values entrySet navigableKeySet descending* sequenced* reversed subList subSet
          subMap head* tail* iterator listIterator asList asLifoQueue newSetFromMap unmodifiable*
          synchronized* checked* sequential unordered onClose wrap slice duplicate array
          asByteBuffer asCharBuffer asShortBuffer asIntBuffer asLongBuffer asFloatBuffer
          asDoubleBuffer""");

  /** With the views, they change none of their operands; {@code getAnd...} is not among them. */
  static final Names READS =
      new Names(
          """
          get* contains* is* has* to* peek* first* last* floor* ceiling* higher* lower* element
          size length capacity remaining indexOf search equals compare compareTo compareUnsigned
          comparator clone copyOf* deep* stream spliterator forEach keys elements charAt chars
          codePoint* substring subSequence intValue longValue floatValue doubleValue sum count
          min max mean standardDeviation percentile level cardinality intersects nextSetBit
          nextClearBit previousSetBit previousClearBit binarySearch mismatch frequency disjoint
          of* orElse* ifPresent* require* valueOf before after encode* decode* formatHex
          parseHex sample ticks plus times inUse waiting holds dueTime now endTime self name random
          warmedUp measuredTicks tracing complementOf enumeration""");

  /** They change the object that they are called on, and only read their arguments. */
  static final Names CHANGES_RECEIVER =
      new Names(
          """
          <init> add* put* offer* push remove* retain* replace* set* append insert merge compute*
          and andNot or xor update digest write* format parse send* collect""");

  /** Their result, if it is a collection, never changes. */
  static final Names FIXED_RESULTS = new Names("of ofEntries empty* singleton* nCopies");

  private static final Map<String, Effect> EFFECTS = effectsByEntry();

  private JdkMethods() {}

  private static Map<String, Effect> effectsByEntry() {
    Map<String, Effect> effects = new HashMap<>();
    for (Effect effect : Effect.values()) {
      for (StringTokenizer words = new StringTokenizer(effect.entries); words.hasMoreTokens(); ) {
        effects.put(words.nextToken(), effect);
      }
    }
    return Map.copyOf(effects);
  }

  static Effect effectOf(Class<?> owner, String name, String descriptor) {
    if (Throwable.class.isAssignableFrom(owner)) {
      return Effect.MESSAGE;
    }
    if (!Introspection.isJdk(owner) || owner.isArray()) {
      boolean isApi = owner.isArray() || ClassFiles.isApi(owner);
      return isApi ? EFFECTS.getOrDefault("*." + name, Effect.NONE) : Effect.MESSAGE;
    }
    String type = owner.getName().replace("java.", "");
    String group = owner.getPackageName().replace("java.", "");
    // A clock that is passed in is judged by its own class.
    String anyClass = descriptor.startsWith("(Ljava/time/Clock;") ? "" : group + ".*." + name;
    String method = type + "." + name;
    for (String entry : List.of(method + descriptor, method, "*." + name, anyClass, type, group)) {
      Effect effect = EFFECTS.get(entry);
      if (effect != null) {
        return effect;
      }
    }
    return ClassFiles.isLogger(owner) ? Effect.MESSAGE : Effect.OUTSIDE;
  }

  /** Returns whether the JDK or the API takes objects of a type in order to call them. */
  static boolean isFunction(Class<?> type) {
    return type.isInterface()
        && (type.getPackageName().equals("java.util.function")
            || type == Comparator.class
            || type == Runnable.class
            || type.getName().equals("java.util.stream.Collector")
            || (ClassFiles.isApi(type) && type != Event.class && type != Results.class));
  }
}
