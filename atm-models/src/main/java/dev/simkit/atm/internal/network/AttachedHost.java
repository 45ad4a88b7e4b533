package dev.simkit.atm.internal.network;

/** A source or a sink at its switch's port, while the model is being built. */
final class AttachedHost {
  final String name;
  final SwitchPort port;
  int lp = SwitchPort.NO_LP;

  AttachedHost(String name, SwitchPort port) {
    this.name = name;
    this.port = port;
  }
}
