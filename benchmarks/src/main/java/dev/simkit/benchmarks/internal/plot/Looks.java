package dev.simkit.benchmarks.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each variant of a kernel its look when first asked, and the same one from then on. */
public final class Looks {
  private final Map<String, List<String>> variants = new HashMap<>();

  /** Makes one that knows no variant yet. */
  public Looks() {}

  Look of(String kernel, String variant) {
    List<String> known = variants.computeIfAbsent(kernel, name -> new ArrayList<>());
    if (!known.contains(variant)) {
      known.add(variant);
    }
    return Look.of(kernel, known.indexOf(variant));
  }
}
