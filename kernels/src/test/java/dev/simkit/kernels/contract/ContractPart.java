package dev.simkit.kernels.contract;

import dev.simkit.api.Model;
import dev.simkit.api.Tick;

/** A part of the contract. Its models count time in seconds, so that messages read simply. */
interface ContractPart {
  KernelUnderTest subject();

  static Model newModel() {
    return new Model(Tick.SECOND);
  }
}
