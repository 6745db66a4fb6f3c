package org.swarf.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a serial line has left in a text: it is hidden from readers, and put back on saving.
 *
 * <p>That is the control characters before and after the text, XON and XOFF anywhere, and NUL as
 * padding or as the line end. A NUL inside a line of a file that has other line ends may be a digit
 * that was lost to a parity error. It is shown as a symbol, which no reader accepts.
 */
final class Transfer {
  private static final char SHOWN_NUL = '\u2400';
  private static final String FRAMING = "\0\1\2\3\4\21\22\23\24\27\32\ufeff";
  private static final Pattern ENDED_BY_NUL =
      Pattern.compile("([^\\r\\n\\x00]*+)(\\x00*+(?:\\r\\x00*+\\n|\\r|\\n)\\x00*+|\\x00++|\\z)");
  private static final Pattern PADDED_BY_NUL =
      Pattern.compile("([^\\r\\n]*+)((?:\\r\\x00*+\\n|\\r|\\n)\\x00*+|\\z)");

  private final String head;
  private final String body;
  private final String tail;

  /** Null if the lines hold nothing to hide. */
  private final Pattern line;

  private final String text;

  Transfer(String raw) {
    int from = 0;
    while (from < raw.length() && FRAMING.indexOf(raw.charAt(from)) >= 0) {
      from++;
    }
    int to = raw.length();
    for (int at = to - 1; at >= from && (FRAMING + "\r\n").indexOf(raw.charAt(at)) >= 0; at--) {
      to = FRAMING.indexOf(raw.charAt(at)) > 0 ? at : to;
    }
    head = raw.substring(0, from);
    body = raw.substring(from, to);
    tail = raw.substring(to);
    if (body.indexOf(0) < 0 && body.indexOf('\21') < 0 && body.indexOf('\23') < 0) {
      line = null;
      text = body;
    } else {
      line = endsLinesWithNul(body) ? ENDED_BY_NUL : PADDED_BY_NUL;
      StringBuilder shown = new StringBuilder(body.length());
      eachLine(line, body, one -> shown.append(shown(one)));
      text = shown.toString();
    }
  }

  private static boolean endsLinesWithNul(String body) {
    int[] lead = {0};
    eachLine(
        ENDED_BY_NUL,
        body,
        one -> lead[0] += one.group(2).chars().allMatch(character -> character == 0) ? 1 : -1);
    return lead[0] > 0;
  }

  private static void eachLine(Pattern line, String text, Consumer<MatchResult> reader) {
    Matcher matcher = line.matcher(text);
    while (matcher.find() && matcher.start() < text.length()) {
      reader.accept(matcher);
    }
  }

  /** A line with its end, which is always a line feed. */
  private static String shown(MatchResult line) {
    String content = line.group(1).replace("\21", "").replace("\23", "");
    int end = content.length();
    while (end > 0 && content.charAt(end - 1) == 0) {
      end--;
    }
    return content.substring(0, end).replace('\0', SHOWN_NUL)
        + (line.group(2).isEmpty() ? "" : "\n");
  }

  String text() {
    return text;
  }

  /** An edited text, in which every line that was there has what it had. */
  String restore(String edited) {
    String lines = line == null ? edited : edited.equals(text) ? body : restoreLines(edited);
    return head.isEmpty() && tail.isEmpty() ? lines : head + lines + tail;
  }

  private String restoreLines(String edited) {
    Map<String, Deque<String>> known = new HashMap<>();
    Map<String, Integer> ends = new HashMap<>();
    eachLine(
        line,
        body,
        one -> {
          known.computeIfAbsent(shown(one), content -> new ArrayDeque<>()).add(one.group());
          ends.merge(
              one.group(2).isEmpty() ? "\n" : one.group(2),
              one.group(2).isEmpty() ? 0 : 1,
              Integer::sum);
        });
    String usual = ends.entrySet().stream().max(Map.Entry.comparingByValue()).get().getKey();
    StringBuilder out = new StringBuilder();
    eachLine(
        PADDED_BY_NUL,
        edited,
        one -> {
          Deque<String> same = known.get(shown(one));
          if (same == null || same.isEmpty()) {
            out.append(one.group(1).replace(SHOWN_NUL, '\0'));
            out.append(one.group(2).isEmpty() ? "" : usual);
          } else {
            out.append(same.poll());
          }
        });
    return out.toString();
  }
}
