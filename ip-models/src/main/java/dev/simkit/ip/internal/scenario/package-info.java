/**
 * The packet scenarios, built in or from a file, their settings and their summary. Scenarios keep
 * no state, and build their models on the calling thread.
 */
@NullMarked
package dev.simkit.ip.internal.scenario;

import org.jspecify.annotations.NullMarked;
