/**
 * Processes and resources inside one LP. A {@link dev.simkit.api.process.ProcessLp} runs {@link
 * dev.simkit.api.process.SimProcess}es, each a chain of {@link dev.simkit.api.process.Step}s with a
 * wait between each two: for a time, a resource, a store or a signal.
 *
 * <p>All of it is plain state of that LP, so kernels roll it back and checkpoints store it like any
 * other. One step runs at a time, and never inside another.
 *
 * <p>The classes that events make have no final fields, unless they are records: resuming a
 * checkpoint makes such objects by writing their fields, and from JDK 26 writing a final one warns.
 */
@NullMarked
package dev.simkit.api.process;

import org.jspecify.annotations.NullMarked;
