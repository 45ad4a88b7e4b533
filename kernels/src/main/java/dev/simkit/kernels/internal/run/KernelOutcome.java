package dev.simkit.kernels.internal.run;

import java.util.Map;

/**
 * What a kernel adds to the report for one stretch.
 *
 * @param stats the kernel's own figures, in the order to show them; a mean or a share is a {@link
 *     Ratio}
 */
public record KernelOutcome(
    long committedEvents, long processedEvents, Map<String, Object> stats) {}
