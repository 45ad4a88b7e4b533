package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Hashing;
import dev.simkit.federation.internal.net.AeronEndpoint;
import dev.simkit.federation.internal.net.BufferFolder;
import dev.simkit.federation.internal.net.Membership;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.text.internal.TextFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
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

  private final Path path;
  private final RankAddress.Resolver resolver;
  private final List<RankAddress> ranks = new ArrayList<>();
  private final List<Ownership.Claim> claims = new ArrayList<>();
  private boolean sawHeading;
  private long token;

  private FederationFile(Path path, RankAddress.Resolver resolver) {
    this.path = path;
    this.resolver = resolver;
  }

  /** Reads a file and looks up its hosts, or throws an {@link InputException}. */
  public static FederationFile read(Path path) {
    return read(path, InetAddress::getByName);
  }

  static FederationFile read(Path path, RankAddress.Resolver resolver) {
    FederationFile file = new FederationFile(path, resolver);
    TextFile.forEachLine(path, "federation file", MAX_BYTES, file::add);
    if (file.ranks.isEmpty()) {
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
    RankAddress address = RankAddress.parse(words.get(0), where, resolver);
    int same = addresses().indexOf(address.socket());
    if (same >= 0) {
      throw new InputException("%s: rank %s has that address already".formatted(where, same));
    }
    if (!ranks.isEmpty()) {
      address.mustReach(ranks.get(0));
    }
    if (size() == LocalProcesses.MAX_PROCESSES) {
      throw new InputException(where + ": a federation has at most " + size() + " ranks");
    }
    for (String name : words.subList(1, words.size())) {
      claims.add(new Ownership.Claim(size(), name, where));
    }
    ranks.add(address);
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

  static InputException expected(String what, String found, String where) {
    String shown = TextFile.excerpt(found, CHARACTERS_QUOTED);
    return new InputException("%s: expected %s, but got '%s'".formatted(where, what, shown));
  }

  public int size() {
    return ranks.size();
  }

  List<InetSocketAddress> addresses() {
    return ranks.stream().map(RankAddress::socket).toList();
  }

  BufferFolder.Need needOnHostOf(int rank) {
    int here = (int) ranks.stream().filter(ranks.get(rank)::sharesHostWith).count();
    return new BufferFolder.Need(size(), here, here - 1);
  }

  Ownership ownership() {
    return new Ownership(claims);
  }

  /**
   * Listens on a rank's address and starts to greet the others, without waiting for them.
   *
   * @throws InputException if the address, or the room for the buffers, is not to be had
   */
  public Member join(Rank rank, FederationOptions options) {
    if (!claims.isEmpty() && !options.engine().partitioning().isAutomatic()) {
      throw new InputException(
          "'" + path + "' says what each process owns, so kernel.partition cannot be set too");
    }
    long runToken = Hashing.extend(token, rank.jobId());
    Membership members =
        new Membership(
            rank.number(), addresses(), runToken, options.joinTimeout(), options.timeout());
    BufferFolder buffers = BufferFolder.choose(options.bufferFolder(), needOnHostOf(rank.number()));
    AeronEndpoint endpoint = new AeronEndpoint(ranks.get(rank.number()).socket(), buffers.path());
    try {
      Mesh mesh = new Mesh(endpoint, members, Optional::empty);
      return new Member(endpoint, mesh, ownership(), buffers.warnings(), () -> {});
    } catch (RuntimeException | Error e) {
      endpoint.close();
      throw e;
    }
  }
}
