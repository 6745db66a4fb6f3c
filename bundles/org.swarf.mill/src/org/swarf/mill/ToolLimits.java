package org.swarf.mill;

import java.util.Locale;
import java.util.Optional;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/** Holds a tool call against what the tables allow the tool. */
final class ToolLimits {
  /** The control rounds what it works out from cutting data. */
  private static final double ROUNDING = 1.01;

  private final Mill mill;
  private String material = "";

  ToolLimits(Mill mill) {
    this.mill = mill;
  }

  void setMaterial(String name) {
    material = name.strip();
    mill.tooling
        .besideTable("WMAT.TAB")
        .filter(
            table ->
                table.rows.stream().noneMatch(row -> row.get("NAME").equalsIgnoreCase(material)))
        .ifPresent(
            table ->
                mill.run.warn(
                    mill.place(),
                    "material-unknown",
                    Phrase.of(
                        "The material {0} is not in WMAT.TAB. Correct the name, or add it there.",
                        Excerpt.of(material))));
  }

  void check(boolean changed, boolean hasFeed) {
    String tool = mill.tooling.name();
    if (changed && FixedWidthTable.isSet(cell("TL"))) {
      mill.run.warn(
          mill.place(),
          "tool-locked",
          cell("RT").matches("0|-1?|")
              ? Phrase.of(
                  "Tool {0} is locked in the tool table, so the control stops here. Swarf goes on"
                      + " with the tool that is called.",
                  tool)
              : Phrase.of(
                  "Tool {0} is locked in the tool table, so the control stops here or takes its"
                      + " sister tool {1}. Swarf goes on with the tool that is called.",
                  tool, cell("RT")));
    }
    if (changed) {
      checkIndexAndLife(tool);
    }
    double rpm = mill.feeds.speed();
    double most = Cells.number(cell("NMAX")).orElse(0);
    if (most > 0 && rpm > most) {
      mill.run.error(
          mill.place(),
          "speed-limit",
          Phrase.of(
              "S{0} is above the {1} rpm that NMAX allows tool {2}. Lower the speed.",
              Decimals.of(rpm), Decimals.of(most), tool));
    }
    cuttingData()
        .ifPresent(
            data -> {
              double feed = data.perRevolution() * rpm;
              if (data.rpm() > 0 && rpm > data.rpm() * ROUNDING
                  || hasFeed && feed > 0 && mill.feeds.perMinute() > feed * ROUNDING) {
                mill.run.warn(
                    mill.place(),
                    "cutting-data",
                    Phrase.of(
                        "For tool {0} in {1} the cutting data give at most S{2} F{3}, and this call"
                            + " asks for more speed or more feed a revolution. Work S and F out"
                            + " again.",
                        tool,
                        material,
                        Decimals.of(data.rpm(), 0),
                        Decimals.of(data.rpm() * data.perRevolution(), 0)));
              }
            });
  }

  private void checkIndexAndLife(String tool) {
    double highest = mill.settings.number("mp7262");
    if (Math.round(Cells.number(tool).orElse(0) * 10) % 10 > highest) {
      mill.run.error(
          mill.place(),
          "tool-index",
          Phrase.of(
              "Tool {0} has an index above the {1} that MP7262 allows. Call another tool.",
              tool, Decimals.of(highest)));
    }
    double life = Cells.number(cell("TIME2")).orElse(0);
    if (life > 0 && Cells.number(cell("CUR.TIME")).orElse(0) >= life) {
      mill.run.warn(
          mill.place(),
          "tool-life",
          Phrase.of(
              "Tool {0} has used up its life TIME2, so the control takes its sister tool if it has"
                  + " one. Swarf goes on with the tool that is called.",
              tool));
    }
  }

  private Optional<CuttingData> cuttingData() {
    String file = cell("CDT").replaceFirst("(?i)\\.CDT$", "");
    if (material.isEmpty() || file.isEmpty()) {
      return Optional.empty();
    }
    double edges =
        cell("TYP").toUpperCase(Locale.ROOT).startsWith("MILL") ? mill.tooling.column("CUT") : 1;
    return mill.tooling
        .besideTable(file + ".CDT")
        .flatMap(
            table ->
                CuttingData.of(table, material, cell("TMAT"), mill.tooling.tableRadius(), edges));
  }

  private String cell(String column) {
    return mill.tooling.cell(mill.tooling.name(), column).orElse("");
  }
}
