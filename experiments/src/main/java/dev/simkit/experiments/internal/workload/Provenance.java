package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What, beside its options, decides a run's answer: SimKit's version and the user's files. */
public final class Provenance {
  private Provenance() {}

  /** Returns the SHA-256 of each file, jar or folder of classes. */
  public static Map<String, String> inputs(Stream<Path> files) {
    Map<String, String> digests = new TreeMap<>();
    files.forEach(file -> digests.computeIfAbsent(file.toString(), name -> digest(file)));
    return digests;
  }

  /** Returns the files that an experiment was built from. */
  public static Stream<Path> filesOf(Experiment experiment) {
    String scenario = experiment.workload().scenario();
    return Stream.of(
            filesAmong(Scenarios.named(scenario).isPresent() ? List.of() : List.of(scenario)),
            filesAmong(experiment.workload().settings().values()),
            experiment.settings().files().stream().filter(Files::isRegularFile))
        .flatMap(files -> files);
  }

  /** Returns the files that some of these values name. */
  public static Stream<Path> filesAmong(Collection<String> values) {
    return values.stream().filter(name -> new File(name).isFile()).map(Path::of);
  }

  public static String digest(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  private static String digest(Path root) {
    MessageDigest digest = sha256();
    try (Stream<Path> files = Files.walk(root.toRealPath());
        OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      // A folder of classes may well be the working folder, with results in it.
      boolean isFolder = Files.isDirectory(root);
      for (Path file :
          files.filter(f -> !isFolder || f.toString().endsWith(".class")).sorted().toList()) {
        Files.copy(file, sink);
      }
    } catch (IOException e) {
      throw new InputException("cannot read '" + root + "': " + e.getMessage(), e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
