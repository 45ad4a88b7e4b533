package dev.simkit.kernels.internal.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of value that can travel. Their order is part of the format. */
enum ValueType {
  NULL(Void.class),
  LONG(Long.class),
  INT(Integer.class),
  RECORD(Record.class),
  STRING(String.class),
  DOUBLE(Double.class),
  BOOLEAN(Boolean.class),
  LIST(List.class),
  ENUM(Enum.class),
  SET(Set.class),
  MAP(Map.class),
  OPTIONAL(Optional.class),
  FLOAT(Float.class),
  CHAR(Character.class),
  // The rest travel as their text.
  SHORT(Short.class),
  BYTE(Byte.class),
  BIG_INTEGER(BigInteger.class),
  BIG_DECIMAL(BigDecimal.class),
  UNIQUE_ID(UUID.class),
  DURATION(Duration.class),
  PERIOD(Period.class),
  INSTANT(Instant.class),
  DATE(LocalDate.class),
  TIME(LocalTime.class),
  DATE_TIME(LocalDateTime.class),
  OFFSET_DATE_TIME(OffsetDateTime.class),
  ZONED_DATE_TIME(ZonedDateTime.class),
  OPTIONAL_INT(OptionalInt.class),
  OPTIONAL_LONG(OptionalLong.class),
  OPTIONAL_DOUBLE(OptionalDouble.class);

  private static final List<ValueType> ALL = List.of(values());

  private final Class<?> type;

  ValueType(Class<?> type) {
    this.type = type;
  }

  /** Returns a value's kind, or null if it cannot travel. */
  static @Nullable ValueType of(@Nullable Object value) {
    if (value == null) {
      return NULL;
    }
    for (ValueType kind : ALL) {
      if (kind.type.isInstance(value)) {
        // A model's own collection class would arrive as another class.
        return kind.type.isInterface() && value.getClass().getClassLoader() != null ? null : kind;
      }
    }
    return null;
  }

  /** Makes a value from its {@code toString}. */
  Object parse(String text) {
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
}
