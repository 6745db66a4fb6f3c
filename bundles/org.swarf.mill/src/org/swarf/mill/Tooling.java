package org.swarf.mill;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.control.Cells;
import org.swarf.control.FileLookup;
import org.swarf.control.Run;
import org.swarf.control.path.Offset;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.TextFile;
import org.swarf.model.program.ToolCommand;
import org.swarf.stock.Cutter;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/** TOOL DEF and TOOL CALL. A tool's data come from TOOL DEF, the table or the CAM comments. */
final class Tooling {
  private static final double HIGHEST_NUMBER = 32_767.9;

  private final Mill mill;
  final ToolLimits limits;
  private final ToolTable table;
  private final Map<String, Optional<FixedWidthTable>> otherTables = new HashMap<>();
  private String prepared = "";
  private final Map<String, MillTool> defined = new HashMap<>();
  private MillTool tool = MillTool.NONE;
  private Cutter body = MillTool.unknownBody();
  private String name = "";
  private double lengthOversize;
  private double radiusOversize;

  Tooling(Mill mill) throws IOException {
    this.mill = mill;
    table = ToolTable.of(mill);
    limits = new ToolLimits(mill);
    mill.run.mount(body, Plane.XY.normal());
  }

  /** The number or name as called; empty with no tool. */
  String name() {
    return name;
  }

  double radius() {
    return tool.radius() + radiusOversize;
  }

  double length() {
    return tool.length();
  }

  /** The tool that a TOOL DEF has got ready; empty if none has. */
  String prepared() {
    return prepared;
  }

  /** A tool's number with its index, 0 for no tool, and NaN for a name that the table lacks. */
  double number(String called) {
    return called.isEmpty()
        ? 0
        : Cells.number(table.text(called, "T").orElse(called)).orElse(Double.NaN);
  }

  /** DR of the table and of the call together, by which 3D compensation shifts the tool. */
  double radiusDelta() {
    double ofTable = column("DR");
    return radiusOversize + (Double.isNaN(ofTable) ? 0 : ofTable);
  }

  /** The radius without the oversize of the call. */
  double tableRadius() {
    return tool.radius();
  }

  /** A cell as the tool table has it; empty if that is not where the tool comes from. */
  Optional<String> cell(String called, String column) {
    return defined.containsKey(called) ? Optional.empty() : table.text(called, column);
  }

  /** Changes a cell for this run, from the tool's next call on, and says whether there is one. */
  boolean setColumn(String called, String column, double value) {
    return table.set(called, column, value);
  }

  /** Another table in the tool table's folder; empty if it is missing or unreadable. */
  Optional<FixedWidthTable> besideTable(String file) {
    return otherTables.computeIfAbsent(
        file,
        key ->
            FileLookup.in(table.folder().orElse(Run.folderOf(mill.run.path())), file)
                .flatMap(
                    path -> {
                      try {
                        return Optional.of(new FixedWidthTable(TextFile.read(path).text()));
                      } catch (IOException e) {
                        mill.run.warn(
                            mill.place(),
                            "table",
                            Phrase.of(
                                "Cannot use {0}: {1}. Swarf goes on without it.",
                                path, e.getMessage()));
                        return Optional.empty();
                      }
                    }));
  }

  boolean hasTable() {
    return table.exists();
  }

  /** Where the active tool's radius came from if the user did not give it; else empty. */
  String guess() {
    return tool.guess();
  }

  /** A column of the active tool, lengths in millimetres; NaN if nothing gives it. */
  double column(String column) {
    return column(name, column);
  }

  /** As {@link #column(String)}, for any tool. TOOL DEF and CAM comments give L and R. */
  double column(double number, String column) {
    return column(Decimals.of(number), column);
  }

  double column(String called, String column) {
    Optional<MillTool> other = Optional.ofNullable(defined.get(called));
    if (other.isEmpty() && table.find(called).isPresent()) {
      return table.cell(called, column);
    }
    return other
        .or(
            () ->
                called.isEmpty()
                    ? Optional.empty()
                    : CamComments.find(called, mill.place(), mill.unit()))
        .map(
            found ->
                column.equals("R")
                    ? found.radius()
                    : column.equals("L") ? found.length() : Double.NaN)
        .orElse(Double.NaN);
  }

  /** DL of TOOL CALL, by which the real tip stays above the programmed one. */
  double lengthOversize() {
    return lengthOversize;
  }

  int teeth() {
    if (tool.teeth() == 0) {
      throw Fault.error(
          "no-teeth",
          Phrase.of(
              "A feed per tooth needs the tool's number of teeth. Enter it in the column CUT"
                  + " of the tool table."));
    }
    return tool.teeth();
  }

  Offset offset(int side) {
    return new Offset(mill.plane, side, radius(), Vec2.ZERO, false, false, tool.guess());
  }

  /** For the stock, takes the tool as a plain cylinder: a boring bar that stands is not round. */
  void narrow(double radius) {
    mill.run.mount(
        Cutter.endMill(radius, 0, Tool.LONG).guessedFrom(body.guess()), mill.plane.normal());
  }

  /** Ends {@link #narrow}. */
  void remount() {
    mill.run.mount(body, mill.plane.normal());
  }

  void expectTool() {
    if (name.isEmpty()) {
      mill.run.warnOnce(
          "",
          mill.place(),
          "no-tool",
          () ->
              Phrase.of(
                  "No tool is active, so the control does not know the length of what is in the"
                      + " spindle. Program TOOL CALL before this move."));
    }
  }

  void run(ToolCommand command) {
    Arguments words = mill.arguments(command);
    if (command.getName().equals("TOOL CALL")) {
      call(command, words);
    } else if (command.getTool() == null) {
      throw Fault.error("missing-word", Phrase.of("TOOL DEF needs the tool's number. Add it."));
    } else if (words.has("toolRadius") || words.has("toolLength")) {
      double radius = words.has("toolRadius") ? words.number("toolRadius") : 0;
      defined.put(
          name(command),
          new MillTool(
              words.number("toolLength") * mill.unit(),
              radius * mill.unit(),
              0,
              "",
              radius > 0 ? Cutter.endMill(radius * mill.unit(), 0, Tool.LONG) : null));
    } else {
      prepared = name(command);
    }
  }

  private String name(ToolCommand command) {
    if (Parameters.isText(command.getTool())) {
      return mill.parameters.text(command.getTool());
    }
    double number =
        Parameters.known(mill.arithmetic.evaluate(command.getTool()), Phrase.key("The tool"));
    if (number < 0) {
      throw Fault.error(
          "out-of-range",
          Phrase.of("There is no tool {0}. Enter 0 to {1}.", Decimals.of(number), HIGHEST_NUMBER));
    }
    return Decimals.of(number);
  }

  private void call(ToolCommand command, Arguments words) {
    if (command.getTool() != null) {
      if (mill.positioning.isCompensating()) {
        mill.run.warn(
            mill.place(),
            "tool-call-under-compensation",
            Phrase.of(
                "The tool is changed while radius compensation is on. Leave the contour with"
                    + " DEP or R0 first."));
      }
      mill.positioning.endCompensation();
      String called = name(command);
      tool = called.equals("0") ? MillTool.NONE : find(called);
      name = called.equals("0") ? "" : called;
      body = bodyOf(tool);
    }
    if (command.getTool() != null || words.has("DL")) {
      lengthOversize = words.number("DL") * mill.unit();
    }
    if (command.getTool() != null || words.has("radiusOversize")) {
      radiusOversize = words.number("radiusOversize") * mill.unit();
    }
    Parameters.known(radius() + length() + lengthOversize, Phrase.key("The tool's size"));
    if (words.has("toolAxis")) {
      int axis = "XYZUVW".indexOf(words.address("toolAxis"));
      if (axis > 2) {
        throw Fault.unsupported(
            "not-simulated",
            Phrase.of(
                "The tool axis {0} is not simulated, so the simulation ends here.",
                words.address("toolAxis")));
      }
      mill.plane = Plane.normalTo(axis);
    }
    mill.datum.derive();
    mill.placement.changeTool();
    remount();
    if (words.has("speed")) {
      mill.feeds.setSpeed(words.number("speed"));
    }
    mill.feeds.setFromToolCall(Feeds.Given.in(words, "feed"));
    limits.check(command.getTool() != null, words.has("feed"));
  }

  /** A program of centre paths often gives its tools the radius 0, and their size in a comment. */
  private Cutter bodyOf(MillTool called) {
    if (called.body() != null) {
      return called.body();
    }
    Optional<MillTool> described =
        name.isEmpty() || !called.guess().isEmpty()
            ? Optional.empty()
            : CamComments.find(name, mill.place(), mill.unit());
    return described.map(MillTool::body).orElseGet(MillTool::unknownBody);
  }

  private MillTool find(String called) {
    return Optional.ofNullable(defined.get(called))
        .or(() -> table.find(called))
        .or(() -> CamComments.find(called, mill.place(), mill.unit()))
        .orElseGet(
            () -> {
              mill.run.warnOnce(
                  called,
                  mill.place(),
                  "tool-unknown",
                  Phrase.of(
                      "Tool {0} is not in a TOOL DEF, {1} or the comments. Swarf takes radius 0, so"
                          + " RL and RR show the contour itself. Define it, or give a table with"
                          + " --tools.",
                      called, table.description()));
              return new MillTool(0, 0, 0, Phrase.of("Swarf's default"), null);
            });
  }
}
