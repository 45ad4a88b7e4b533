package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The address on a line of a federation file.
 *
 * @param host as it was written
 * @param where names the file and the line
 */
record RankAddress(String host, InetSocketAddress socket, String where) {
  private static final Pattern FORM = Pattern.compile("(?:([\\w.-]+|\\[[\\w:.%]+]):)?([0-9]{1,5})");

  /** Hosts that whoever writes them knows to be on loopback, if they are. */
  private static final Pattern NUMBERS_OR_LOCALHOST =
      Pattern.compile("(?i)[0-9.]+|\\[.*|localhost");

  /** Looks a host up. */
  interface Resolver {
    InetAddress find(String host) throws UnknownHostException;
  }

  static RankAddress parse(String word, String where, Resolver resolver) {
    Matcher parts = FORM.matcher(word);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 0xFFFF) {
      throw FederationFile.expected("HOST:PORT or PORT, with a port from 1 to 65535", word, where);
    }
    String host = parts.group(1) == null ? "127.0.0.1" : parts.group(1);
    try {
      InetAddress found = resolver.find(host);
      if (found.isAnyLocalAddress() || found.isMulticastAddress()) {
        throw FederationFile.expected("the address of one host", word, where);
      }
      return new RankAddress(host, new InetSocketAddress(found, port), where);
    } catch (UnknownHostException e) {
      throw new InputException(where + ": cannot find the host '" + host + "'", e);
    }
  }

  /** Refuses two addresses of which only one is on loopback, where the other could not reach it. */
  void mustReach(RankAddress earlier) {
    if (isLoopback() == earlier.isLoopback()) {
      return;
    }
    RankAddress hidden = isLoopback() ? this : earlier;
    if (NUMBERS_OR_LOCALHOST.matcher(hidden.host).matches()) {
      throw new InputException(where + ": either all addresses are on loopback, or none is");
    }
    String text =
        "%s: here '%s' resolves to %s, a loopback address that the other hosts cannot reach; in"
            + " every copy of the file, write that host's address on the network instead ('hostname"
            + " -I' shows it), or give the name that address in /etc/hosts";
    throw new InputException(
        text.formatted(hidden.where, hidden.host, hidden.socket.getAddress().getHostAddress()));
  }

  boolean sharesHostWith(RankAddress other) {
    return (isLoopback() && other.isLoopback())
        || socket.getAddress().equals(other.socket.getAddress());
  }

  private boolean isLoopback() {
    return socket.getAddress().isLoopbackAddress();
  }
}
