package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Tally;
import dev.simkit.api.Time;
import dev.simkit.api.Timer;

/** A user who requests a document, waits for it or for a timeout, and then thinks. */
final class WebClient extends WebHost {
  private static final int REQUEST = FIRST_SUBCLASS_KIND;
  private static final int TIMEOUT = FIRST_SUBCLASS_KIND + 1;

  private final Timer timeout = timer(TIMEOUT);
  private final Tally responseSeconds = tally("responseSeconds");
  private final Tally thinkSeconds = tally("thinkSeconds");
  private final Counter abandoned = counter("requestsAbandoned");

  /** The number of the request that is open or, while the user thinks, of the next. */
  private long request = 1;

  private long askedAt;

  WebClient(HostConfig host, WebTraffic traffic) {
    super(host, traffic);
  }

  @Override
  void begin() {
    askedAt = now();
    timeout.set(traffic.timeoutTicks());
    sendFile(request, traffic.requestBytes().erlang(random()));
  }

  @Override
  void handle(Event event) {
    switch (event.kind()) {
      case REQUEST -> begin();
      case TIMEOUT -> {
        abandoned.increment();
        think();
      }
      default -> super.handle(event);
    }
  }

  @Override
  void onFile(long number) {
    if (number == request) {
      timeout.cancel();
      responseSeconds.add(Time.toSeconds(now() - askedAt));
      think();
    }
  }

  private void think() {
    request++;
    long ticks = traffic.thinkTicks().hyperexponential(random());
    thinkSeconds.add(Time.toSeconds(ticks));
    send(self(), ticks, REQUEST);
  }
}
