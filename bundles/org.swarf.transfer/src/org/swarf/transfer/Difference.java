package org.swarf.transfer;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/** How one version of a file differs from another, as lines to show. */
public final class Difference {
  /** Past this many lines a comparison could take minutes, so all of them count as changed. */
  private static final int MOST_COMPARED = 5000;

  private static final int MOST_SHOWN = 400;
  private static final Pattern NUMBER = Pattern.compile("(?i)^(\\s*+/?)\\s*+N?\\d++\\s++(?=\\D)");

  private Difference() {}

  /**
   * Old lines begin with a minus, and new ones with a plus. Block numbers and spacing do not count.
   */
  public static List<String> between(byte[] old, byte[] now, boolean numbered) {
    List<String> before = TextFile.decode(old).text().lines().toList();
    List<String> after = TextFile.decode(now).text().lines().toList();
    List<String> left = keys(before, numbered);
    List<String> right = keys(after, numbered);
    int head = 0;
    int most = Math.min(left.size(), right.size());
    while (head < most && left.get(head).equals(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && left.get(left.size() - 1 - tail).equals(right.get(right.size() - 1 - tail))) {
      tail++;
    }
    List<String> shown = new ArrayList<>();
    if (left.size() + right.size() - 2 * (head + tail) > 2 * MOST_COMPARED) {
      add(
          shown,
          head,
          before.subList(head, left.size() - tail),
          after.subList(head, right.size() - tail));
    } else {
      for (AbstractDelta<String> delta :
          DiffUtils.diff(
                  left.subList(head, left.size() - tail), right.subList(head, right.size() - tail))
              .getDeltas()) {
        int from = head + delta.getSource().getPosition();
        int to = head + delta.getTarget().getPosition();
        add(
            shown,
            from,
            before.subList(from, from + delta.getSource().size()),
            after.subList(to, to + delta.getTarget().size()));
      }
    }
    if (shown.size() > MOST_SHOWN) {
      String rest = Phrase.of("and {0} lines more", shown.size() - MOST_SHOWN);
      return Stream.concat(shown.stream().limit(MOST_SHOWN), Stream.of(rest)).toList();
    }
    return shown.isEmpty()
        ? List.of(Phrase.of("Only block numbers, spacing, line ends or the encoding differ."))
        : shown;
  }

  private static List<String> keys(List<String> lines, boolean numbered) {
    return lines.stream()
        .map(
            line ->
                (numbered ? NUMBER.matcher(line).replaceFirst("$1") : line)
                    .strip()
                    .replaceAll("\\s+", " "))
        .toList();
  }

  private static void add(List<String> shown, int line, List<String> old, List<String> now) {
    shown.add(Phrase.of("at line {0}:", line + 1));
    for (List<String> side : List.of(old, now)) {
      side.stream()
          .limit(MOST_SHOWN / 4)
          .forEach(
              text -> shown.add((side == old ? "- " : "+ ") + text.replaceAll("\\p{Cc}", " ")));
      if (side.size() > MOST_SHOWN / 4) {
        shown.add("  " + Phrase.of("and {0} lines more", side.size() - MOST_SHOWN / 4));
      }
    }
  }
}
