/**
 * The traffic models. Each is a read-only record of parameters that makes a source LP and a sink
 * LP, and each of those is a host with a link of its own to a switch.
 *
 * <p>A host sends only while its call is up, and never faster than its link. Hosts take no time to
 * process anything.
 */
@NullMarked
package dev.simkit.atm.internal.traffic;

import org.jspecify.annotations.NullMarked;
