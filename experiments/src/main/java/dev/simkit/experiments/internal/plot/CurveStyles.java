package dev.simkit.experiments.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each variant of a kernel its style when first asked, and the same one from then on. */
public final class CurveStyles {
  private final Map<String, List<String>> variants = new LinkedHashMap<>();

  CurveStyle of(String kernel, String variant) {
    List<String> known = variants.computeIfAbsent(kernel, name -> new ArrayList<>());
    if (!known.contains(variant)) {
      known.add(variant);
    }
    CurveStyle style = CurveStyle.of(kernel, known.indexOf(variant));
    int other =
        variants.keySet().stream()
            .filter(name -> !CurveStyle.hasFixedColour(name))
            .toList()
            .indexOf(kernel);
    return other < 0 ? style : style.inOtherColour(other);
  }
}
