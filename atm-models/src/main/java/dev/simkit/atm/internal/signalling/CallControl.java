package dev.simkit.atm.internal.signalling;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.state.LongArray;
import java.util.List;

/**
 * A switch's signalling LP. It takes one message at a time, admits a call if both of its ports have
 * the bandwidth left, and passes the message along the call's route.
 */
public final class CallControl extends Lp {
  @ReadOnly private final List<Call> calls;
  private final int sar;
  private final long processingTicks;
  private final LongArray unreserved;
  private final Counter admitted = counter("callsAdmitted");
  private final Counter rejected = counter("callsRejected");
  private final Counter released = counter("callsReleased");
  private long freeAt;

  /**
   * Makes the LP.
   *
   * @param calls all those of the network, by number
   * @param reservable the bits a second that calls may reserve on each output port
   */
  public CallControl(int sar, List<Call> calls, long[] reservable, long processingTicks) {
    this.sar = sar;
    this.calls = calls;
    this.processingTicks = processingTicks;
    unreserved = new LongArray(reservable.length);
    for (int port = 0; port < reservable.length; port++) {
      unreserved.set(port, reservable[port]);
    }
  }

  @Override
  protected void process(Event event) {
    int number = CallMessage.call(event.a());
    int hop = CallMessage.hop(event.a());
    Call call = calls.get(number);
    Call.SwitchHop here = call.route().get(hop);
    CallMessage next = decide(CallMessage.of(event.a()), call, here);
    freeAt = Math.max(freeAt, now()) + processingTicks;
    boolean onward = next.isFromCaller();
    long message = next.message(number, onward ? hop + 1 : hop - 1);
    send(sar, freeAt - now(), Sar.MESSAGE, message, onward ? here.calleePort() : here.callerPort());
  }

  private CallMessage decide(CallMessage type, Call call, Call.SwitchHop here) {
    if (type == CallMessage.SETUP) {
      if (!fits(here.calleePort(), call.forwardBitsPerSecond())
          || !fits(here.callerPort(), call.reverseBitsPerSecond())) {
        rejected.increment();
        return CallMessage.REJECT;
      }
      reserve(call, here, 1);
      admitted.increment();
    } else if (type == CallMessage.REJECT || type == CallMessage.RELEASE) {
      reserve(call, here, -1);
      released.increment();
    }
    return type;
  }

  private boolean fits(int port, long bitsPerSecond) {
    return bitsPerSecond == 0 || bitsPerSecond <= unreserved.get(port);
  }

  private void reserve(Call call, Call.SwitchHop here, int times) {
    unreserved.add(here.calleePort(), -times * call.forwardBitsPerSecond());
    unreserved.add(here.callerPort(), -times * call.reverseBitsPerSecond());
  }
}
