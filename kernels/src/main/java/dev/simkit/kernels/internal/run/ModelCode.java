package dev.simkit.kernels.internal.run;

import java.util.Optional;

/**
 * What an inspection of a model's code has found that bears on how its state may be saved.
 *
 * @param hashOrderUse a clause that names code which iterates over what may be a hash table
 * @param comparesIdentity whether any code may compare two of the model's objects with {@code ==}
 */
public record ModelCode(Optional<String> hashOrderUse, boolean comparesIdentity) {
  static final ModelCode HARMLESS = new ModelCode(Optional.empty(), false);
}
