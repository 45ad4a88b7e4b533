package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that read a map, in which a link defaults to 10 Mb/s and 3 ms. */
abstract class MapReading {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  final Map<String, String> keys = new HashMap<>();

  Topology read(Path file) {
    return MapFile.read(file, 10e6, Time.millis(3), Settings.of(keys), warnings::add);
  }

  Topology read(byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve("map"), bytes));
  }

  Topology read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  void assertRefused(String text, String... causes) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("map") + ": ")
        .hasMessageContainingAll(causes)
        .hasMessageNotContaining("\n");
  }

  static List<String> names(Topology map) {
    return IntStream.range(0, map.nodeCount()).mapToObj(map::name).toList();
  }

  /** Returns each link as its ends, its rate in Mb/s and its delay: {@code a-b 10 3ms}. */
  static List<String> links(Topology map) {
    return map.links().stream()
        .map(
            link ->
                "%s-%s %s %s"
                    .formatted(
                        map.name(link.a()),
                        map.name(link.b()),
                        Math.round(link.bitsPerSecond() / 1e6),
                        Tick.PICOSECOND.format(link.delayTicks())))
        .toList();
  }
}
