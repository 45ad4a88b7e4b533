package dev.simkit.kernels.internal.run;

import java.util.Map;

/**
 * What a kernel adds to the report.
 *
 * @param interrupted whether it stopped early
 * @param stats the kernel's own figures, in the order to show them
 */
public record KernelOutcome(
    boolean interrupted, long committedEvents, long processedEvents, Map<String, Object> stats) {}
