package dev.simkit.networks.internal.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of an attribute that maps are read for.
 *
 * @param written as the file has it
 * @param meaning in lower case, without separators or a unit
 * @param unit that of values which have none, as in {@code delay_ms}; or empty
 */
record AttributeName(String written, String meaning, String unit) {
  /** The text that a drawing shows, which gives way to any attribute. */
  static final AttributeName DRAWN_LABEL = new AttributeName("label", "drawnlabel", "");

  private static final Set<String> MEANINGS =
      Set.of(
          ("id source target isgroup label name nodelabel edgelabel latitude lat longitude lon long"
                  + " lng delay latency linkdelay linklatency linkspeedraw linkspeed linkspeedunits"
                  + " bandwidth speed capacity bw rate linklabel linktype")
              .split(" "));

  private static final int MAX_LENGTH = 60;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z])[ _-](?=[a-z])");

  /** Anything in brackets is taken for a unit, so that one which is not known is refused. */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "((?:link[ _-]?)?(?:delay|latency|speed)|bandwidth|capacity|bw|rate)(?!s$)[ _/-]*+"
              + "(?:[(\\[]([^)\\]]++)[)\\]]|(?:in[ _])?(%s|%s))"
                  .formatted(LinkDelay.UNIT, LinkSpeed.UNIT),
          Pattern.CASE_INSENSITIVE);

  /** Returns nothing for an attribute that is not used. */
  static Optional<AttributeName> of(String text) {
    String written = text.strip();
    if (written.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String meaning = meaning(written);
    if (MEANINGS.contains(meaning)) {
      return Optional.of(new AttributeName(written, meaning, ""));
    }
    Matcher parts = WITH_UNIT.matcher(written);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit = parts.group(2) == null ? parts.group(3) : parts.group(2);
    return Optional.of(new AttributeName(written, meaning(parts.group(1)), unit.strip()));
  }

  /** Returns whether its values are free text, which need not state a speed. */
  boolean isLabel() {
    return meaning.endsWith("label") || meaning.equals("linktype");
  }

  private static String meaning(String name) {
    return BETWEEN_WORDS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
