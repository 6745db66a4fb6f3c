package org.swarf.tables.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.Machine;
import org.swarf.control.Run;
import org.swarf.control.Settings;
import org.swarf.model.Excerpt;
import org.swarf.tables.Checks;
import org.swarf.tables.Table;
import org.swarf.tables.Table.Refusal;
import org.swarf.text.Phrase;

/** Works out S and F for a mill's tool from its table and from cutting data. */
public final class CuttingAdvice {
  /**
   * A cutting speed in m/min with its feed in mm.
   *
   * @param number of the pair in its row, 1 to 4
   */
  public record Pair(String material, int number, double speed, double feed) {}

  /**
   * S in rpm and F in mm/min.
   *
   * @param limit what has lowered them; empty if nothing has
   */
  public record Result(long rpm, double feed, String limit) {}

  private final Table tools;
  private final int row;
  private final Machine machine;
  private final Settings settings;
  private final List<Pair> pairs = new ArrayList<>();
  private final String origin;

  /** A tool that names no table of cutting data gets Swarf's starting values. */
  public CuttingAdvice(Path toolFile, String tool, Control control, Machine machine)
      throws IOException {
    this.machine = machine;
    settings = new Settings(control.catalog(), machine);
    tools = Table.read(toolFile);
    row = rowOf(tools, tool, toolFile);
    if (!(diameter() > 0)) {
      throw new IOException(
          Phrase.of("Tool {0} has no radius in {1}. Enter R there.", tool, toolFile));
    }
    String named = tools.cell(row, "CDT").replaceFirst("(?i)\\.CDT$", "");
    String cutting = tools.cell(row, "TMAT");
    if (named.isEmpty()) {
      String assumed =
          isTap()
              ? "HSS-TAP"
              : !isMill()
                  ? "HSS-DRILL"
                  : cutting.toUpperCase(Locale.ROOT).startsWith("HSS") ? "HSS" : "HM";
      origin =
          Phrase.of(
              "The tool names no table in its column CDT. These are Swarf's starting values for"
                  + " {0}.",
              assumed);
      collect(Table.read("STARTER.CDT", Starters.text("STARTER.CDT")), assumed);
      return;
    }
    Path file =
        FileLookup.in(Run.folderOf(toolFile), named + ".CDT")
            .orElseThrow(
                () ->
                    new IOException(
                        Phrase.of(
                            "Tool {0} names the cutting data {1}.CDT, which are not beside {2}.",
                            tool, named, toolFile)));
    collect(Table.read(file), cutting);
    origin =
        pairs.isEmpty()
            ? Phrase.of(
                "{0} has no row for the cutting material {1}.",
                file.getFileName(), Excerpt.of(cutting))
            : Phrase.of("From {0}, for the cutting material {1}.", file.getFileName(), cutting);
  }

  /** The row of a tool by its number or name, if its cells are sound. */
  static int rowOf(Table tools, String tool, Path file) throws IOException {
    int row =
        IntStream.range(0, tools.size())
            .filter(
                each ->
                    Checks.identity(tools.cell(each, "T")).equals(Checks.identity(tool))
                        || tools.cell(each, "NAME").equalsIgnoreCase(tool))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        Phrase.of("Tool {0} is not in {1}. Add it there.", tool, file)));
    Checks checks = new Checks(tools);
    for (String name :
        List.of("R", "DR", "CUT", "NMAX", "PITCH", "MD", "TS", "TN", "TF", "driven")) {
      Optional<String> problem =
          tools.indexOf(name) < 0 ? Optional.empty() : checks.of(row, tools.indexOf(name));
      if (problem.isPresent()) {
        throw new IOException(file + ":" + tools.line(row) + ": " + problem.get());
      }
    }
    return row;
  }

  private void collect(Table data, String cuttingMaterial) {
    for (int each = 0; each < data.size(); each++) {
      for (int pair = 1;
          pair <= 4 && data.cell(each, "TMAT").equalsIgnoreCase(cuttingMaterial);
          pair++) {
        if (data.number(each, "VC" + pair) > 0) {
          pairs.add(
              new Pair(
                  data.cell(each, "WMAT"),
                  pair,
                  data.number(each, "VC" + pair),
                  data.number(each, "F" + pair)));
        }
      }
    }
  }

  public List<Pair> pairs() {
    return List.copyOf(pairs);
  }

  /** Where the pairs come from, as a sentence. */
  public String origin() {
    return origin;
  }

  public String name() {
    return tools.cell(row, "NAME");
  }

  public double diameter() {
    return 2 * (tools.number(row, "R") + tools.number(row, "DR")) * unit();
  }

  private double unit() {
    return tools.isInch() ? ToolCall.INCH : 1;
  }

  /** Later controls number their types: 0, 9 and 10 are mills, 1 is a drill and 2 a tap. */
  public boolean isMill() {
    String type = tools.cell(row, "TYP");
    return type.isEmpty()
        ? tools.number(row, "T-ANGLE") == 0 && !isTap()
        : type.matches("(?i)MILL.*|0|9|10");
  }

  private boolean isTap() {
    String type = tools.cell(row, "TYP");
    return type.isEmpty() ? tools.number(row, "PITCH") != 0 : type.matches("(?i)TAP|2");
  }

  /** The feed a revolution that a tap must have; 0 for other tools. */
  public double pitch() {
    return isTap() ? Math.abs(tools.number(row, "PITCH")) * unit() : 0;
  }

  public int teeth() {
    return (int) tools.number(row, "CUT");
  }

  /**
   * A lowered speed lowers the feed with it, so that the chip stays as thick.
   *
   * @param feed for a mill a tooth's, else a revolution's
   */
  public Result work(double speed, double feed) throws Refusal {
    if (!(speed > 0 && feed > 0)) {
      throw new Refusal(Phrase.of("Enter a cutting speed and a feed above 0."));
    }
    if (isMill() && teeth() <= 0) {
      throw new Refusal(
          Phrase.of("The tool table does not give the number of teeth. Enter CUT there."));
    }
    double rpm = 1000 * speed / (Math.PI * diameter());
    double perTurn = feed * (isMill() ? teeth() : 1);
    Map<String, Double> caps = new TreeMap<>();
    caps.put("NMAX", tools.number(row, "NMAX"));
    caps.put("spindle.max", machine.maxRpm());
    caps.put("MP3515", settings.number("mp3515"));
    caps.put("MP1010", settings.number("mp1010") / perTurn);
    String limit = "";
    for (Map.Entry<String, Double> cap : caps.entrySet()) {
      if (cap.getValue() > 0 && cap.getValue() < rpm) {
        rpm = Math.floor(cap.getValue());
        limit = cap.getKey();
      }
    }
    long whole = Math.max(1, Math.round(rpm));
    double perMinute = whole * perTurn;
    // The control drops the decimals; a tap's feed must stay true to its pitch.
    return new Result(
        whole, isTap() || perMinute < 10 ? perMinute : Math.floor(perMinute + 1e-6), limit);
  }
}
