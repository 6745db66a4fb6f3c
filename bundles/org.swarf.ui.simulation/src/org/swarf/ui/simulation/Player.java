package org.swarf.ui.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.station.Outcome;
import org.swarf.station.Playback;
import org.swarf.station.SetUp;
import org.swarf.station.Simulation;
import org.swarf.text.Phrase;
import org.swarf.ui.EditorFollower;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Workstation;

/**
 * Simulates the program on top while the Simulation perspective shows, and keeps the time that its
 * views look at.
 */
public final class Player implements OpenProgram.Listener {
  private static final int TICK_MILLISECONDS = 30;
  private static Player instance;

  private final IWorkbenchPage page;
  private final Display display = Display.getCurrent();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  private final Latest<Frame> frames = new Latest<>(this::receive);
  private final Runnable tick = this::tick;
  private OpenProgram program;
  private List<Object> simulated = List.of();
  private Job job;
  private Playback playback;
  private Reference reference;
  private Frame frame;
  private String notice = "";
  private boolean skipping;
  private boolean optionalStops;
  private double cell;
  private double speed = 10;
  private double seconds;
  private double until = Double.NaN;
  private long lastTick;

  private Player(IWorkbenchPage page) {
    this.page = page;
  }

  /** The one player of the window. */
  public static Player of(IWorkbenchPage page) {
    if (instance == null) {
      instance = new Player(page);
      page.getWorkbenchWindow()
          .addPerspectiveListener(
              new PerspectiveAdapter() {
                @Override
                public void perspectiveActivated(
                    IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                  instance.pause();
                  instance.analysed();
                }
              });
      EditorFollower.attach(
          page, page.getWorkbenchWindow().getShell(), OpenProgram.class, instance::follow);
    }
    return instance;
  }

  /** Runs a listener now and after each change, as long as a widget lives. */
  void listen(Widget widget, Runnable listener) {
    listeners.add(listener);
    widget.addDisposeListener(event -> listeners.remove(listener));
    listener.run();
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }

  private void follow(OpenProgram shown) {
    Optional.ofNullable(program).ifPresent(old -> old.removeListener(this));
    program = shown;
    Optional.ofNullable(program).ifPresent(now -> now.addListener(this));
    drop(
        program == null ? Phrase.of("Open a program to simulate it.") : Phrase.of("Simulating..."));
    analysed();
  }

  private void drop(String why) {
    Optional.ofNullable(job).ifPresent(Job::cancel);
    job = null;
    simulated = List.of();
    playback = null;
    frame = null;
    until = Double.NaN;
    notice = why;
    tell();
  }

  @Override
  public void analysed() {
    if (program == null
        || !program.isCurrent()
        || page.getPerspective() == null
        || !isInSimulation() && !followsSelection()) {
      return;
    }
    if (program.analysis().isEmpty()) {
      drop(program.failure());
      return;
    }
    Outcome run = program.analysis().get().run();
    List<Object> wanted =
        List.of(
            program.source().text(),
            run.totals(),
            run.workplace().mounts(),
            run.workplace().machine(),
            skipping,
            cell,
            program.setUp(),
            program.setUp().stamps());
    if (!wanted.equals(simulated)) {
      drop(Phrase.of("Simulating..."));
      simulated = wanted;
      simulate(run.control().family());
    } else if (playback != null) {
      program.showSimulated(playback.simulation().outcome());
      linesSelected();
    }
  }

  private boolean isInSimulation() {
    return page.getPerspective() != null
        && page.getPerspective().getId().equals(SimulationPerspective.ID);
  }

  /** Beside a list of cycles, the part is shown as the selected ones leave it. */
  boolean followsSelection() {
    return program != null && !program.source().isText() && !isInSimulation();
  }

  @Override
  public void linesSelected() {
    if (followsSelection() && playback != null && program.isCurrent()) {
      until = Double.NaN;
      show(playback.timeline().startOf(movesBefore(program.lastLine() + 1)), false);
    }
  }

  private int movesBefore(int line) {
    return playback.toolpath().movesOfLines(1, line - 1).length;
  }

  /** The first move whose way is worth drawing. */
  int firstMove() {
    return followsSelection() && playback != null ? movesBefore(program.firstLine()) : 0;
  }

  /** Plays the moves of the selected cycles. */
  public void playSelection() {
    if (playback != null && program.isCurrent()) {
      seconds = playback.timeline().startOf(movesBefore(program.firstLine()));
      until = playback.timeline().startOf(movesBefore(program.lastLine() + 1));
      lastTick = System.nanoTime();
      tick();
    }
  }

  /** What the user knows a line of the program by. */
  String nameOf(int line) {
    return program.source().nameOf(line);
  }

  private void simulate(Control.Family family) {
    Path path = program.source().path();
    String text = program.source().text();
    Options options = program.options().withSkipping(skipping);
    SetUp setUp = program.setUp();
    double cellSize = cell;
    job =
        Job.create(
            Phrase.of("Cutting {0}", path.getFileName()),
            monitor -> {
              Job own = Job.getJobManager().currentJob();
              SubMonitor progress = SubMonitor.convert(monitor, 100);
              int[] done = {0};
              try {
                Playback result =
                    new Playback(
                        Workstation.station(),
                        path,
                        text,
                        options,
                        setUp.settings(
                            Workstation.station(), family, options, cellSize, monitor::isCanceled),
                        fraction -> {
                          progress.worked((int) (100 * fraction) - done[0]);
                          done[0] = (int) (100 * fraction);
                        },
                        monitor::isCanceled);
                Reference compared = Reference.of(result.simulation());
                finish(own, () -> begin(result, compared));
              } catch (CancellationException e) {
                finish(own, () -> drop(Phrase.of("The simulation was cancelled.")));
              } catch (IOException e) {
                finish(own, () -> drop(e.getMessage()));
              } catch (RuntimeException | OutOfMemoryError e) {
                ILog.of(Player.class).error("The simulation of " + path + " failed", e);
                finish(
                    own,
                    () -> drop(Phrase.of("The simulation failed, so nothing is shown: {0}", e)));
              }
            });
    job.schedule();
  }

  private void finish(Job own, Runnable result) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (job == own) {
              result.run();
            }
          });
    }
  }

  private void begin(Playback result, Reference compared) {
    Simulation simulation = result.simulation();
    playback = result.toolpath().size() == 0 ? null : result;
    reference = compared;
    notice =
        playback == null
            ? Phrase.of("The program makes no moves that Swarf can simulate.")
            : ((simulation.outcome().complete()
                        ? ""
                        : Phrase.of(
                                "Incomplete: not everything was simulated, so the real part will"
                                    + " differ. See the problems.")
                            + " ")
                    + (simulation.guesses().isEmpty()
                        ? ""
                        : Phrase.of("Guessed: {0}.", String.join("; ", simulation.guesses()))))
                .strip();
    program.showSimulated(simulation.outcome());
    if (followsSelection()) {
      linesSelected();
    } else {
      show(Double.POSITIVE_INFINITY, false);
    }
    tell();
  }

  private void show(double time, boolean reveal) {
    if (playback != null) {
      Playback shown = playback;
      Reference compared = reference;
      double at = Math.max(0, Math.min(time, shown.timeline().seconds()));
      seconds = at;
      frames.request(() -> Frame.at(shown, compared, at));
      if (reveal && !followsSelection()) {
        reveal(shown.at(at).move());
      }
      tell();
    }
  }

  private void receive(Frame made) {
    if (made.playback() == playback) {
      frame = made;
      // While playing, the text follows the picture, which may be behind the clock.
      if (isPlaying() && !followsSelection()) {
        reveal(made.sample().move());
      }
      tell();
    }
  }

  void reveal(int move) {
    if (playback != null && program.isCurrent()) {
      program.source().reveal(lineOf(move), 1, Integer.MAX_VALUE);
    }
  }

  private int lineOf(int move) {
    return playback.toolpath().get(move).origin().inMainProgram().line();
  }

  public Optional<Playback> playback() {
    return Optional.ofNullable(playback);
  }

  /** The newest picture, which may lag behind the time. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  public double seconds() {
    return seconds;
  }

  public boolean isPlaying() {
    return !Double.isNaN(until);
  }

  /** What the user must know about the picture, or why there is none. */
  String notice() {
    return notice;
  }

  void seek(double time) {
    until = Double.NaN;
    show(time, true);
  }

  void pause() {
    until = Double.NaN;
    tell();
  }

  /**
   * Plays up to the next stop or breakpoint, and at most to the line of the cursor if that is asked
   * for.
   */
  void play(boolean toCursor) {
    if (playback != null) {
      IntStream lines =
          IntStream.concat(
              program.source().breakpoints().stream()
                  .flatMapToInt(line -> playback.movingLineFrom(line).stream()),
              toCursor ? playback.movingLineFrom(program.firstLine()).stream() : IntStream.empty());
      seconds = seconds >= playback.timeline().seconds() ? 0 : seconds;
      until =
          DoubleStream.concat(
                  playback.stops(optionalStops), lines.boxed().flatMapToDouble(playback::startsOf))
              .filter(time -> time > seconds)
              .min()
              .orElse(playback.timeline().seconds());
      lastTick = System.nanoTime();
      tick();
    }
  }

  private void tick() {
    if (isPlaying()) {
      long now = System.nanoTime();
      double time = Math.min(until, seconds + speed * (now - lastTick) / 1e9);
      lastTick = now;
      until = time < until ? until : Double.NaN;
      show(time, !isPlaying());
      display.timerExec(TICK_MILLISECONDS, tick);
    }
  }

  void startAtCursor() {
    playback()
        .ifPresent(
            one ->
                one.movingLineFrom(program.firstLine())
                    .ifPresent(line -> seek(one.startsOf(line).findFirst().orElseThrow())));
  }

  void toggleBreakpoint() {
    if (program != null) {
      program.source().toggleBreakpoint(program.firstLine());
    }
  }

  void askForSetUp() {
    if (program != null) {
      SetUpDialog dialog =
          new SetUpDialog(
              page.getWorkbenchWindow().getShell(), program.source().path(), program.setUp());
      if (dialog.open() == Dialog.OK) {
        program.setUp(dialog.setUp());
      }
    }
  }

  void setSpeed(double factor) {
    speed = factor;
  }

  void setOptionalStops(boolean on) {
    optionalStops = on;
  }

  void setSkipping(boolean on) {
    skipping = on;
    analysed();
  }

  /** In millimetres; 0 leaves it to Swarf. */
  void setCell(double size) {
    cell = size;
    analysed();
  }
}
