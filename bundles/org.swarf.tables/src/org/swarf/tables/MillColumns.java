package org.swarf.tables;

import static org.swarf.tables.Column.choice;
import static org.swarf.tables.Column.number;
import static org.swarf.tables.Column.text;
import static org.swarf.tables.Column.whole;

import java.util.List;
import java.util.stream.Stream;
import org.swarf.model.Limits;
import org.swarf.text.Phrase;

/** The columns of the iTNC 530's tables. Later controls write 0 and 1 where it has a letter. */
final class MillColumns {
  private static final double FAR = Limits.COORDINATE;
  private static final double LAST_TOOL = 32_767.9;

  private MillColumns() {}

  private static Column length(String name, String meaning) {
    return number(name, meaning, "mm", -FAR, FAR);
  }

  private static Column delta(String name, String meaning) {
    return number(name, meaning, "mm", -999.9999, 999.9999).wide(8);
  }

  private static Column tolerance(String name, String meaning) {
    return number(name, meaning, "mm", 0, 9.9999).wide(6);
  }

  private static Column flag(String name, String meaning, String letter) {
    return choice(name, meaning, letter, "0", "1");
  }

  private static Column rowNumber(String name) {
    return whole(name, Phrase.of("Row number"), 0, 99_999).wide(5);
  }

  private static Column comment() {
    return text("DOC", Phrase.of("Comment"));
  }

  private static Column toolNumber() {
    return number("T", Phrase.of("Tool number"), "", 0, LAST_TOOL).places(1).wide(7);
  }

  static List<Column> tools() {
    return List.of(
        toolNumber(),
        text("NAME", Phrase.of("Tool name")),
        length("L", Phrase.of("Length")),
        length("R", Phrase.of("Radius")),
        length("R2", Phrase.of("Corner radius")),
        delta("DL", Phrase.of("Length oversize")),
        delta("DR", Phrase.of("Radius oversize")),
        delta("DR2", Phrase.of("Corner radius oversize")),
        number("LCUTS", Phrase.of("Cutting length"), "mm", 0, FAR),
        number("ANGLE", Phrase.of("Steepest plunge"), "°", -360, 360).wide(7),
        number("T-ANGLE", Phrase.of("Point angle"), "°", -180, 180).wide(7),
        whole("CUT.", Phrase.of("Number of teeth"), 0, 99).wide(4),
        text("TYP", Phrase.of("Tool type"), "MILL", "DRILL", "TAP"),
        text("TMAT", Phrase.of("Cutting material")),
        text("CDT", Phrase.of("Cutting data table")),
        number("NMAX", Phrase.of("Top speed"), "1/min", 0, 999_999).wide(6),
        flag("TL", Phrase.of("Locked"), "L"),
        number("RT", Phrase.of("Sister tool"), "", -1, LAST_TOOL).places(1).wide(7),
        number("TIME1", Phrase.of("Tool life"), "min", 0, 99_999).wide(5),
        number("TIME2", Phrase.of("Tool life at a call"), "min", 0, 99_999).wide(5),
        number("CUR.TIME", Phrase.of("Time used"), "min", 0, 99_999.99).wide(8),
        comment(),
        length("PITCH", Phrase.of("Thread pitch")),
        number("LU", Phrase.of("Usable length"), "mm", 0, FAR),
        number("RN", Phrase.of("Neck radius"), "mm", 0, FAR),
        number("R-TIP", Phrase.of("Radius at the tip"), "mm", 0, FAR),
        number("R-HOLDER", Phrase.of("Radius of the holder"), "mm", 0, FAR),
        text("PLC", Phrase.of("PLC status")),
        length("PLC-VAL", Phrase.of("PLC value")),
        pocketType(),
        choice("LIFTOFF", Phrase.of("Lift off at a stop"), "Y", "N", "0", "1"),
        tolerance("LTOL", Phrase.of("Wear limit, length")),
        tolerance("RTOL", Phrase.of("Wear limit, radius")),
        tolerance("LBREAK", Phrase.of("Breakage limit, length")),
        tolerance("RBREAK", Phrase.of("Breakage limit, radius")),
        text("DIRECT.", Phrase.of("Cutting direction, - for M3"), "-", "+"),
        text("TT:R-OFFS", Phrase.of("Measuring offset, radius")),
        length("TT:L-OFFS", Phrase.of("Measuring offset, length")),
        length("CAL-OF1", Phrase.of("Probe offset, main axis")),
        length("CAL-OF2", Phrase.of("Probe offset, minor axis")),
        number("CAL-ANG", Phrase.of("Calibration angle"), "°", -360, 360));
  }

  private static Column pocketType() {
    return whole("PTYP", Phrase.of("Pocket type"), 0, 99).wide(4);
  }

  static List<Column> pockets() {
    return List.of(
        number("P", Phrase.of("Pocket"), "", 0, 9999).wide(6),
        toolNumber(),
        text("TNAME", Phrase.of("Tool name")),
        flag("ST", Phrase.of("Special tool"), "S"),
        flag("F", Phrase.of("Fixed pocket"), "F"),
        flag("L", Phrase.of("Locked"), "L"),
        comment(),
        text("PLC", Phrase.of("PLC status")),
        pocketType(),
        text("RSV", Phrase.of("Reserved")),
        text("LOCKED_ABOVE", Phrase.of("Locks the pocket above")),
        text("LOCKED_BELOW", Phrase.of("Locks the pocket below")),
        text("LOCKED_LEFT", Phrase.of("Locks the pocket to the left")),
        text("LOCKED_RIGHT", Phrase.of("Locks the pocket to the right")));
  }

  private static Stream<Column> axes(String letters) {
    return Stream.of(letters.split(""))
        .map(
            axis ->
                number(
                    axis,
                    Phrase.of("Coordinate in {0}", axis),
                    "ABC".contains(axis) ? "°" : "mm",
                    -FAR,
                    FAR));
  }

  private static List<Column> around(Stream<Column> middle, Column first, Column... last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(part -> part).toList();
  }

  static List<Column> presets() {
    return around(
        axes("XYZABCUVW"),
        rowNumber("NR"),
        number("ROT", Phrase.of("Basic rotation"), "°", -360, 360),
        comment());
  }

  static List<Column> datums() {
    return around(axes("XYZABCUVW"), rowNumber("D"), comment());
  }

  static List<Column> points() {
    return around(
        axes("XYZ"),
        rowNumber("NR"),
        choice("FADE", Phrase.of("Leave the point out"), "Y", "N", "0", "1"));
  }

  static List<Column> pallets() {
    return Stream.concat(
            Stream.of(
                rowNumber("NR"),
                choice("PAL/PGM", Phrase.of("Pallet, fixture or program"), "PAL", "FIX", "PGM")
                    .wide(3),
                text("NAME", Phrase.of("Pallet or program name")),
                text("DATUM", Phrase.of("Datum table")),
                whole("PRESET", Phrase.of("Row of the preset table"), -1, 99_999).wide(6),
                text(
                    "W-STATE",
                    Phrase.of("State of the work"),
                    "BLANK",
                    "INCOMPLETE",
                    "ENDED",
                    "EMPTY"),
                choice("METHOD", Phrase.of("By workpiece or by tool"), "WPO", "TO", "CTO").wide(3)),
            axes("XYZ"))
        .toList();
  }

  static List<Column> cuttingData() {
    return Stream.concat(
            Stream.of(
                rowNumber("NR"),
                text("WMAT", Phrase.of("Workpiece material")),
                text("TMAT", Phrase.of("Cutting material"))),
            Stream.of(1, 2, 3, 4)
                .flatMap(
                    pair ->
                        Stream.of(
                            number(
                                    "Vc" + pair,
                                    Phrase.of("Cutting speed {0}", pair),
                                    "m/min",
                                    0,
                                    99_999)
                                .wide(7),
                            number(
                                    "F" + pair,
                                    Phrase.of("Feed {0}, a tooth or a turn", pair),
                                    "mm",
                                    0,
                                    99)
                                .wide(7))))
        .toList();
  }

  static List<Column> free() {
    return List.of(rowNumber("NR"));
  }
}
