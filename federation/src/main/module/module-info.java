/** One run across processes. */
open module simkit.federation {
  requires simkit.api;
  requires simkit.kernels;
  requires simkit.text;
  requires io.aeron.client;
  requires io.aeron.driver;
  requires java.management;
  requires org.agrona.core;
  requires static org.jspecify;

  exports dev.simkit.federation.internal;
  exports dev.simkit.federation.internal.net;
  exports dev.simkit.federation.internal.time;
  exports dev.simkit.federation.internal.wire;
}
