package dev.simkit.atm.internal.network;

import dev.simkit.api.Report;
import dev.simkit.networks.internal.report.NetworkSummary;
import java.util.List;
import java.util.regex.Pattern;

/** Sums up an ATM run: calls, cell loss, delay, link load, TCP and traces. */
public final class CellSummary extends NetworkSummary {
  private static final Pattern TRUNK_PORT = Pattern.compile("[^/]+/out/[^/]+");

  public CellSummary(Report report) {
    super(report);
    add("calls: %,d connected, %,d rejected", total("callsConnected"), total("callsRejected"));
    add(
        "cells: %,d sent, %,d delivered, %,d dropped (%.3g%%), %,d in flight",
        total("cellsSent"),
        total("cellsDelivered"),
        total("cellsDropped"),
        100.0 * (double) total("cellsDropped") / (double) Math.max(1, total("cellsSent")),
        total("cellsInFlight"));
    highest(named("cellsDropped"))
        .ifPresent(worst -> add("most drops: %,.0f at %s", worst.value(), worst.lp()));
    addDelay();
    addLoad();
    addTcp();
    if (total("traceRowsSent") > 0) {
      add(
          "traces: %,d frames or packets and %,d bytes sent; %,d bytes delivered intact",
          total("traceRowsSent"), total("traceBytesSent"), total("traceBytesDelivered"));
    }
  }

  private void addDelay() {
    double cells = 0;
    double nanos = 0;
    for (Metric mean : named("delayNanos.mean")) {
      double count = report.result(mean.lp(), "delayVariationNanos.count").doubleValue();
      cells += count;
      nanos += count * mean.value();
    }
    double meanMillis = nanos / cells / 1e6;
    highest(named("delayNanos.p99"))
        .ifPresent(
            worst ->
                add(
                    "cell delay: mean %.3f ms; highest 99th percentile %.3f ms at %s",
                    meanMillis, worst.value() / 1e6, worst.lp()));
  }

  private void addLoad() {
    List<Metric> trunks =
        named("utilisation").stream().filter(m -> TRUNK_PORT.matcher(m.lp()).matches()).toList();
    highest(trunks)
        .ifPresent(
            busiest ->
                add(
                    "load of links between switches: mean %.1f%%; highest %.1f%% at %s",
                    100 * sum(trunks) / trunks.size(), 100 * busiest.value(), busiest.lp()));
  }

  private void addTcp() {
    List<Metric> goodputs = named("goodputBitsPerSecond");
    if (!goodputs.isEmpty()) {
      add(
          "TCP: %,d bytes acknowledged; mean goodput %.2f Mbps; %,.0f retransmissions, %,.0f timeouts",
          total("bytesAcked"),
          sum(goodputs) / goodputs.size() / 1e6,
          sum(named("retransmissions")),
          sum(named("timeouts")));
    }
  }

  private List<Metric> named(String name) {
    return metrics(name::equals);
  }

  private static double sum(List<Metric> metrics) {
    return metrics.stream().mapToDouble(Metric::value).sum();
  }
}
