package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.Output;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.RoundResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes the lower bound on time stamps (LBTS) over all processes. As in PDNS (Riley et al.,
 * 1999), it uses a butterfly with vectors of message counts, and a process joins only when its own
 * schedulers ask for a bound. Nobody stops for a round.
 *
 * <p>One pass is enough, because senders account for what is in transit. A process counts the
 * events that it holds and all that it has sent since the last round; and it finishes a round only
 * when every frame counted in it has arrived, so that those events are held by the next. Whatever
 * it sends after joining descends from an event that somebody has counted.
 */
final class LbtsRounds {
  private final Mesh mesh;
  private final Gvt gvt;
  private final TransitCounts transit;
  private final Butterfly butterfly;
  private final int lps;
  private final BinaryWriter frame = new BinaryWriter();

  /** Final output, by the round that will commit it. All trace lines and failures go to rank 0. */
  private final List<List<Output>> outputs =
      Stream.<List<Output>>generate(ArrayList::new).limit(TransitCounts.ROUND_NUMBERS).toList();

  private boolean open;
  private int openRound;
  long pendingEvents; // held by this process when it last joined

  long messages;

  LbtsRounds(Mesh mesh, Gvt gvt, TransitCounts transit, int lps) {
    this.mesh = mesh;
    this.gvt = gvt;
    this.transit = transit;
    this.lps = lps;
    butterfly = new Butterfly(mesh.rank(), mesh.size(), this::send);
  }

  /** Joins the next round. All that the schedulers have published must have been sent. */
  void join(RoundResult local) {
    open = true;
    openRound = transit.round();
    List<Output> forRoot = new ArrayList<>();
    for (Output own : local.outputs()) {
      if (mesh.rank() != 0 && own.isText()) {
        forRoot.add(own);
      } else {
        outputs.get(openRound).add(own.failure() == null ? own : failed(0, own, own.failure()));
      }
    }
    if (!forRoot.isEmpty()) {
      sendOutputs(forRoot);
    }
    local.outputs().clear();
    RoundSummary own = transit.closeRound(local);
    pendingEvents = own.maxPending();
    butterfly.start(own);
  }

  /** Takes the open round as far as it can go, and returns whether that finished it. */
  boolean advance() {
    RoundSummary sum = open ? butterfly.advance() : null;
    if (sum == null || !transit.tryFinishRound(openRound, sum.framesTo()[mesh.rank()])) {
      return false;
    }
    open = false;
    gvt.complete(
        new RoundResult(
            sum.earliest(), sum.maxPending(), 0, sum.ahead(), sum.stop(), outputs.get(openRound)));
    return true;
  }

  void receiveSummary(FrameReader in) {
    butterfly.receive(in.sender(), RoundSummary.read(in, mesh.size(), lps));
  }

  private void send(RoundSummary summary, int rank) {
    mesh.send(rank, summary.writeTo(frame.clear().putChoice(DataFrameKind.SUMMARY)));
    messages++;
  }

  private void sendOutputs(List<Output> finished) {
    frame.clear().putChoice(DataFrameKind.OUTPUTS).putInt(openRound).putInt(finished.size());
    for (Output output : finished) {
      frame.putLong(output.time()).putLong(output.rank()).putLong(output.serial());
      frame.putInt(output.lp()).putText(output.text()).putFlag(output.failure() != null);
    }
    mesh.send(0, frame);
    transit.sentFrame(0);
  }

  void receiveOutputs(FrameReader in) {
    int round = in.getIndex(TransitCounts.ROUND_NUMBERS);
    for (int left = in.getCount(); left > 0; left--) {
      Output line =
          new Output(
              in.getLong(), in.getLong(), in.getLong(), in.getIndex(lps), in.getText(), null);
      outputs.get(round).add(in.getFlag() ? failed(in.sender(), line, null) : line);
    }
    transit.receivedFrame(round);
  }

  private static Output failed(int rank, Output output, @Nullable Throwable cause) {
    Failure failure = new Failure(Failure.Kind.MODEL, rank, output.text(), cause);
    return new Output(
        output.time(), output.rank(), output.serial(), output.lp(), output.text(), failure);
  }
}
