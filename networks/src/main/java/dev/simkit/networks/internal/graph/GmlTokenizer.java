package dev.simkit.networks.internal.graph;

import org.apache.commons.text.StringEscapeUtils;

/** Splits GML into brackets, quoted strings and bare words, and skips its comments. */
final class GmlTokenizer {
  enum Kind {
    OPEN,
    CLOSE,
    STRING,
    WORD,
    END
  }

  record Token(Kind kind, String text, int line) {
    /** GML escapes as HTML does. Bare ampersands stay, as do escapes of no character. */
    String unescaped() {
      try {
        return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
      } catch (IllegalArgumentException e) {
        return text;
      }
    }
  }

  private final String text;
  private int at;
  private int line = 1;

  /** The text's lines end in line feeds. */
  GmlTokenizer(String text) {
    this.text = text;
  }

  Token next() {
    skipSpaceAndComments();
    if (at == text.length()) {
      return new Token(Kind.END, "", line);
    }
    int start = at++;
    return switch (text.charAt(start)) {
      case '[' -> new Token(Kind.OPEN, "[", line);
      case ']' -> new Token(Kind.CLOSE, "]", line);
      case '"' -> string();
      default -> word(start);
    };
  }

  /** Returns the token that {@link #next} will. */
  Token peek() {
    int start = at;
    int startLine = line;
    Token token = next();
    at = start;
    line = startLine;
    return token;
  }

  private Token string() {
    int end = text.indexOf('"', at);
    if (end < 0) {
      throw RawGraph.error(line, "a string has no closing quote");
    }
    Token token = new Token(Kind.STRING, text.substring(at, end), line);
    for (; at <= end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return token;
  }

  private Token word(int start) {
    while (at < text.length() && !isSpace(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return new Token(Kind.WORD, text.substring(start, at), line);
  }

  private void skipSpaceAndComments() {
    for (boolean inComment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n') {
        line++;
        inComment = false;
      } else if (c == '#') {
        inComment = true;
      } else if (!inComment && !isSpace(c)) {
        return;
      }
    }
  }

  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }
}
