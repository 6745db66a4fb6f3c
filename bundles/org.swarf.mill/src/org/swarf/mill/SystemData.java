package org.swarf.mill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.catalog.Unit;
import org.swarf.control.Cells;
import org.swarf.control.Machine;
import org.swarf.control.PalletRow;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.model.program.Word;
import org.swarf.text.Phrase;

/** The control's state, as FN 18 reads it and FN 17 writes it. Lengths are in millimetres. */
final class SystemData {
  /** The tool table's columns, by their number in group 50. */
  private static final List<String> TOOL_COLUMNS =
      List.of(
          "",
          "L",
          "R",
          "R2",
          "DL",
          "DR",
          "DR2",
          "TL",
          "RT",
          "TIME1",
          "TIME2",
          "CUR.TIME",
          "PLC",
          "LCUTS",
          "ANGLE",
          "CUT",
          "LTOL",
          "RTOL",
          "DIRECT.",
          "TT:R-OFFS",
          "TT:L-OFFS",
          "LBREAK",
          "RBREAK");

  private static final List<String> POCKET_COLUMNS = List.of("", "T", "ST", "F", "L");

  /** The roles of the active cycle's values, by their number in group 30. */
  private static final Map<Integer, String> CYCLE_ROLES =
      Map.of(
          1,
          "clearance",
          2,
          "depth",
          3,
          "infeed|peck",
          4,
          "plungeFeed",
          10,
          "millingFeed",
          12,
          "dwellAtDepth",
          13,
          "pitch");

  private record Address(int group, int number, OptionalDouble index) {
    int axis() {
      return (int) index.orElse(0);
    }

    @Override
    public String toString() {
      return "ID"
          + group
          + " NR"
          + number
          + (index.isEmpty() ? "" : " IDX" + Decimals.of(index.getAsDouble()));
    }
  }

  private final Mill mill;

  SystemData(Mill mill) {
    this.mill = mill;
  }

  private Address address(List<Word> words) {
    Map<String, Double> given = new HashMap<>();
    for (Word word : words) {
      if (word.getValue() == null || !word.getAddress().matches("ID|NR|IDX")) {
        throw Fault.error(
            "missing-word",
            Phrase.of(
                "A system datum is named by ID, NR and perhaps IDX, each with a number. Correct"
                    + " {0}.",
                Excerpt.of(word.getAddress())));
      }
      given.put(
          word.getAddress(),
          Parameters.known(mill.arithmetic.evaluate(word.getValue()), word.getAddress()));
    }
    if (!given.containsKey("ID") || !given.containsKey("NR")) {
      throw Fault.error(
          "missing-word",
          Phrase.of("A system datum needs its group ID and its number NR. Add what is missing."));
    }
    return new Address(
        given.get("ID").intValue(),
        given.get("NR").intValue(),
        given.containsKey("IDX") ? OptionalDouble.of(given.get("IDX")) : OptionalDouble.empty());
  }

  double read(List<Word> words) {
    Address address = address(words);
    double value =
        switch (address.group()) {
          case 10 -> ofProgram(address.number());
          case 20 -> ofMachine(address.number());
          case 30 -> ofCycle(address.number());
          case 50 -> ofTool(address);
          case 51, 52 -> ofPocket(address);
          case 200 ->
              address.number() == 1
                  ? mill.tooling.radius()
                  : address.number() == 2
                      ? mill.tooling.length() + mill.tooling.lengthOversize()
                      : Double.NaN;
          case 230 -> ofTravel(address);
          case 510 -> ofPallet(address.number());
          case 1000 ->
              mill.catalog.settings().containsKey("mp" + address.number())
                  ? mill.settings.number("mp" + address.number())
                  : Double.NaN;
          case 1010 ->
              mill.catalog.settings().containsKey("mp" + address.number()) ? 1 : Double.NaN;
          default ->
              mill.transformations.readout(address.group(), address.number(), address.axis());
        };
    if (Double.isNaN(value)) {
      mill.unsupported(
          Phrase.of("The system datum {0}", address),
          Phrase.of("The parameter is unknown from here on, and what depends on it is left out."));
    }
    return value;
  }

  void write(List<Word> words, double value) {
    Address address = address(words);
    String column = address.group() == 50 ? column(TOOL_COLUMNS, address) : "";
    if (!column.isEmpty()
        && !Double.isNaN(value)
        && mill.tooling.setColumn(tool(address), column, value)) {
      return;
    }
    mill.unsupported(
        Phrase.of("Writing the system datum {0}", address),
        Phrase.of("The run goes on without it."));
  }

  private static String column(List<String> columns, Address address) {
    return address.number() > 0 && address.number() < columns.size()
        ? columns.get(address.number())
        : "";
  }

  private double ofProgram(int number) {
    return switch (number) {
      case 1 -> mill.parameters.get("Q113");
      case 2 -> mill.parameters.get("Q112");
      case 3 ->
          mill.cycles
              .definedEntry()
              .map(entry -> Cells.number(entry.name().replaceAll("\\D", "")).orElse(Double.NaN))
              .orElse(Double.NaN);
      default -> Double.NaN;
    };
  }

  private double ofMachine(int number) {
    return switch (number) {
      case 1 -> Math.floor(mill.tooling.number(mill.tooling.name()));
      case 2 -> Math.floor(mill.tooling.number(mill.tooling.prepared()));
      case 3 -> mill.parameters.get("Q109");
      case 4 -> mill.feeds.speed();
      case 5 -> mill.parameters.get("Q110");
      case 8 -> mill.parameters.get("Q111");
      case 9 -> mill.feeds.perMinute();
      case 10 -> index(mill.tooling.number(mill.tooling.prepared()));
      case 11 -> index(mill.tooling.number(mill.tooling.name()));
      default -> Double.NaN;
    };
  }

  private static double index(double tool) {
    return Math.rint(10 * (tool % 1));
  }

  /** Only a cycle that keeps its values in Q parameters can be asked. */
  private double ofCycle(int number) {
    return mill.cycles.definedEntry().stream()
        .flatMap(entry -> entry.parameters().stream())
        .filter(
            parameter ->
                parameter.address().startsWith("Q")
                    && parameter.role().matches(CYCLE_ROLES.getOrDefault(number, "")))
        .mapToDouble(
            parameter ->
                mill.parameters.get(parameter.address())
                    * (parameter.unit() == Unit.LENGTH ? mill.unit() : 1))
        .findFirst()
        .orElse(Double.NaN);
  }

  private String tool(Address address) {
    return address.index().isEmpty()
        ? mill.tooling.name()
        : Decimals.of(address.index().getAsDouble());
  }

  private double ofTool(Address address) {
    String column = column(TOOL_COLUMNS, address);
    Optional<String> cell = mill.tooling.cell(tool(address), column);
    if (cell.isEmpty()) {
      return mill.tooling.column(tool(address), column);
    }
    return switch (column) {
      case "TL" -> cell.get().isEmpty() ? 0 : 1;
      case "DIRECT." -> cell.get().equals("+") ? 0 : -1;
      case "PLC" ->
          cell.get().matches("%[01]{1,30}")
              ? Integer.parseInt(cell.get().substring(1), 2)
              : Double.NaN;
      case "RT" -> Cells.number(cell.get()).orElse(-1);
      default ->
          Cells.number(cell.get()).isPresent()
              ? mill.tooling.column(tool(address), column)
              : cell.get().isEmpty() ? 0 : Double.NaN;
    };
  }

  private double ofPocket(Address address) {
    boolean byTool = address.group() == 52;
    String column = byTool ? address.number() == 1 ? "P" : "" : column(POCKET_COLUMNS, address);
    List<FixedWidthTable.Row> rows =
        mill.tooling.besideTable("TOOL_P.TCH").map(table -> table.rows).orElse(List.of());
    return rows.stream()
        .filter(
            row ->
                !column.isEmpty()
                    && pocketOrTool(row, byTool ? "T" : "P") == address.index().orElse(Double.NaN))
        .mapToDouble(
            row ->
                column.matches("[PT]")
                    ? pocketOrTool(row, column)
                    : FixedWidthTable.isSet(row.get(column)) ? 1 : 0)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** A pocket may be written with its magazine before a point. */
  private static double pocketOrTool(FixedWidthTable.Row row, String column) {
    return Cells.number(
            column.equals("P") ? row.get(column).replaceFirst("^\\d+\\.", "") : row.get(column))
        .orElse(Double.NaN);
  }

  /** Known only when a pallet table runs the program. */
  private double ofPallet(int number) {
    PalletRow row = mill.run.options().pallet();
    if (row == null) {
      return Double.NaN;
    }
    return number == 1
        ? row.number()
        : number == 2 ? Cells.number(row.pallet()).orElse(Double.NaN) : Double.NaN;
  }

  /** The limits count from machine zero. */
  private double ofTravel(Address address) {
    Machine machine = mill.run.machine();
    if (address.axis() < 1
        || address.axis() > 3
        || address.number() != 2 && address.number() != 3) {
      return Double.NaN;
    }
    double limit =
        (address.number() == 2 ? machine.travel().min() : machine.travel().max())
            .minus(machine.home())
            .get(address.axis() - 1);
    return Double.isInfinite(limit) ? Double.NaN : limit;
  }
}
