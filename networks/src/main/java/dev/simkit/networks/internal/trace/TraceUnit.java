package dev.simkit.networks.internal.trace;

import java.math.BigDecimal;

/**
 * The unit of a column.
 *
 * @param scale in seconds for a time, and in bytes for a size
 */
record TraceUnit(BigDecimal scale, String name) {
  boolean isSameAs(TraceUnit other) {
    return scale.compareTo(other.scale) == 0;
  }
}
