package org.swarf.ui.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.swarf.control.Control;
import org.swarf.control.Watch;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Origin;
import org.swarf.engine.Sample;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec3;
import org.swarf.station.Landmark;
import org.swarf.station.Outcome;
import org.swarf.station.Playback;
import org.swarf.text.Phrase;
import org.swarf.ui.RowTable;

/** Position, modal state, calls and variables at the current block, and where the time goes. */
public final class StateView extends ViewPart {
  /** A heading has no value. */
  private record Row(String name, String value) {}

  private record Asked(Playback playback, int move, Watch.State state) {}

  private final Latest<Asked> states = new Latest<>(this::receive);
  private Player player;
  private RowTable<Row> rows;
  private Asked asked;
  private Playback timed;
  private List<Row> times = List.of();

  @Override
  public void createPartControl(Composite parent) {
    player = Player.of(getSite().getPage());
    rows =
        new RowTable<>(
            parent,
            (row, item) -> {
              item.setText(new String[] {row.name(), Objects.toString(row.value(), "")});
              item.setFont(
                  row.value() == null
                      ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                      : null);
            },
            row -> {});
    rows.addColumn("", 125);
    rows.addColumn("", 120);
    rows.table().setHeaderVisible(false);
    player.listen(parent, this::refresh);
  }

  private void receive(Asked answer) {
    asked = answer;
    if (!rows.table().isDisposed()) {
      refresh();
    }
  }

  private void refresh() {
    rows.show(
        player.frame().map(frame -> rowsOf(frame.playback(), frame.sample())).orElse(List.of()));
  }

  private List<Row> rowsOf(Playback playback, Sample sample) {
    Move move = playback.toolpath().get(sample.move());
    Outcome outcome = playback.simulation().outcome();
    boolean lathe = outcome.control().family() == Control.Family.LATHE;
    Vec3 tip =
        lathe && sample.tip().y() != 0 || lathe && sample.rotary().z() != 0
            ? sample.tip().with(0, Plane.XY.project(sample.tip()).length())
            : sample.tip();
    List<Row> found = new ArrayList<>(List.of(new Row(Phrase.of("Position"), null)));
    IntStream.range(0, 3)
        .filter(axis -> !lathe || axis != 1)
        .forEach(
            axis ->
                found.add(
                    new Row(
                        "XYZ".substring(axis, axis + 1),
                        String.format(Locale.ROOT, "%+.3f", outcome.shown(tip).get(axis)))));
    IntStream.range(0, 3)
        .filter(axis -> sample.rotary().get(axis) != 0)
        .forEach(
            axis ->
                found.add(
                    new Row(
                        "ABC".substring(axis, axis + 1),
                        Decimals.signed(sample.rotary().get(axis)))));
    double feed = move.feed().at(sample.tip());
    found.addAll(
        List.of(
            new Row(Phrase.of("In force"), null),
            new Row(Phrase.of("Tool"), move.setup().tool()),
            new Row(
                Phrase.of("Feed"),
                !move.cuts()
                    ? move.kind() == MoveKind.DWELL
                        ? Phrase.of("dwell")
                        : move.kind() == MoveKind.ARC ? Phrase.of("arc") : Phrase.of("rapid")
                    : Double.isFinite(feed) ? Decimals.of(feed, 1) + " mm/min" : "?")));
    boolean known = asked != null && asked.playback() == playback && asked.move() == sample.move();
    if (!known && !player.isPlaying() && states.isIdle()) {
      states.request(() -> new Asked(playback, sample.move(), playback.stateAt(sample.move())));
    }
    Watch.State state = known ? asked.state() : Watch.State.EMPTY;
    new TreeMap<>(state.modal()).forEach((name, value) -> found.add(new Row(name, value)));
    found.add(new Row(Phrase.of("Calls"), null));
    for (Origin origin = move.origin(); origin != null; origin = origin.caller()) {
      found.add(
          new Row(
              Phrase.of(
                  "Line {0}",
                  origin.file().isEmpty() ? player.nameOf(origin.line()) : origin.line()),
              origin.file().isEmpty()
                  ? Phrase.of("main program")
                  : String.valueOf(Path.of(origin.file()).getFileName())));
    }
    if (!state.variables().isEmpty()) {
      found.add(new Row(Phrase.of("Variables"), null));
    }
    state.variables().keySet().stream()
        .sorted(
            Comparator.<String, String>comparing(name -> name.replaceAll("\\d", ""))
                .thenComparing(String::length)
                .thenComparing(Function.identity()))
        .forEach(name -> found.add(new Row(name, state.variables().get(name))));
    if (timed != playback) {
      timed = playback;
      times = timesOf(playback);
    }
    found.addAll(times);
    return found;
  }

  private static List<Row> timesOf(Playback playback) {
    Outcome outcome = playback.simulation().outcome();
    List<Row> found = new ArrayList<>(List.of(new Row(Phrase.of("Time by tool"), null)));
    outcome
        .totals()
        .byTool()
        .forEach(
            (tool, seconds) ->
                found.add(
                    new Row(
                        tool.isEmpty() ? Phrase.of("No tool") : Phrase.of("Tool {0}", tool),
                        Outcome.clock(seconds))));
    List<Landmark> sections =
        Landmark.of(outcome.program(), outcome.control()).stream()
            .filter(mark -> mark.kind() == Landmark.Kind.HEADING)
            .toList();
    if (!sections.isEmpty()) {
      found.add(new Row(Phrase.of("Time by section"), null));
    }
    for (int i = 0; i < sections.size(); i++) {
      int last = i + 1 < sections.size() ? sections.get(i + 1).line() - 1 : Integer.MAX_VALUE;
      found.add(
          new Row(
              sections.get(i).text(),
              Outcome.clock(
                  playback
                      .timeline()
                      .seconds(playback.toolpath().movesOfLines(sections.get(i).line(), last)))));
    }
    if (!outcome.printed().isEmpty()) {
      found.add(new Row(Phrase.of("Printed"), null));
      outcome.printed().forEach(line -> found.add(new Row("", line)));
    }
    return found;
  }

  @Override
  public void setFocus() {
    rows.table().setFocus();
  }
}
