package org.swarf.ui.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.swarf.station.Outcome;
import org.swarf.text.Phrase;

/** The buttons that play the simulation, and its time line. */
public final class TransportView extends ViewPart {
  private static final List<Integer> SPEEDS = List.of(1, 2, 5, 10, 50, 200, 1000);
  private static final int STEPS = 10_000;

  private Player player;
  private Button play;
  private Scale timeline;
  private Label time;

  @Override
  public void createPartControl(Composite parent) {
    player = Player.of(getSite().getPage());
    GridLayoutFactory.fillDefaults().margins(4, 0).spacing(0, 0).applyTo(parent);
    Bar bar = new Bar(parent);
    bar.button(SWT.PUSH, Phrase.of("Reset"), Phrase.of("Back to the blank"), on -> player.seek(0));
    bar.button(
        SWT.PUSH,
        Phrase.of("Back"),
        Phrase.of("Take back one block"),
        on ->
            player
                .playback()
                .ifPresent(playback -> player.seek(playback.blockStartBefore(player.seconds()))));
    play =
        bar.button(
            SWT.PUSH,
            Phrase.of("Pause"),
            Phrase.of("Play up to the next stop or breakpoint"),
            on -> {
              if (player.isPlaying()) {
                player.pause();
              } else {
                player.play(false);
              }
            });
    play.setLayoutData(new RowData(80, SWT.DEFAULT));
    bar.button(
        SWT.PUSH,
        Phrase.of("Step"),
        Phrase.of("Make one block"),
        on ->
            player
                .playback()
                .ifPresent(playback -> player.seek(playback.blockEndAfter(player.seconds()))));
    bar.choice(
        Phrase.of("Speed"),
        SPEEDS.stream().map(speed -> speed + "\u00d7").toList(),
        SPEEDS.indexOf(10),
        index -> player.setSpeed(SPEEDS.get(index)));
    bar.button(
        SWT.PUSH,
        Phrase.of("To cursor"),
        Phrase.of("Play up to the block at the cursor"),
        on -> player.play(true));
    bar.button(
        SWT.PUSH,
        Phrase.of("From cursor"),
        Phrase.of("Go to the start of the block at the cursor"),
        on -> player.startAtCursor());
    bar.button(
        SWT.PUSH,
        Phrase.of("Breakpoint"),
        Phrase.of("Set or clear a breakpoint at the cursor"),
        on -> player.toggleBreakpoint());
    bar.button(
        SWT.CHECK,
        Phrase.of("Skip /"),
        Phrase.of("Leave out the blocks that are marked with /"),
        player::setSkipping);
    bar.button(
        SWT.CHECK, Phrase.of("Stop at M1"), Phrase.of("Optional stop"), player::setOptionalStops);
    bar.button(
        SWT.PUSH,
        Phrase.of("Set-up..."),
        Phrase.of("The machine, the fixture, and programs that cut the stock first"),
        on -> player.askForSetUp());
    createTimeline(parent);
    player.listen(parent, this::refresh);
  }

  private void createTimeline(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    timeline = new Scale(row, SWT.HORIZONTAL);
    timeline.setMaximum(STEPS);
    timeline.setPageIncrement(STEPS / 20);
    timeline.setToolTipText(Phrase.of("Time line"));
    timeline.addListener(
        SWT.Selection, event -> player.seek(total() * timeline.getSelection() / STEPS));
    time = new Label(row, SWT.RIGHT);
    Stream.of(row, timeline).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    // Room for the longest time, so that the line does not move while the clock runs.
    time.setText(Phrase.of("{0} of {1}", "00:00:00", "00:00:00"));
    GridDataFactory.swtDefaults()
        .hint(time.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(time);
  }

  private double total() {
    return player.playback().map(playback -> playback.timeline().seconds()).orElse(0.0);
  }

  private void refresh() {
    play.setText(player.isPlaying() ? Phrase.of("Pause") : Phrase.of("Play"));
    timeline.setSelection(total() == 0 ? 0 : (int) Math.round(STEPS * player.seconds() / total()));
    time.setText(
        total() == 0
            ? ""
            : Phrase.of("{0} of {1}", Outcome.clock(player.seconds()), Outcome.clock(total())));
  }

  @Override
  public void setFocus() {
    play.setFocus();
  }
}
