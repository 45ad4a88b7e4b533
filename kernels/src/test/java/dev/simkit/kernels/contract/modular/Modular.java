package dev.simkit.kernels.contract.modular;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import java.util.function.Function;

/** A model whose package a test loads as a named module. Its LPs share an array, or do not. */
public final class Modular implements Function<Boolean, Model> {
  private record Note(long number) {}

  private static final class Node extends Lp {
    private final long[] counts;

    Node(long[] counts) {
      this.counts = counts;
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      counts[0] += event.hasPayload() ? event.payload(Note.class).number : 1;
      message(0).payload(new Note(now())).send(1 - self(), 1);
    }

    @Override
    protected void report(Results out) {
      out.total("sum", counts[0]);
    }
  }

  public Modular() {}

  @Override
  public Model apply(Boolean shares) {
    long[] shared = new long[1];
    Model model = new Model().until(10).channelsBetweenAll(1);
    model.addAll("node", 2, index -> new Node(shares ? shared : new long[1]));
    return model;
  }
}
