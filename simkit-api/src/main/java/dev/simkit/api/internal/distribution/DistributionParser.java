package dev.simkit.api.internal.distribution;

import dev.simkit.api.Distribution;
import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Quantity;
import dev.simkit.api.Tick;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a distribution as it is written in a setting: a constant, or {@code [SHIFT +] [FACTOR *]
 * name(arguments)}. In one of delays, whatever is a time carries a unit and becomes ticks: the
 * shift, and the factor or, if there is none, the arguments that set the scale.
 */
public final class DistributionParser {
  /** Each as its name and its parameters. Those in capitals have the unit of the values. */
  private static final List<String> SIGNATURES =
      List.of(
          "constant(VALUE)",
          "uniform(LOW, HIGH)",
          "triangular(LOW, MODE, HIGH)",
          "exponential(MEAN)",
          "erlang(stages, MEAN)",
          "gamma(shape, SCALE)",
          "beta(alpha, beta)",
          "normal(MEAN, DEVIATION)",
          "truncatedNormal(MEAN, DEVIATION, LOW, HIGH)",
          "lognormal(MEAN, DEVIATION)",
          "weibull(shape, SCALE)",
          "pareto(shape, MINIMUM)",
          "geometric(probability)",
          "poisson(mean)",
          "binomial(trials, probability)",
          "zipf(count, exponent)",
          "weighted(VALUE:weight, ...)",
          "empirical(VALUE, ...)");

  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<shift>[^*()]+)(?<![eE])\\+)?(?:(?<factor>[^*()]+)\\*)?"
              + "\\h*+(?<name>[\\w-]++)\\h*+\\((?<arguments>[^()]*+)\\)");

  /** The tick of the values, or null if they are plain numbers. */
  private final @Nullable Tick tick;

  private DistributionParser(@Nullable Tick tick) {
    this.tick = tick;
  }

  /**
   * Reads one of delays in a tick or, with none, of plain numbers.
   *
   * @throws InputException if the text is no distribution, or an impossible one
   */
  public static Distribution parse(String text, @Nullable Tick tick) {
    try {
      return new DistributionParser(tick).expression(text);
    } catch (ModelException impossible) {
      String unit = tick == null ? "" : " (times are in ticks of " + tick.format(1) + ")";
      throw new InputException("'" + text + "': " + impossible.getMessage() + unit, impossible);
    }
  }

  private Distribution expression(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      if (text.isEmpty() || text.contains("(") || Character.isLetter(text.charAt(0))) {
        throw new InputException(
            "'%s' is not a distribution: write one such as %s"
                .formatted(
                    text,
                    tick == null
                        ? "5, poisson(3) or 1 + 2 * beta(2, 5)"
                        : "5s, exponential(5s) or 1s + 2s * beta(2, 5)"));
      }
      return Distribution.constant(tick == null ? value(text) : (double) tick.parse(text));
    }
    String name = parts.group("name");
    List<String> arguments =
        parts.group("arguments").isBlank()
            ? List.of()
            : List.of(parts.group("arguments").split(",", -1));
    String factor = parts.group("factor");
    Distribution scaled =
        factor == null ? call(name, arguments) : scaled(value(factor), name, arguments);
    String shift = parts.group("shift");
    return shift == null ? scaled : scaled.plus(value(shift));
  }

  /** The factor has the unit, so the arguments have none. */
  private static Distribution scaled(double factor, String name, List<String> arguments) {
    return new DistributionParser(null).call(name, arguments).times(factor);
  }

  private Distribution call(String written, List<String> arguments) {
    String signature = signatureOf(written);
    String name = nameIn(signature);
    boolean fits =
        signature.contains("...")
            ? !arguments.isEmpty()
            : arguments.size() == signature.split(",", -1).length;
    if (!fits) {
      throw new InputException(
          "%s is written %s, but got %s arguments".formatted(name, signature, arguments.size()));
    }
    String parameters = signature.substring(name.length());
    if (tick != null && parameters.equals(parameters.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "%s gives plain numbers, so a delay needs a unit, as in 1s * %s"
              .formatted(name, signature));
    }
    String first = arguments.get(0);
    String last = arguments.get(arguments.size() - 1);
    return switch (name) {
      case "constant" -> Distribution.constant(value(first));
      case "uniform" -> Distribution.uniform(value(first), value(last));
      case "triangular" ->
          Distribution.triangular(value(first), value(arguments.get(1)), value(last));
      case "exponential" -> Distribution.exponential(value(first));
      case "erlang" -> Distribution.erlang(whole(first), value(last));
      case "gamma" -> Distribution.gamma(number(first), value(last));
      case "beta" -> Distribution.beta(number(first), number(last));
      case "normal" -> Distribution.normal(value(first), value(last));
      case "truncatedNormal" ->
          Distribution.truncatedNormal(
              value(first), value(arguments.get(1)), limit(arguments.get(2)), limit(last));
      case "lognormal" -> Distribution.lognormal(value(first), value(last));
      case "weibull" -> Distribution.weibull(number(first), value(last));
      case "pareto" -> Distribution.pareto(number(first), value(last));
      case "geometric" -> Distribution.geometric(number(first));
      case "poisson" -> Distribution.poisson(number(first));
      case "binomial" -> Distribution.binomial(whole(first), number(last));
      case "zipf" -> Distribution.zipf(whole(first), number(last));
      case "weighted" -> weighted(arguments);
      default -> Distribution.empirical(arguments.stream().mapToDouble(this::value).toArray());
    };
  }

  private Distribution weighted(List<String> pairs) {
    double[] values = new double[pairs.size()];
    double[] weights = new double[pairs.size()];
    for (int i = 0; i < values.length; i++) {
      String[] pair = pairs.get(i).split(":", -1);
      if (pair.length != 2) {
        throw new InputException(
            "weighted needs VALUE:weight, but got '" + pairs.get(i).strip() + "'");
      }
      values[i] = value(pair[0]);
      weights[i] = number(pair[1]);
    }
    return Distribution.weighted(values, weights);
  }

  /** Finds a name in any case, with or without a hyphen or underscore between its words. */
  private static String signatureOf(String written) {
    String plain = written.replaceAll("[-_]", "");
    return SIGNATURES.stream()
        .filter(signature -> nameIn(signature).equalsIgnoreCase(plain))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "distribution",
                    written,
                    SIGNATURES.stream().map(DistributionParser::nameIn).toList()));
  }

  private static String nameIn(String signature) {
    return signature.substring(0, signature.indexOf('('));
  }

  private double limit(String text) {
    String word = text.strip();
    if (Stream.of("inf", "-inf", "infinity", "-infinity").anyMatch(word::equalsIgnoreCase)) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return value(word);
  }

  /** A time is not rounded, as a mean may well be a fraction of a tick. */
  private double value(String text) {
    return tick == null
        ? number(text)
        : Quantity.DURATION
            .parse(text.strip())
            .multiply(BigDecimal.valueOf(tick.perSecond()))
            .doubleValue();
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException("'" + text.strip() + "' is not a plain number, with no unit", e);
    }
  }

  private static int whole(String text) {
    double number = number(text);
    if (number != (int) number) {
      throw new InputException(
          "'%s' is not a whole number of at most %s".formatted(text.strip(), Integer.MAX_VALUE));
    }
    return (int) number;
  }
}
