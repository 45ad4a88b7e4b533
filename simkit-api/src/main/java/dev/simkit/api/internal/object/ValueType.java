package dev.simkit.api.internal.object;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Year;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of values: the JDK's classes that hold no other object, never change and are compared
 * by {@code equals}. It also has the tags of what is built from values, and its order is part of
 * the format of checkpoints. Classes are known by name, which spares every run from loading them.
 */
public enum ValueType {
  NULL(""),
  LONG("lang.Long"),
  INT("lang.Integer"),
  RECORD(""),
  STRING("lang.String"),
  DOUBLE("lang.Double"),
  BOOLEAN("lang.Boolean"),
  LIST(""),
  ENUM("lang.Enum"),
  SET(""),
  MAP(""),
  OPTIONAL(""),
  FLOAT("lang.Float"),
  CHAR("lang.Character"),
  // The rest are written as their text, and most name the method that reads it.
  SHORT("lang.Short", "valueOf"),
  BYTE("lang.Byte", "valueOf"),
  BIG_INTEGER("math.BigInteger", "new"),
  BIG_DECIMAL("math.BigDecimal", "new"),
  UNIQUE_ID("util.UUID", "fromString"),
  DURATION("time.Duration", "parse"),
  PERIOD("time.Period", "parse"),
  INSTANT("time.Instant", "parse"),
  DATE("time.LocalDate", "parse"),
  TIME("time.LocalTime", "parse"),
  DATE_TIME("time.LocalDateTime", "parse"),
  OFFSET_DATE_TIME("time.OffsetDateTime", "parse"),
  ZONED_DATE_TIME("time.ZonedDateTime", "parse"),
  OPTIONAL_INT("util.OptionalInt"),
  OPTIONAL_LONG("util.OptionalLong"),
  OPTIONAL_DOUBLE("util.OptionalDouble"),
  OFFSET_TIME("time.OffsetTime", "parse"),
  YEAR("time.Year"),
  YEAR_MONTH("time.YearMonth", "parse"),
  MONTH_DAY("time.MonthDay", "parse"),
  ZONE("time.ZoneId", "of"),
  LOCALE("util.Locale", "forLanguageTag"),
  CURRENCY("util.Currency", "getInstance"),
  MATH_CONTEXT("math.MathContext", "new"),
  CHARSET("nio.charset.Charset", "forName"),
  PATH("nio.file.Path"),
  RESOURCE_NAME("net.URI", "create"),
  ADDRESS("net.InetAddress");

  private static final ValueType[] ALL = values();

  private final String className;
  private final String reader;

  ValueType(String inJava, String... reader) {
    className = "java." + inJava;
    this.reader = String.join("", reader);
  }

  /** Returns the type of a class's objects, or null if they are no values. */
  public static @Nullable ValueType of(Class<?> type) {
    if (!Introspection.isJdk(type)) {
      return Enum.class.isAssignableFrom(type) ? ENUM : null;
    }
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      for (ValueType each : ALL) {
        if (each.className.equals(c.getName())) {
          return each;
        }
      }
    }
    return Path.class.isAssignableFrom(type) ? PATH : null;
  }

  /** Returns the text from which {@link #parse} makes a value again. */
  public String format(Object value) {
    if (value instanceof InetAddress address) {
      String host = address.toString().substring(0, address.toString().indexOf('/'));
      return HexFormat.of().formatHex(address.getAddress()) + "/" + host;
    }
    return value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
  }

  /** Makes a value from its text, or throws. */
  public Object parse(String text) throws ReflectiveOperationException, UnknownHostException {
    return switch (this) {
      case OPTIONAL_INT -> within(text).mapToInt(Integer::parseInt).findFirst();
      case OPTIONAL_LONG -> within(text).mapToLong(Long::parseLong).findFirst();
      case OPTIONAL_DOUBLE -> within(text).mapToDouble(Double::parseDouble).findFirst();
      case YEAR -> Year.of(Integer.parseInt(text));
      case PATH -> Path.of(text);
      case ADDRESS -> address(text.split("/", 2));
      case STRING -> text;
      default -> {
        Class<?> type = Class.forName(className);
        Class<?> parameter = reader.equals("parse") ? CharSequence.class : String.class;
        yield reader.equals("new")
            ? type.getConstructor(parameter).newInstance(text)
            : type.getMethod(reader, parameter).invoke(null, text);
      }
    };
  }

  /** Returns what is between the brackets of an optional's text, which has none if it is empty. */
  private static Stream<String> within(String text) {
    int start = text.indexOf('[') + 1;
    return start > 0 && text.endsWith("]")
        ? Stream.of(text.substring(start, text.length() - 1))
        : Stream.empty();
  }

  /** Given the bytes, it asks no name server. */
  private static InetAddress address(String[] bytesAndHost) throws UnknownHostException {
    String host = bytesAndHost[1].isEmpty() ? null : bytesAndHost[1];
    return InetAddress.getByAddress(host, HexFormat.of().parseHex(bytesAndHost[0]));
  }
}
