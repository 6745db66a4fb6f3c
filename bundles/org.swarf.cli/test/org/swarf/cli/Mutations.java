package org.swarf.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages sound files the way slips of the hand, bad transfers and wrong values do. */
final class Mutations {
  static final Pattern NUMBER = Pattern.compile("[-+]?\\d++(?:\\.\\d*+)?");

  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final String[] VALUES =
      ("0 0 0 1 -1 2 3 0.0001 -0.0001 0.001 0.5 5 10 -10 45 90 -90 180 360 999 9999 99999.9999"
              + " -99999.9999 2147483648 99999999999999999999 1e308 0.000000001 ? Q1 Q99")
          .split(" ");
  private static final String CHARACTERS = "\0\032\r\n\t ()[]{}<>\"'~;:,.+-*/\\%#=?&\u00e4\u0130";

  private final List<String> seeds;
  private final Random random;

  Mutations(List<String> seeds, long seed) {
    this.seeds = seeds;
    random = new Random(seed);
  }

  byte[] next() {
    String text = pick(seeds);
    for (int i = random.nextInt(4); i >= 0; i--) {
      text = change(text);
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private String change(String text) {
    int at = random.nextInt(text.length() + 1);
    return switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4, 5 -> replace(text, NUMBER, pick(List.of(VALUES)));
      case 6 -> replace(text, NUMBER, any(NUMBER, text));
      case 7 -> replace(text, WORD, "");
      case 8 -> replace(text, WORD, any(WORD, text) + " " + any(WORD, pick(seeds)));
      case 9 ->
          text.substring(0, at)
              + CHARACTERS.charAt(random.nextInt(CHARACTERS.length()))
              + text.substring(Math.min(text.length(), at + random.nextInt(2)));
      case 10 -> random.nextInt(4) == 0 ? text.substring(0, at) : replace(text, WORD, "-1");
      default -> changeLines(new ArrayList<>(List.of(text.split("\n", -1))));
    };
  }

  private String changeLines(List<String> lines) {
    int at = random.nextInt(lines.size());
    List<String> other = List.of(pick(seeds).split("\n"));
    int from = random.nextInt(other.size());
    switch (random.nextInt(5)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, pick(lines));
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      default ->
          lines.addAll(
              at, other.subList(from, Math.min(other.size(), from + 1 + random.nextInt(6))));
    }
    return String.join("\n", lines);
  }

  private String any(Pattern pattern, String text) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    return found.isEmpty() ? "" : pick(found).group();
  }

  private String replace(String text, Pattern pattern, String by) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult place = pick(found);
    return text.substring(0, place.start()) + by + text.substring(place.end());
  }
}
