package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What must be the same in two builds of a model for the state of one to fit the other.
 *
 * @param modelHash of the LPs' names and the channels
 * @param constantsHash of the objects that the LPs start with, less what a checkpoint overwrites
 * @param valuesHash of the rest
 * @param classes the {@linkplain StoredClass#description description} of each of their classes
 */
record ModelIdentity(
    long modelHash, long constantsHash, long valuesHash, Map<String, String> classes) {
  BinaryWriter writeTo(BinaryWriter out) {
    out.putLong(modelHash).putLong(constantsHash).putLong(valuesHash).putInt(classes.size());
    classes.forEach((name, description) -> out.putText(name).putText(description));
    return out;
  }

  static ModelIdentity read(BinaryReader in) {
    ModelIdentity identity =
        new ModelIdentity(in.getLong(), in.getLong(), in.getLong(), new LinkedHashMap<>());
    for (int left = in.getCount(); left > 0; left--) {
      identity.classes.put(in.getText(), in.getText());
    }
    return identity;
  }

  /** Returns how the present build differs from this one, if in more than its values. */
  Optional<String> difference(ModelIdentity present) {
    for (Map.Entry<String, String> now : present.classes.entrySet()) {
      String stored = classes.getOrDefault(now.getKey(), now.getValue());
      if (!stored.equals(now.getValue())) {
        return Optional.of(StoredClass.describeChange(now.getKey(), stored, now.getValue()));
      }
    }
    if (modelHash != present.modelHash) {
      return Optional.of("the model's LPs or channels have changed");
    }
    return constantsHash == present.constantsHash
        ? Optional.empty()
        : Optional.of("the LPs are built with other parameters or data");
  }
}
