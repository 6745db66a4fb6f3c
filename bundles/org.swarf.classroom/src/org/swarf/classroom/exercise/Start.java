package org.swarf.classroom.exercise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.assist.NewProgram;
import org.swarf.classroom.part.Part;
import org.swarf.control.DinSource;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;
import org.swarf.model.Program;
import org.swarf.station.Conversion;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Group;
import org.swarf.text.Phrase;

/**
 * The program that a learner begins with: the solution's blank and tool definitions, and no move.
 */
record Start(Station station, Handout handout, Outcome solution) {
  private static final Pattern MILL_BLANK = Pattern.compile("(?is)(BLK FORM|G ?3[01](?!\\d)).*");
  private static final Pattern TOOL = Pattern.compile("(?is)(TOOL DEF .*R|G ?99(?!\\d)).*");
  private static final Pattern LATHE_BLANK = Pattern.compile("(?is)G ?2[01](?!\\d).*");
  private static final Pattern SECTION = Pattern.compile("(?i)(ROHTEIL|BLANK)\\s*");

  /** The trainer's own, or else the first that Swarf can make which has the solution's blank. */
  String text() throws IOException {
    if (handout.start().isPresent()) {
      if (!hasBlank(handout.start().get())) {
        throw new IOException(
            Phrase.of("The program to begin with must have the same blank as the solution."));
      }
      return handout.start().get();
    }
    if (solution.control() instanceof DinSource) {
      return CycleFile.write(
          new CycleProgram(
              "",
              CycleFile.parse(handout.solution()).cycles().stream()
                  .filter(cycle -> cycle.kind().group() == Group.BLANK)
                  .toList()));
    }
    NewProgram.Kind kind = kind();
    Box box = solution.blank().orElseThrow().bounds();
    Vec3 low = box.min();
    Vec3 high = box.max();
    List<Double> sizes =
        kind.isLathe()
            ? List.of(2 * high.x(), high.z() - low.z(), high.z(), 0.0)
            : List.of(low.x(), low.y(), low.z(), high.x(), high.y(), high.z());
    String name = Conversion.stemOf(handout.exercise().program()).replaceAll("[^\\w-]", "_");
    List<String> tools =
        kind.isLathe() ? List.of() : blocks().stream().filter(TOOL.asMatchPredicate()).toList();
    for (boolean inch : new boolean[] {false, true}) {
      String frame = new NewProgram(kind, name, inch, sizes).text();
      String text =
          filled(frame, Stream.concat(blank(kind).stream(), tools.stream()).toList(), kind);
      if (hasBlank(text)) {
        return text;
      }
    }
    String plain = new NewProgram(kind, name, false, sizes).text();
    if (tools.isEmpty() && hasBlank(plain)) {
      return plain;
    }
    throw new IOException(
        Phrase.of(
            "Swarf cannot take the blank out of this program by itself. Give a program to begin"
                + " with."));
  }

  private NewProgram.Kind kind() {
    return switch (solution.control().id()) {
      case "manualplus4110" -> NewProgram.Kind.MANUALPLUS;
      case "pilot4290" -> NewProgram.Kind.PILOT_4290;
      case "pilot640" -> NewProgram.Kind.PILOT_640;
      default ->
          handout.solution().stripLeading().startsWith("%")
              ? NewProgram.Kind.ISO
              : NewProgram.Kind.KLARTEXT;
    };
  }

  /** The solution's blocks, without their numbers. */
  private List<String> blocks() {
    Program program = solution.program();
    return IntStream.range(0, program.size())
        .mapToObj(program::text)
        .map(text -> text.substring(program.language().bodyStart(text)).strip())
        .toList();
  }

  private List<String> blank(NewProgram.Kind kind) {
    List<String> blocks = blocks();
    if (!kind.isLathe()) {
      return blocks.stream().filter(MILL_BLANK.asMatchPredicate()).toList();
    }
    if (kind != NewProgram.Kind.MANUALPLUS
        && blocks.stream().anyMatch(SECTION.asMatchPredicate())) {
      return blocks.stream()
          .dropWhile(SECTION.asMatchPredicate().negate())
          .skip(1)
          .filter(block -> !block.startsWith("["))
          .takeWhile(block -> block.matches("(?is)G ?\\d.*"))
          .toList();
    }
    List<String> rest = blocks.stream().dropWhile(LATHE_BLANK.asMatchPredicate().negate()).toList();
    long contour = rest.stream().takeWhile(block -> !block.matches("(?is)G ?80(?!\\d).*")).count();
    return rest.stream()
        .limit(!rest.isEmpty() && rest.get(0).matches("(?is)G ?21.*") ? contour + 1 : 1)
        .toList();
  }

  /** Puts blocks in the place of a new program's blank, and numbers all anew. */
  private static String filled(String frame, List<String> blocks, NewProgram.Kind kind) {
    Pattern numbered = Pattern.compile("N?\\d{1,3} (.*)");
    StringBuilder text = new StringBuilder();
    int number = kind == NewProgram.Kind.KLARTEXT ? 0 : 1;
    List<String> left = blocks;
    for (String line : frame.lines().toList()) {
      Matcher block = numbered.matcher(line);
      if (!block.matches()) {
        text.append(line).append('\n');
        continue;
      }
      boolean ofBlank =
          (kind.isLathe() ? LATHE_BLANK : MILL_BLANK).matcher(block.group(1)).matches();
      for (String body : ofBlank ? left : List.of(block.group(1))) {
        text.append(kind == NewProgram.Kind.KLARTEXT ? "" : "N")
            .append(kind == NewProgram.Kind.ISO ? 10 * number++ : number++)
            .append(' ')
            .append(body.replace("\r\n", "\n"))
            .append('\n');
      }
      left = ofBlank ? List.of() : left;
    }
    return text.toString();
  }

  private boolean hasBlank(String text) throws IOException {
    Path path = handout.path().resolveSibling(handout.exercise().program());
    Optional<Blank> blank =
        station.run(path, text, handout.options(), move -> {}, () -> false).blank();
    return blank.isPresent()
        && Part.ofBlank(blank.get()).hasBlankOf(Part.ofBlank(solution.blank().orElseThrow()));
  }
}
