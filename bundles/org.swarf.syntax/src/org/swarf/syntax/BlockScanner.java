package org.swarf.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.model.Program;
import org.swarf.model.Token;
import org.swarf.model.Token.Style;

/** Cuts the text of one block into tokens. A subclass says what may come next. */
public abstract class BlockScanner {
  private static final Pattern SKIP = Pattern.compile("/");

  protected final String text;
  protected final Set<String> keywords;
  protected int at;
  private final List<Token> tokens = new ArrayList<>();
  private final Matcher matcher;

  protected BlockScanner(String text, Set<String> keywords) {
    this.text = text;
    this.keywords = keywords;
    matcher = SKIP.matcher(text).useTransparentBounds(true);
  }

  /** Reads the whole block. */
  protected abstract void scan();

  /** Reads one piece of space or comment, if there is one. */
  protected abstract boolean hiddenToken();

  public final List<Token> tokens() {
    scan();
    return tokens;
  }

  /** Passes spaces and comments, and tells whether there is more. */
  protected final boolean more() {
    boolean passed = true;
    while (passed && at < text.length()) {
      int end = at;
      while (end < text.length() && Program.isBlank(text.charAt(end))) {
        end++;
      }
      passed = end > at ? add("WS", " ", end, Style.PLAIN) : hiddenToken();
    }
    return at < text.length();
  }

  /** Reads the block number and the skip mark, which may stand on either side of it. */
  protected final void number(Pattern number) {
    more();
    take(SKIP, "SKIP", Style.BLOCK_NUMBER);
    more();
    if (take(number, "BLOCK_NUMBER", Style.BLOCK_NUMBER) && more()) {
      take(SKIP, "SKIP", Style.BLOCK_NUMBER);
    }
  }

  /** Whether a pattern matches here; {@link #match} then holds the result. */
  protected final boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
  }

  protected final MatchResult match() {
    return matcher;
  }

  /** Reads a pattern as a terminal, in upper case, without spaces, with a decimal point. */
  protected final boolean take(Pattern pattern, String terminal, Style style) {
    return sees(pattern) && add(terminal, normal(matcher.group()), matcher.end(), style);
  }

  /** Reads a pattern as a terminal whose text is its first group, as written. */
  protected final boolean takeText(Pattern pattern, String terminal, Style style) {
    return sees(pattern) && add(terminal, matcher.group(1), matcher.end(), style);
  }

  /** Reads a letter and a number whose leading zeros do not count, such as M03. */
  protected final boolean takeCode(Pattern letterAndDigits, String terminal, Style style) {
    return sees(letterAndDigits)
        && add(
            terminal,
            normal(matcher.group()).replaceFirst("(?<=^\\D)0+(?=\\d)", ""),
            matcher.end(),
            style);
  }

  protected final boolean keyword(String keyword, int end, Style style) {
    return add("'" + keyword + "'", keyword, end, style);
  }

  /** Reads an operator or bracket of the grammar, or else one character that cannot be read. */
  protected final boolean punctuation() {
    for (int end = Math.min(at + 2, text.length()); end > at; end--) {
      if (keywords.contains(text.substring(at, end))) {
        return keyword(text.substring(at, end), end, Style.PLAIN);
      }
    }
    return unknown(at + Character.charCount(text.codePointAt(at)));
  }

  protected final boolean unknown(int end) {
    return add("UNKNOWN", text.substring(at, end), end, Style.PLAIN);
  }

  /** Adds a token that reaches from here to an end. Always true, to chain with {@code ||}. */
  protected final boolean add(String type, String normalText, int end, Style style) {
    tokens.add(new Token(type, normalText, at, end, style));
    at = end;
    return true;
  }

  protected static String normal(String written) {
    StringBuilder out = new StringBuilder();
    for (char character : written.toUpperCase(Locale.ROOT).toCharArray()) {
      if (!Program.isBlank(character)) {
        out.append(character == ',' ? '.' : character);
      }
    }
    return out.toString();
  }
}
