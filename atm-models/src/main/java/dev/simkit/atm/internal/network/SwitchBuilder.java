package dev.simkit.atm.internal.network;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.SwitchingTable;
import dev.simkit.atm.internal.signalling.Call;
import dev.simkit.atm.internal.signalling.CallControl;
import dev.simkit.atm.internal.signalling.Sar;
import dev.simkit.atm.internal.switching.BufferPolicy;
import dev.simkit.atm.internal.switching.BufferPolicy.Discard;
import dev.simkit.atm.internal.switching.BufferPolicy.Queueing;
import dev.simkit.atm.internal.switching.BufferPolicy.Scheduling;
import dev.simkit.atm.internal.switching.Crossbar;
import dev.simkit.atm.internal.switching.InputPort;
import dev.simkit.atm.internal.switching.OmegaStage;
import dev.simkit.atm.internal.switching.OutputPort;
import dev.simkit.atm.internal.switching.PortInfo;
import dev.simkit.atm.internal.switching.SharedMemory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds one switch: first its ports, and then its LPs. */
final class SwitchBuilder {
  /** Each adds the LP of a host at this switch; they run after {@link #addLps}. */
  final List<Runnable> hostAdders = new ArrayList<>();

  private final AtmNetwork.Switch spec;
  private final List<SwitchPort> ports = new ArrayList<>();
  private final Map<String, Integer> repeatsByPortName = new HashMap<>();
  private final List<PortInfo> outputs = new ArrayList<>();
  private double fastestRate;
  private int sar;
  private int firstFabricLp;

  SwitchBuilder(AtmNetwork.Switch spec) {
    this.spec = spec;
  }

  String name() {
    return spec.name();
  }

  SwitchPort addPort(String farEnd, AtmLink link) {
    String name = farEnd;
    while (repeatsByPortName.putIfAbsent(name, 1) != null) {
      name = farEnd + "#" + repeatsByPortName.merge(farEnd, 1, Integer::sum);
    }
    SwitchPort port = new SwitchPort(this, ports.size(), name, link);
    ports.add(port);
    fastestRate = Math.max(fastestRate, link.bitsPerSecond());
    return port;
  }

  String outputName(SwitchPort port) {
    return name() + "/out/" + port.name;
  }

  /** Returns how many LPs {@link #addLps} adds, once the switch has all its ports. */
  int lpCount() {
    int count = 2 + fabricLps();
    for (SwitchPort port : ports) {
      count += (port.receives ? 1 : 0) + (port.transmits ? 1 : 0);
    }
    return count;
  }

  /** Adds the switch's LPs, once it has all its ports and circuits. */
  void addLps(Model model, SwitchingTable table, HostTable hosts, List<Call> calls) {
    sar = model.size();
    model.add(name() + "/sar", () -> new Sar(sar + 1, outputs, spec.signallingTicks()));
    model.add(
        name() + "/signalling",
        () -> new CallControl(sar, calls, reservable(), spec.signallingTicks()));
    firstFabricLp = model.size();
    for (int i = 0; i < fabricLps(); i++) {
      int stage = i;
      String suffix = spec.fabric() == AtmNetwork.Fabric.MULTISTAGE ? "/stage-" + i : "/fabric";
      model.add(name() + suffix, () -> fabric(table, stage));
    }
    for (SwitchPort port : ports) {
      if (port.receives) {
        long sharedCellTicks = port.isShared ? port.link.cellTicks() : 0;
        port.inputLp =
            model.add(
                name() + "/in/" + port.name,
                () ->
                    new InputPort(table, sar, spec.latencyTicks(), sharedCellTicks, port.policed));
      }
      if (port.transmits) {
        port.outputLp =
            model.add(
                outputName(port),
                () ->
                    new OutputPort(
                        table,
                        portPolicy(),
                        port.infoFor(port.peerLp),
                        port.isShared ? hosts : null));
      }
      outputs.add(port.infoFor(port.outputLp));
    }
  }

  /** Declares the channels for a circuit's cells, and returns the LP that follows the input. */
  int connectCells(Model model, SwitchPort in, SwitchPort out) {
    int from = in.inputLp;
    long lookahead = spec.latencyTicks();
    for (int i = 0; i < fabricLps(); i++) {
      model.channel(from, firstFabricLp + i, lookahead);
      from = firstFabricLp + i;
      lookahead = slotTicks();
    }
    model.channel(from, out.outputLp, lookahead);
    return fabricLps() == 0 ? out.outputLp : firstFabricLp;
  }

  /** Declares the channels for signalling messages that enter by one port and leave by another. */
  void connectSignalling(Model model, SwitchPort in, SwitchPort out) {
    if (!in.hasChannelToSar) {
      in.hasChannelToSar = true;
      model.channel(in.inputLp, sar, spec.latencyTicks());
      model.channel(sar, sar + 1, spec.signallingTicks());
      model.channel(sar + 1, sar, spec.signallingTicks());
    }
    if (!out.hasChannelFromSar) {
      out.hasChannelFromSar = true;
      model.channel(sar, out.outputLp, spec.signallingTicks());
    }
  }

  /** Returns the time from input to output port of a cell that does not wait. */
  long switchDelayTicks() {
    return spec.latencyTicks() + (fabricLps() == 0 ? 0 : fabricLps() * slotTicks());
  }

  private int fabricLps() {
    return switch (ports.isEmpty() ? AtmNetwork.Fabric.OUTPUT_BUFFERED : spec.fabric()) {
      case OUTPUT_BUFFERED -> 0;
      case SHARED_MEMORY, CROSSBAR -> 1;
      case MULTISTAGE -> OmegaStage.stagesFor(ports.size());
    };
  }

  private Lp fabric(SwitchingTable table, int stage) {
    int cells = spec.fabricCells();
    return switch (spec.fabric()) {
      case SHARED_MEMORY -> new SharedMemory(table, spec.policy(), outputs, cells, slotTicks());
      case CROSSBAR -> new Crossbar(table, outputs, cells, slotTicks());
      default -> new OmegaStage(table, outputs, stage, cells, slotTicks());
    };
  }

  /** A shared memory does the queueing itself, so its ports only interleave signalling cells. */
  private BufferPolicy portPolicy() {
    int all = Integer.MAX_VALUE;
    return spec.fabric() == AtmNetwork.Fabric.SHARED_MEMORY
        ? new BufferPolicy(all, Scheduling.PRIORITY, Queueing.PER_CLASS, Discard.TAIL, all, all)
        : spec.policy();
  }

  private long slotTicks() {
    return Cell.ticksAt(fastestRate * spec.speedUp());
  }

  private long[] reservable() {
    return ports.stream()
        .mapToLong(
            port ->
                Math.round(port.link.bitsPerSecond() * spec.reservableShare())
                    - port.permanentBitsPerSecond)
        .toArray();
  }
}
