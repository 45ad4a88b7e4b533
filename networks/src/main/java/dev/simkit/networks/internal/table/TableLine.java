package dev.simkit.networks.internal.table;

/**
 * A row or a comment, with the number of the line on which it starts.
 *
 * @param text its cells or, of a comment, all after its mark
 * @param remark what follows the cells; or empty
 * @param hasOpenQuote whether its last cell opens a quote that nothing closes
 */
public record TableLine(
    int number, String text, boolean isComment, String remark, boolean hasOpenQuote) {}
