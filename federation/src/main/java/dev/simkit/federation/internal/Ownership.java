package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.ModelDefinition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which LPs each process owns. The claim {@code calgary} matches the LP {@code calgary} and every
 * LP whose name starts with {@code calgary/}. A star matches any text. An LP goes to the first
 * claim that matches it.
 */
record Ownership(List<Claim> claims) {
  /** No claims: the partition is left to the {@code partition} option. */
  static final Ownership AUTOMATIC = new Ownership(List.of());

  /** A name that a rank claims, with {@code where} it was written for messages. */
  record Claim(int rank, String name, String where) {}

  boolean isEmpty() {
    return claims.isEmpty();
  }

  long hash() {
    long hash = 0;
    for (Claim claim : claims) {
      hash = Hashing.extend(Hashing.extend(hash, claim.rank), claim.name);
    }
    return hash;
  }

  /** Returns each LP's part: a process's LPs are divided among its threads in blocks. */
  int[] parts(ModelDefinition model, int[] firstParts) {
    int[] partOf = ranks(model);
    long[] counts = new long[firstParts.length];
    Arrays.stream(partOf).forEach(rank -> counts[rank]++);
    long[] assigned = new long[firstParts.length];
    for (int lp = 0; lp < partOf.length; lp++) {
      int rank = partOf[lp];
      int threads = firstParts[rank + 1] - firstParts[rank];
      partOf[lp] = firstParts[rank] + (int) (assigned[rank]++ * threads / counts[rank]);
    }
    return partOf;
  }

  private int[] ranks(ModelDefinition model) {
    Map<String, Integer> exact = new HashMap<>();
    Map<Integer, Pattern> wildcards = new LinkedHashMap<>();
    for (int i = 0; i < claims.size(); i++) {
      String name = claims.get(i).name;
      if (name.contains("*")) {
        wildcards.put(i, patternOf(name));
      } else {
        exact.putIfAbsent(name, i);
      }
    }
    int[] ranks = new int[model.size()];
    BitSet used = new BitSet();
    for (int lp = 0; lp < ranks.length; lp++) {
      int claim = firstClaim(model.name(lp), exact, wildcards);
      ranks[lp] = claim < claims.size() ? claims.get(claim).rank : -1;
      used.set(claim);
    }
    if (used.nextClearBit(0) < claims.size()) {
      Claim unused = claims.get(used.nextClearBit(0));
      throw new InputException(
          "%s: '%s' fits no LP that an earlier name has not taken"
              .formatted(unused.where, unused.name));
    }
    for (int lp = 0; lp < ranks.length; lp++) {
      if (ranks[lp] < 0) {
        throw new InputException(
            "the federation file gives '%s' to no process; a final * takes all that is left"
                .formatted(model.name(lp)));
      }
    }
    return ranks;
  }

  private int firstClaim(String lp, Map<String, Integer> exact, Map<Integer, Pattern> wildcards) {
    int first = claims.size();
    for (int end = lp.length(); end > 0; end = lp.lastIndexOf('/', end - 1)) {
      first = Math.min(first, exact.getOrDefault(lp.substring(0, end), first));
    }
    for (Map.Entry<Integer, Pattern> claim : wildcards.entrySet()) {
      if (claim.getKey() < first && claim.getValue().matcher(lp).matches()) {
        return claim.getKey();
      }
    }
    return first;
  }

  private static Pattern patternOf(String name) {
    return Pattern.compile(
        Arrays.stream(name.split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*", "", "(/.*)?")),
        Pattern.DOTALL);
  }
}
