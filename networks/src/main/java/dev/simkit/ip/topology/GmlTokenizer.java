package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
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

  record Token(Kind kind, String text, int line) {}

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

  private Token string() {
    int end = text.indexOf('"', at);
    if (end < 0) {
      throw RawGraph.error(line, "a string has no closing quote");
    }
    String content = text.substring(at, end);
    Token token = new Token(Kind.STRING, unescape(content), line);
    line += (int) content.chars().filter(c -> c == '\n').count();
    at = end + 1;
    return token;
  }

  /** GML escapes as HTML does, and real files also hold bare ampersands, which stay. */
  private String unescape(String content) {
    try {
      return content.indexOf('&') < 0 ? content : StringEscapeUtils.unescapeHtml4(content);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "line " + line + ": a string escapes a character that does not exist", e);
    }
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
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
