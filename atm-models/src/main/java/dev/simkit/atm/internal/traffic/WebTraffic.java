package dev.simkit.atm.internal.traffic;

import dev.simkit.api.InputException;
import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;
import java.util.OptionalLong;

/**
 * A Web user and a server, in a closed loop of request, response and think time.
 *
 * @param requestBytes Erlang
 * @param responseBytes Erlang
 * @param thinkTicks hyperexponential
 * @param timeoutTicks how long the user waits for a response
 * @param sizeDelayTicks the delay of the event by which each end tells the other a file's size
 */
@ReadOnly
public record WebTraffic(
    Moments requestBytes,
    Moments responseBytes,
    Moments thinkTicks,
    long timeoutTicks,
    long sizeDelayTicks)
    implements TrafficModel {

  /** A mean and a standard deviation, to which a distribution is fitted. */
  public record Moments(double mean, double deviation) {
    private static final int MAX_STAGES = 1_000;

    /** Draws from the Erlang distribution whose deviation is nearest; at least 1. */
    long erlang(RandomStream random) {
      double ratio = mean / deviation;
      int stages = (int) Math.max(1, Math.min(MAX_STAGES, Math.rint(ratio * ratio)));
      return Math.max(1, Math.round(deviation == 0 ? mean : random.erlang(stages, mean)));
    }

    /** Draws from two exponential phases that contribute equally to the mean. */
    long hyperexponential(RandomStream random) {
      double squared = deviation * deviation / (mean * mean);
      double usual = (1 + Math.sqrt((squared - 1) / (squared + 1))) / 2;
      double chance = random.chance(usual) ? usual : 1 - usual;
      return Math.round(random.exponential(mean / (2 * chance)));
    }
  }

  public WebTraffic {
    if (requestBytes.deviation() > requestBytes.mean()
        || responseBytes.deviation() > responseBytes.mean()) {
      throw new InputException(
          "sizes are Erlang, so 'request-deviation' and 'response-deviation' cannot be above"
              + " 'request' and 'response'");
    }
    if (thinkTicks.deviation() < thinkTicks.mean()) {
      throw new InputException(
          "think times are hyperexponential, so 'think-deviation' cannot be below 'think'");
    }
  }

  @Override
  public AtmHost source(HostConfig host) {
    return new WebClient(host, this);
  }

  @Override
  public AtmHost sink(HostConfig host) {
    return new WebServer(host, this);
  }

  @Override
  public boolean isTwoWay() {
    return true;
  }

  @Override
  public OptionalLong directDelayTicks() {
    return OptionalLong.of(sizeDelayTicks);
  }
}
