package dev.simkit.federation.internal.net;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;

/**
 * The processes that take part in a run.
 *
 * @param rank this process's index among the addresses
 * @param token marks the frames of this run
 * @param joinTimeout how long the others may take to start
 * @param timeout how long a process that has joined may be silent
 */
public record Membership(
    int rank,
    List<InetSocketAddress> addresses,
    long token,
    Duration joinTimeout,
    Duration timeout) {

  public int size() {
    return addresses.size();
  }

  /** Returns an address as {@code HOST:PORT}, with the host in numbers. */
  public static String text(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }
}
