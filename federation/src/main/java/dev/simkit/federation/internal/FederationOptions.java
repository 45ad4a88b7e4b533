package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code kernel.} options of a federation: WaiKit's, and a few more.
 *
 * @param protocol how the processes synchronise; {@code engine} has the protocol used within each
 * @param keepsAllLps whether a process may hold every LP until they are initialised
 * @param joinTimeout how long the other processes may take to start
 * @param timeout how long a process may be silent
 * @param bufferFolder where the user wants the buffers, if anywhere
 */
public record FederationOptions(
    Protocol protocol,
    ConservativeOptions engine,
    boolean keepsAllLps,
    Duration joinTimeout,
    Duration timeout,
    @Nullable Path bufferFolder) {

  /** A round trip takes far longer than between threads, so senders may run further ahead. */
  private static final int CHANNEL_CAPACITY = 8192;

  private static final Duration MIN_TIMEOUT = Duration.ofMillis(500);

  /** Reads the options, and throws an {@link InputException} for a bad key or value. */
  public static FederationOptions parse(Map<String, String> options) {
    Settings settings = Settings.prefixed("kernel.", options);
    Protocol protocol = settings.choice("protocol", Protocol.ACCELERATED);
    // Conditional events within a process would take a round for each of its shortest lookaheads.
    Protocol within = protocol == Protocol.CONDITIONAL ? Protocol.ACCELERATED : protocol;
    String folder = settings.get("buffer-folder", "", FederationOptions::folderOrNone);
    FederationOptions parsed =
        new FederationOptions(
            protocol,
            ConservativeOptions.read(settings, within, CHANNEL_CAPACITY),
            settings.flag("check-sharing", true),
            settings.get("join-timeout", "60s", FederationOptions::duration),
            settings.get("timeout", "10s", FederationOptions::duration),
            folder.isEmpty() ? null : Path.of(folder));
    settings.rejectUnknown();
    return parsed;
  }

  String protocolName() {
    return protocol.name().toLowerCase(Locale.ROOT);
  }

  private static String folderOrNone(String name) {
    if (!name.isEmpty() && !new File(name).isDirectory()) {
      throw new InputException("there is no folder '" + name + "'");
    }
    return name;
  }

  private static Duration duration(String text) {
    Duration duration = Duration.ofNanos(Tick.NANOSECOND.parse(text));
    if (duration.compareTo(MIN_TIMEOUT) < 0) {
      throw new InputException("a timeout must be at least 500ms, but got " + text);
    }
    return duration;
  }
}
