package dev.simkit.federation.internal;

import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Release;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a process tells rank 0 at the start.
 *
 * @param facts what must be the same in every process, with the likeliest causes first
 */
record Hello(int threads, long maxEvents, Map<String, String> facts) {
  static Hello of(Job job, FederationOptions options, Ownership ownership) {
    RunPlan plan = job.plan();

    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("version of SimKit", Release.version());
    facts.putAll(job.identity());
    facts.put("seed", Long.toString(plan.seed()));
    facts.put("tick", plan.model().tick().name().toLowerCase(Locale.ROOT));
    boolean endless = plan.endTime() == EventKey.NEVER;
    facts.put("end time", endless ? "none" : plan.model().tick().format(plan.endTime()));
    facts.put("warm-up period", plan.model().tick().format(plan.warmUpTime()));
    facts.put("number of LPs", Integer.toString(plan.model().size()));
    facts.put("model's hash", HexFormat.of().toHexDigits(plan.modelHash()));
    facts.put("kernel.protocol", options.protocolName());
    facts.put("ownership's hash", HexFormat.of().toHexDigits(ownership.hash()));
    CheckpointPlan checkpoints = plan.checkpoints();
    facts.put(
        "kernel.pilot", Long.toString(ModelProfile.readPilotLimit(Settings.of(plan.options()))));
    facts.put("--checkpoint", checkpoints.file() == null ? "not given" : "given");
    facts.put("--checkpoint-every", Tick.NANOSECOND.format(checkpoints.everyNanos()));
    long pause = checkpoints.client().pauseTime();
    facts.put(
        "--pause-at", pause == EventKey.NEVER ? "not given" : plan.model().tick().format(pause));
    facts.put(
        "resumed checkpoint's hash",
        checkpoints.resumed() == null
            ? "none"
            : HexFormat.of().toHexDigits(CheckpointHeader.of(checkpoints.resumed()).stamp()));
    return new Hello(plan.threads(), plan.maxEvents(), facts);
  }

  /** Throws a {@link Failure} that names the first fact on which another rank differs. */
  void mustMatch(Hello other, int otherRank) {
    Set<String> names = new LinkedHashSet<>(facts.keySet());
    names.addAll(other.facts.keySet());
    for (String name : names) {
      String ours = facts.getOrDefault(name, "not set");
      String theirs = other.facts.getOrDefault(name, "not set");
      if (!ours.equals(theirs)) {
        String text =
            "its %s is %s, but rank 0's is %s; start every process with the same command and files";
        throw new Failure(Failure.Kind.INPUT, otherRank, text.formatted(name, theirs, ours), null);
      }
    }
  }

  BinaryWriter toFrame() {
    BinaryWriter out = new BinaryWriter().putInt(threads).putLong(maxEvents).putInt(facts.size());
    facts.forEach((name, value) -> out.putText(name).putText(value));
    return out;
  }

  static Hello read(FrameReader in) {
    Hello hello = new Hello(in.getInt(), in.getLong(), new LinkedHashMap<>());
    if (hello.threads < 1 || hello.threads > Simulation.MAX_THREADS) {
      throw in.malformed(hello.threads + " threads");
    }
    for (int left = in.getCount(); left > 0; left--) {
      hello.facts.put(in.getText(), in.getText());
    }
    return hello;
  }
}
