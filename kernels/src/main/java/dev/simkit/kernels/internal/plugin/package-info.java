/**
 * SimKit's side of {@code dev.simkit.spi}: it runs other people's kernels as stretches, and checks
 * that they neither lose an event nor run one out of time order. A {@code PluginWorker} belongs to
 * its thread, but for its outputs, which are locked; {@code CommitState} is locked as a whole.
 */
@NullMarked
package dev.simkit.kernels.internal.plugin;

import org.jspecify.annotations.NullMarked;
