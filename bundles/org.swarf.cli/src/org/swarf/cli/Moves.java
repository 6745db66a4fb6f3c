package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.swarf.control.Control;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Turn;
import org.swarf.geometry.Vec3;
import org.swarf.station.Outcome;
import org.swarf.station.ProgramFile;
import org.swarf.station.Station;

/** {@code swarf moves}: prints a row of CSV for each move, as it is made. */
final class Moves {
  private static final String HEADER =
      "file,line,kind,x,y,z,a,b,c,cx,cy,cz,nx,ny,nz,sweep,feed,tool,seconds\n";

  private static final List<String> KINDS =
      Stream.of(MoveKind.values()).map(kind -> "," + kind.name().toLowerCase(Locale.ROOT)).toList();

  private final Station station;
  private final Writer out;
  private final PrintWriter err;
  private final Rows rows;
  private final Map<String, String> quoted = new HashMap<>();
  private double xFactor;

  Moves(Station station, Writer out, PrintWriter err) {
    this.station = station;
    this.out = out;
    this.err = err;
    rows = new Rows(out);
  }

  int run(Request request) throws UsageException, IOException {
    Path path = request.onlyFile();
    ProgramFile file = new ProgramFile(station, path, request.options());
    xFactor = file.control().family() == Control.Family.LATHE ? 2 : 1;
    rows.add(HEADER);
    Outcome outcome = file.runUntimed(this::print, () -> false);
    rows.flush();
    out.flush();
    outcome.problems().forEach(problem -> err.println(Reports.line(path, problem)));
    return Reports.status(outcome);
  }

  private void print(Move move) {
    rows.add(quote(move.origin().file()));
    rows.add(',');
    rows.add(move.origin().line());
    rows.add(KINDS.get(move.kind().ordinal()));
    cells(move.to(), xFactor);
    cells(move.setup().rotary(), 1);
    Turn turn = move.turn();
    if (turn == null) {
      rows.add(",,,,,,,");
    } else {
      cells(turn.centre(), xFactor);
      cells(turn.normal(), 1);
      rows.cell(Math.toDegrees(turn.sweep()));
    }
    rows.cell(station.engine().meanFeed(move));
    rows.add(',');
    rows.add(quote(move.setup().tool()));
    rows.cell(move.kind() == MoveKind.DWELL ? move.dwell() : Double.NaN);
    rows.add('\n');
  }

  private void cells(Vec3 point, double factor) {
    rows.cell(point.x() * factor);
    rows.cell(point.y());
    rows.cell(point.z());
  }

  private String quote(String text) {
    return text.isEmpty() ? text : quoted.computeIfAbsent(text, Moves::cell);
  }

  /** A spreadsheet would run a name such as =A1 as a formula, unless an apostrophe leads it. */
  private static String cell(String text) {
    return CSVFormat.RFC4180.format(text.matches("(?s)\\s*+[-+=@].*") ? "'" + text : text);
  }
}
