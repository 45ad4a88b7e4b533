package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkScenario;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import java.util.List;
import java.util.function.Function;

/** A scenario whose runs are summed up as those of a packet network. */
interface PacketScenario extends NetworkScenario {
  @Override
  default Function<Report, NetworkView> viewer(Settings settings) {
    return PacketView::ofUsedLinks;
  }

  @Override
  default List<String> summary(Report report) {
    return new PacketSummary(report).lines();
  }
}
