package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Report;
import dev.simkit.networks.internal.report.NetworkSummary;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;

/** Sums up a packet network's run: packet counts, flows and the busiest link. */
final class PacketSummary extends NetworkSummary {
  private static final String PORT = "port[";
  private static final String UTILISATION = "].utilisation";

  PacketSummary(Report report) {
    super(report);
    addPackets();
    addUdp();
    addTcp();
    addRadio();
    addBusiestLink();
  }

  private void addPackets() {
    long sent = total("packetsSent");
    long dropped = total("packetsDropped");
    add(
        "packets: %,d sent, %,d delivered, %,d dropped (%.2f%%), %,d in flight",
        sent,
        total("packetsDelivered"),
        dropped,
        percent((double) dropped, (double) sent),
        total("packetsInFlight"));
  }

  private void addUdp() {
    DoubleSummaryStatistics delivered = statistics(".packetsDelivered");
    if (delivered.getCount() == 0) {
      return;
    }
    DoubleSummaryStatistics delay = statistics(".delaySeconds.mean");
    String delays =
        delay.getCount() == 0 ? "" : ", mean delay " + range(delay, "%,.3f", 1e3) + " ms";
    add(
        "UDP: %s, %s packets delivered per flow%s",
        flows(delivered), range(delivered, "%,.0f", 1), delays);
  }

  private void addTcp() {
    DoubleSummaryStatistics goodput = statistics(".goodputBitsPerSecond");
    if (goodput.getCount() == 0) {
      return;
    }
    add(
        "TCP: %s, %,d bytes acknowledged, %,.0f retransmissions, %,.0f timeouts",
        flows(goodput),
        total("bytesAcked"),
        statistics(".retransmissions").getSum(),
        statistics(".timeouts").getSum());
    add(
        "goodput: %,.3f Mb/s summed over flows, %s Mb/s per flow",
        goodput.getSum() / 1e6, range(goodput, "%,.3f", 1e-6));
    DoubleSummaryStatistics transfers = statistics(".transferSeconds");
    if (transfers.getCount() > 0) {
      add("finished: %s, in %s s", flows(transfers), range(transfers, "%,.3f", 1));
    }
  }

  private void addRadio() {
    double attempts = statistics("radio.attempts").getSum();
    if (attempts > 0) {
      add(
          "radio: %,.0f data frames, %.1f%% unacknowledged, %,.0f packets abandoned",
          attempts,
          percent(statistics("radio.failedAttempts").getSum(), attempts),
          statistics("radio.retryDrops").getSum());
    }
  }

  private void addBusiestLink() {
    Optional<Metric> busiest = highest(metrics(name -> name.endsWith(UTILISATION)));
    if (busiest.isPresent()) {
      Metric port = busiest.get();
      String peer =
          port.name().substring(PORT.length(), port.name().length() - UTILISATION.length());
      add("busiest link: %s to %s, %.1f%% used", port.lp(), peer, 100 * port.value());
    }
  }

  /** Gathers, from all nodes, the results whose names have this ending. */
  private DoubleSummaryStatistics statistics(String ending) {
    return metrics(name -> name.endsWith(ending)).stream()
        .mapToDouble(Metric::value)
        .summaryStatistics();
  }

  private static String flows(DoubleSummaryStatistics statistics) {
    return statistics.getCount() + (statistics.getCount() == 1 ? " flow" : " flows");
  }

  private static String range(DoubleSummaryStatistics statistics, String format, double scale) {
    String least = String.format(Locale.ROOT, format, statistics.getMin() * scale);
    String most = String.format(Locale.ROOT, format, statistics.getMax() * scale);
    return least.equals(most) ? least : least + " to " + most;
  }

  private static double percent(double part, double whole) {
    return whole == 0 ? 0 : 100 * part / whole;
  }
}
