package org.swarf.lathe;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.control.ToolFiles;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.model.program.ToolCommand;
import org.swarf.text.Phrase;

/** The tool call T, and the tools that a program's turret section names. */
final class Turret {
  private final Lathe lathe;
  private final Optional<ToolList> list;
  private final Map<Integer, String> identities = new HashMap<>();
  private final LatheTool standIn = LatheTool.standIn();
  private LatheTool tool = standIn;
  private Vec2 lengths = Vec2.UNKNOWN;
  private String name = "";

  Turret(Lathe lathe) throws IOException {
    this.lathe = lathe;
    list = ToolFiles.load(lathe.run, "tools.csv", ToolList::new);
    mount(tool);
  }

  /** The tool's number as called; empty with no tool. */
  String name() {
    return name;
  }

  LatheTool tool() {
    return tool;
  }

  /** The set-up dimensions in Z and X, from the tip to the slide; unknown if the list has none. */
  Vec2 lengths() {
    return lengths;
  }

  Optional<LatheTool> listed(int number) {
    return row(number).flatMap(row -> list.orElseThrow().find(row));
  }

  void expectTool() {
    if (name.isEmpty()) {
      lathe.run.warnOnce(
          "",
          lathe.place,
          "no-tool",
          Phrase.of(
              "No tool is active, so the control does not know where the tip is. Program T"
                  + " before this move."));
    }
  }

  /** A line of the turret section. */
  void assign(ToolCommand command, Arguments words) {
    identities.put(number(command), words.text("name").strip());
  }

  void call(ToolCommand command, Arguments words) {
    int called = number(command);
    int number = called > 99 && !identities.containsKey(called) ? called / 100 : called;
    if (words.has("name")) {
      identities.put(number, words.text("name").strip());
    }
    name = number == 0 ? "" : Integer.toString(number);
    Optional<LatheTool> listed = listed(number);
    lengths = row(number).map(row -> list.orElseThrow().lengths(row)).orElse(Vec2.UNKNOWN);
    mount(listed.orElse(standIn));
    if (tool.row().isWornOut()) {
      lathe.run.warnOnce(
          name,
          lathe.place,
          "tool-life",
          Phrase.of(
              "Tool {0} has no life or parts left, so the control asks for a new edge. Renew it in"
                  + " the tool list.",
              number));
    }
    if (listed.isEmpty() && number != 0) {
      String where =
          list.map(tools -> tools.path().toString())
              .orElse(Phrase.of("a tools.csv beside the program"));
      String identity = identities.getOrDefault(number, "");
      lathe.run.warnOnce(
          name,
          lathe.place,
          "tool-unknown",
          identity.isEmpty()
              ? Phrase.of(
                  "Tool {0} is not in {1}. Swarf takes a sharp tip, so G41 and G42 show the"
                      + " contour itself. Add it, or give a list with --tools.",
                  number, where)
              : Phrase.of(
                  "Tool {0}, ID {1}, is not in {2}. Swarf takes a sharp tip, so G41 and G42 show"
                      + " the contour itself. Add it, or give a list with --tools.",
                  number, Excerpt.of(identity), where));
    }
  }

  private Optional<Integer> row(int number) {
    return list.flatMap(tools -> tools.rowOf(number, identities.getOrDefault(number, "")));
  }

  private void mount(LatheTool next) {
    tool = next;
    lathe.run.mount(tool.body(), tool.axis());
  }

  private int number(ToolCommand command) {
    double called = lathe.arithmetic.evaluate(command.getTool());
    if (Double.isNaN(called)) {
      throw Fault.unsupported(
          "value-unknown",
          Phrase.of(
              "The tool depends on a value that is not simulated, so the simulation ends here."));
    }
    if (called < 0 || called > 9999 || called % 1 != 0) {
      throw Fault.error(
          "out-of-range",
          Phrase.of(
              "There is no tool T{0}. Enter two digits, or four with the turret place.",
              Decimals.of(called)));
    }
    return (int) called;
  }
}
