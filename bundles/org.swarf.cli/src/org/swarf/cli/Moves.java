package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.swarf.control.Control;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Turn;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.station.Station;

/** {@code swarf moves}: prints a row of CSV for each move, as it is made. */
final class Moves {
  private static final String HEADER =
      "file,line,kind,x,y,z,a,b,c,cx,cy,cz,nx,ny,nz,sweep,feed,tool,seconds\n";

  private final Station station;
  private final Writer out;
  private final PrintWriter err;
  private final StringBuilder rows = new StringBuilder(HEADER);
  private final Map<String, String> quoted = new HashMap<>();
  private double xFactor;

  Moves(Station station, Writer out, PrintWriter err) {
    this.station = station;
    this.out = out;
    this.err = err;
  }

  int run(Request request) throws UsageException, IOException {
    Path path = request.onlyFile();
    String text = TextFile.read(path).text();
    xFactor =
        station.controlFor(path, text, request.options()).family() == Control.Family.LATHE ? 2 : 1;
    Outcome outcome = station.run(path, text, request.options(), this::print, () -> false);
    out.append(rows).flush();
    outcome.problems().forEach(problem -> err.println(Reports.line(path, problem)));
    return Reports.status(outcome);
  }

  private void print(Move move) {
    rows.append(quote(move.origin().file()))
        .append(',')
        .append(move.origin().line())
        .append(',')
        .append(move.kind().name().toLowerCase(Locale.ROOT));
    cells(move.to(), xFactor);
    cells(move.setup().rotary(), 1);
    Turn turn = move.turn();
    cells(turn == null ? Vec3.UNKNOWN : turn.centre(), xFactor);
    cells(turn == null ? Vec3.UNKNOWN : turn.normal(), 1);
    cell(turn == null ? Double.NaN : Math.toDegrees(turn.sweep()));
    cell(station.engine().meanFeed(move));
    rows.append(',').append(quote(move.setup().tool()));
    cell(move.kind() == MoveKind.DWELL ? move.dwell() : Double.NaN);
    rows.append('\n');
    if (rows.length() > 1 << 15) {
      try {
        out.append(rows);
        rows.setLength(0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void cells(Vec3 point, double factor) {
    cell(point.x() * factor);
    cell(point.y());
    cell(point.z());
  }

  /** A value that is unknown, or the feed of a rapid, leaves its cell empty. */
  private void cell(double value) {
    rows.append(',');
    if (Double.isFinite(value)) {
      Decimals.append(rows, value);
    }
  }

  private String quote(String text) {
    return text.isEmpty() ? text : quoted.computeIfAbsent(text, CSVFormat.RFC4180::format);
  }
}
