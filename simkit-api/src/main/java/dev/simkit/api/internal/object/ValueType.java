package dev.simkit.api.internal.object;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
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
  // The rest are written as their text.
  SHORT("lang.Short"),
  BYTE("lang.Byte"),
  BIG_INTEGER("math.BigInteger"),
  BIG_DECIMAL("math.BigDecimal"),
  UNIQUE_ID("util.UUID"),
  DURATION("time.Duration"),
  PERIOD("time.Period"),
  INSTANT("time.Instant"),
  DATE("time.LocalDate"),
  TIME("time.LocalTime"),
  DATE_TIME("time.LocalDateTime"),
  OFFSET_DATE_TIME("time.OffsetDateTime"),
  ZONED_DATE_TIME("time.ZonedDateTime"),
  OPTIONAL_INT("util.OptionalInt"),
  OPTIONAL_LONG("util.OptionalLong"),
  OPTIONAL_DOUBLE("util.OptionalDouble"),
  OFFSET_TIME("time.OffsetTime"),
  YEAR("time.Year"),
  YEAR_MONTH("time.YearMonth"),
  MONTH_DAY("time.MonthDay"),
  ZONE("time.ZoneId"),
  LOCALE("util.Locale"),
  CURRENCY("util.Currency"),
  MATH_CONTEXT("math.MathContext"),
  CHARSET("nio.charset.Charset"),
  PATH("nio.file.Path"),
  RESOURCE_NAME("net.URI"),
  ADDRESS("net.InetAddress");

  private static final ValueType[] ALL = values();

  private final String className;

  ValueType(String inJava) {
    className = "java." + inJava;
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

  /** Makes a value from its text, or throws a {@link RuntimeException}. */
  public Object parse(String text) {
    return switch (this) {
      case SHORT -> Short.valueOf(text);
      case BYTE -> Byte.valueOf(text);
      case BIG_INTEGER -> new BigInteger(text);
      case BIG_DECIMAL -> new BigDecimal(text);
      case UNIQUE_ID -> UUID.fromString(text);
      case DURATION -> Duration.parse(text);
      case PERIOD -> Period.parse(text);
      case INSTANT -> Instant.parse(text);
      case DATE -> LocalDate.parse(text);
      case TIME -> LocalTime.parse(text);
      case DATE_TIME -> LocalDateTime.parse(text);
      case OFFSET_DATE_TIME -> OffsetDateTime.parse(text);
      case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
      case OPTIONAL_INT -> within(text).mapToInt(Integer::parseInt).findFirst();
      case OPTIONAL_LONG -> within(text).mapToLong(Long::parseLong).findFirst();
      case OPTIONAL_DOUBLE -> within(text).mapToDouble(Double::parseDouble).findFirst();
      case OFFSET_TIME -> OffsetTime.parse(text);
      case YEAR -> Year.of(Integer.parseInt(text));
      case YEAR_MONTH -> YearMonth.parse(text);
      case MONTH_DAY -> MonthDay.parse(text);
      case ZONE -> ZoneId.of(text);
      case LOCALE -> Locale.forLanguageTag(text);
      case CURRENCY -> Currency.getInstance(text);
      case MATH_CONTEXT -> new MathContext(text);
      case CHARSET -> Charset.forName(text);
      case PATH -> Path.of(text);
      case RESOURCE_NAME -> URI.create(text);
      case ADDRESS -> address(text.split("/", 2));
      default -> text;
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
  private static InetAddress address(String[] bytesAndHost) {
    try {
      return InetAddress.getByAddress(
          bytesAndHost[1].isEmpty() ? null : bytesAndHost[1],
          HexFormat.of().parseHex(bytesAndHost[0]));
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
