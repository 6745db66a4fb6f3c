package org.swarf.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.swarf.model.Language;
import org.swarf.model.PlainMove;
import org.swarf.model.Program;
import org.swarf.model.Token;
import org.swarf.station.Rewrite;

/**
 * Lays out blocks evenly: capitals, one space between words and none within them, and a cycle's
 * list in columns. Numbers, names, comments and line breaks stay as written. A faulty block is left
 * alone, and so is one that would read differently afterwards.
 */
public final class Formatter {
  static final String INDENT = "    ";
  static final int COMMENT_COLUMN = 15;

  private static final Pattern VERBATIM =
      Pattern.compile("TEXT|COMMENT|HEADING|SUBSCRIPT|HASH|WS|UNKNOWN");
  private static final Pattern OPENS = Pattern.compile("IF|WHILE|SWITCH");
  private static final Pattern CLOSES = Pattern.compile("ENDIF|ENDWHILE|ENDSWITCH");
  private static final Pattern DIVIDES = Pattern.compile("THEN|ELSE|CASE|DEFAULT");

  private final Draft draft;
  private final Language language;
  private int depth;

  private Formatter(Draft draft) {
    this.draft = draft;
    language = draft.control().language();
  }

  /** One edit for each block that changes. */
  public static List<Rewrite.Edit> edits(Draft draft) {
    Formatter formatter = new Formatter(draft);
    List<Rewrite.Edit> edits = new ArrayList<>();
    Program program = draft.program();
    for (int block = 0; block < program.size(); block++) {
      String written = program.text(block);
      String tidy = formatter.block(block);
      if (!tidy.equals(written.replace("\r\n", "\n").replace('\r', '\n'))) {
        edits.add(new Rewrite.Edit(program.offset(block), written.length(), tidy));
      }
    }
    return edits;
  }

  private String block(int block) {
    String written = draft.program().text(block).replace("\r\n", "\n").replace('\r', '\n');
    boolean plain = draft.program().scan(block, new PlainMove());
    if (!plain && draft.program().parse(block).flaw().isPresent()) {
      return written;
    }
    List<Token> tokens = language.tokens(written);
    if (tokens.isEmpty()) {
      return written;
    }
    String tidy = laidOut(written, tokens, draft.dialect() == Dialect.LATHE ? indent(tokens) : "");
    return tidy.equals(written) || meaning(language.tokens(tidy)).equals(meaning(tokens))
        ? tidy
        : written;
  }

  private static List<String> meaning(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> !token.type().equals("WS"))
        .map(token -> token.type() + token.text().strip())
        .toList();
  }

  private String indent(List<Token> tokens) {
    List<String> words =
        tokens.stream()
            .filter(token -> token.style() == Token.Style.COMMAND)
            .map(Token::text)
            .toList();
    boolean outer =
        !words.isEmpty()
            && (CLOSES.matcher(words.get(0)).matches() || DIVIDES.matcher(words.get(0)).matches());
    String indent = "  ".repeat(Math.max(0, outer ? depth - 1 : depth));
    words.forEach(
        word ->
            depth =
                Math.max(
                    0,
                    depth
                        + (OPENS.matcher(word).matches()
                            ? 1
                            : CLOSES.matcher(word).matches() ? -1 : 0)));
    return indent;
  }

  private String laidOut(String written, List<Token> tokens, String indent) {
    StringBuilder out = new StringBuilder();
    boolean list = tokens.stream().anyMatch(token -> token.type().matches("CYCLE_NUMBER|G_CYCLE"));
    Token last = null;
    Token beforeLast = null;
    int lineStart = 0;
    for (Token token : tokens) {
      String raw = written.substring(token.start(), token.end());
      if (raw.chars().allMatch(character -> Program.isBlank((char) character))) {
        continue;
      }
      String between = last == null ? "" : written.substring(last.end(), token.start());
      if (between.contains("\n")) {
        lineStart = out.append('\n').length();
        out.append(INDENT);
      } else if (last != null && token.type().equals("COMMENT") && lineStart > 0) {
        out.append(" ".repeat(Math.max(1, lineStart + COMMENT_COLUMN - out.length())));
      } else if (last != null
          && isSpaced(
              beforeLast,
              last,
              token,
              !between.isEmpty() || written.charAt(last.end() - 1) == ' ',
              list)) {
        out.append(' ');
      }
      out.append(
              token.style() != Token.Style.BLOCK_NUMBER
                      && (last == null || last.style() == Token.Style.BLOCK_NUMBER)
                  ? indent
                  : "")
          .append(spelt(token, raw));
      beforeLast = last;
      last = token;
    }
    return out.toString();
  }

  private static String spelt(Token token, String raw) {
    if (VERBATIM.matcher(token.type()).matches()
        || token.type().equals("ADDRESS") && !raw.matches("[\\w ]*")) {
      return raw.strip();
    }
    // The lathe's manuals mark an incremental address with a small i.
    if (token.type().equals("ADDRESS") && raw.matches("\\w{1,2}i")) {
      return token.text().substring(0, raw.length() - 1) + "i";
    }
    return token.text().contains(" ") && token.type().matches("'.*|OTHER_FN|SECTION|G_FUNCTION")
        ? token.text()
        : raw.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
  }

  private boolean isSpaced(
      Token beforeLast, Token last, Token token, boolean wasSpaced, boolean list) {
    boolean isValue =
        token.type().matches("NUMBER|VARIABLE|SENSE|HASH") || token.text().matches("[-+?]|MAX");
    boolean afterAddress =
        last.type().equals("ADDRESS")
            && last.text().matches("[A-Z]{1,2}|I?(CC)?[A-Z]{1,2}|LEN")
            && !last.text().matches("R[LR]");
    if (last.type().equals("SKIP")
        || afterAddress && isValue
        || list && (token.text().equals("=") || last.text().equals("="))) {
      return last.type().equals("SKIP") && beforeLast != null;
    }
    if (last.text().matches("[-+]")
        && !last.type().equals("SENSE")
        && beforeLast != null
        && (beforeLast.type().equals("ADDRESS") || list)) {
      return false;
    }
    boolean beginsWord =
        token.type().matches("ADDRESS|[GM]_FUNCTION|COMMENT|WS")
            || token.style() == Token.Style.MACHINE;
    boolean endsWord =
        last.type().matches("NUMBER|VARIABLE|SENSE|HASH|[GM]_FUNCTION|TEXT|ADDRESS")
            || last.text().matches("MAX|AUTO");
    boolean endsCommand =
        last.type().equals("BLOCK_NUMBER")
            || draft.dialect() == Dialect.KLARTEXT
                && last.style() == Token.Style.COMMAND
                && (beforeLast == null
                    || beforeLast.style() == Token.Style.BLOCK_NUMBER
                    || last.type().startsWith("CYCLE"));
    return wasSpaced || endsCommand || beginsWord && endsWord || token.type().equals("COMMENT");
  }
}
