package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.text.TextFile;
import dev.simkit.federation.internal.net.AeronEndpoint;
import dev.simkit.federation.internal.net.Membership;
import dev.simkit.federation.internal.net.Mesh;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Describes a federation that a launcher or the user starts: a heading, then a line for each rank
 * with its address and, optionally, the names that it owns.
 */
public final class FederationFile {
  private static final String HEADING = "simkit-federation 1";
  private static final Pattern ANY_HEADING = Pattern.compile("simkit-federation ([1-9][0-9]{0,8})");
  private static final int MAX_BYTES = 64 << 20;
  private static final int CHARACTERS_QUOTED = 60;

  /** A word, a name in double quotes, or a comment. */
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|#.*|[^\\h\\x1A\\uFEFF]+");

  private static final Pattern ADDRESS =
      Pattern.compile("(?:([\\w.-]+|\\[[\\w:.%]+]):)?([0-9]{1,5})");

  private final Path path;
  final List<InetSocketAddress> addresses = new ArrayList<>();
  private final List<Ownership.Claim> claims = new ArrayList<>();
  private boolean sawHeading;
  private long token;

  private FederationFile(Path path) {
    this.path = path;
  }

  /** Reads a file and looks up its hosts, or throws an {@link InputException}. */
  public static FederationFile read(Path path) {
    FederationFile file = new FederationFile(path);
    TextFile.forEachLine(path, "federation file", MAX_BYTES, file::add);
    if (file.addresses.isEmpty()) {
      throw new InputException(
          "the federation file '%s' lists no process; write '%s', then HOST:PORT for each"
              .formatted(path, HEADING));
    }
    return file;
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .filter(word -> !word.group().startsWith("#"))
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  private void add(String line, int number) {
    String where = "federation file '%s', line %s".formatted(path, number);
    List<String> words = words(line);
    if (words.isEmpty()) {
      return;
    }
    if (words.stream().anyMatch(word -> word.indexOf(TextFile.UNDECODABLE) >= 0)) {
      throw new InputException(where + ": it is not valid UTF-8; save the file as UTF-8");
    }
    if (!sawHeading) {
      checkHeading(String.join(" ", words), where);
      sawHeading = true;
      return;
    }
    InetSocketAddress address = address(words.get(0), where);
    if (addresses.contains(address)) {
      throw new InputException(
          "%s: rank %s has that address already".formatted(where, addresses.indexOf(address)));
    }
    if (!addresses.isEmpty() && isLoopback(address) != isLoopback(addresses.get(0))) {
      throw new InputException(where + ": either all addresses are on loopback, or none is");
    }
    if (addresses.size() == LocalProcesses.MAX_PROCESSES) {
      throw new InputException(where + ": a federation has at most " + addresses.size() + " ranks");
    }
    for (String name : words.subList(1, words.size())) {
      claims.add(new Ownership.Claim(addresses.size(), name, where));
    }
    addresses.add(address);
    token = Hashing.extend(token, words.get(0));
  }

  private static void checkHeading(String line, String where) {
    if (line.equals(HEADING)) {
      return;
    }
    Matcher other = ANY_HEADING.matcher(line);
    throw other.matches()
        ? new InputException(
            "%s: it has format version %s, but this SimKit reads version 1"
                .formatted(where, other.group(1)))
        : expected("'" + HEADING + "'", line, where);
  }

  private static boolean isLoopback(InetSocketAddress address) {
    return address.getAddress().isLoopbackAddress();
  }

  private static InetSocketAddress address(String word, String where) {
    Matcher parts = ADDRESS.matcher(word);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 0xFFFF) {
      throw expected("HOST:PORT or PORT, with a port from 1 to 65535", word, where);
    }
    try {
      String name = parts.group(1);
      InetAddress host = InetAddress.getByName(name == null ? "127.0.0.1" : name);
      if (host.isAnyLocalAddress() || host.isMulticastAddress()) {
        throw expected("the address of one host", word, where);
      }
      return new InetSocketAddress(host, port);
    } catch (UnknownHostException e) {
      throw new InputException(where + ": cannot find the host '" + parts.group(1) + "'", e);
    }
  }

  private static InputException expected(String what, String found, String where) {
    String shown = TextFile.excerpt(found, CHARACTERS_QUOTED);
    return new InputException("%s: expected %s, but got '%s'".formatted(where, what, shown));
  }

  public int size() {
    return addresses.size();
  }

  Ownership ownership() {
    return new Ownership(claims);
  }

  /**
   * Runs this process's part. It throws what a kernel throws, with the rank at fault named, or an
   * {@link java.io.UncheckedIOException} if a process is missing, killed or cut off.
   *
   * @return the report on rank 0, and nothing on the others
   */
  public Optional<Report> run(Job job, Rank rank) {
    FederationOptions options = FederationOptions.parse(job.plan().options());
    if (!claims.isEmpty() && !options.engine().partitioning().isAutomatic()) {
      throw new InputException(
          "'" + path + "' says what each process owns, so kernel.partition cannot be set too");
    }
    long runToken = Hashing.extend(token, rank.jobId());
    Membership members =
        new Membership(
            rank.number(), addresses, runToken, options.joinTimeout(), options.timeout());
    try (AeronEndpoint endpoint =
        new AeronEndpoint(addresses.get(rank.number()), AeronEndpoint.defaultScratch())) {
      return Federate.run(new Mesh(endpoint, members, Optional::empty), job, ownership(), () -> {});
    }
  }
}
