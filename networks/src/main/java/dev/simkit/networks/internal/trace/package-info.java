/**
 * Reads traces of video frames and packets: tables of text with a time and a size in each row, and
 * captures in pcap or pcapng. Columns are found by their headings or their values. Units come from
 * the headings or the user, never from the values.
 *
 * <p>Captures are read here because only their record headers are needed, and the libraries that
 * read both formats either wrap the native libpcap or have to be built from source.
 *
 * <p>One thread reads a file, before a run; the result is immutable.
 */
@NullMarked
package dev.simkit.networks.internal.trace;

import org.jspecify.annotations.NullMarked;
