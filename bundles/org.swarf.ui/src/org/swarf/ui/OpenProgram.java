package org.swarf.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.swarf.catalog.Topic;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.station.Outcome;
import org.swarf.station.Rewrite;
import org.swarf.station.SetUp;
import org.swarf.text.Phrase;

/**
 * A program in an editor, as the views see it. It is run again in the background shortly after each
 * edit. Its methods and listeners belong to the UI thread.
 */
public final class OpenProgram {
  private static final int PAUSE_MILLISECONDS = 5;

  /** A long program takes long to run, so it waits for a real pause in the typing. */
  private static final int CHARACTERS_A_MILLISECOND = 20_000;

  private static final int LONGEST_PAUSE = 600;

  /** The window keeps every move, and a half-typed loop is usually endless. */
  private static final Options OPTIONS = Options.DEFAULT.withLoopLimit(2_000_000);

  /** What a view hears of. */
  public interface Listener {
    void analysed();

    /** The cursor or the selection has moved to other lines. */
    default void linesSelected() {}

    /** The cursor has moved, or a dialog has gone on to another word. */
    default void topicChanged() {}
  }

  /** What the views need of the editor. */
  public interface Source {
    Path path();

    String text();

    /** False for a list of cycles, whose text is only its file, and takes no edits. */
    default boolean isText() {
      return true;
    }

    /** What the user knows a line by. */
    default String nameOf(int line) {
      return String.valueOf(line);
    }

    /** The text as it now is, which another thread may turn into a string. */
    default CharSequence snapshot() {
      return text();
    }

    /** Selects a line's text, or a part of it, with lines and columns from 1. */
    void reveal(int line, int column, int length);

    /** Makes edits, each in the text that those before it leave, as one step to undo. */
    void apply(List<Rewrite.Edit> edits);

    /** Makes edits that share their step to undo with the next ones, up to an {@link #apply}. */
    void applySoFar(List<Rewrite.Edit> edits);

    /** The offset of the cursor in the text. */
    int cursor();

    void select(int offset, int length);

    /** The command and the word at the cursor. */
    Optional<Topic> topic();

    /** The lines that have a breakpoint. */
    SortedSet<Integer> breakpoints();

    void toggleBreakpoint(int line);
  }

  /** A run of the program as an open form would leave it, and the lines of the form's block. */
  public record Preview(Analysis analysis, int firstLine, int lastLine) {}

  private final Source source;
  private final Display display = Display.getCurrent();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Runnable start = this::start;
  private Control control;
  private SetUp setUp = SetUp.NONE;
  private Analysis analysis;
  private String failure = "";
  private Topic asked;
  private Preview preview;
  private Job job;
  private CharSequence startedText;
  private CharSequence analysedText;
  private boolean closed;
  private int revision;
  private int analysedRevision = -1;
  private int firstLine = 1;
  private int lastLine = 1;

  public OpenProgram(Source source) {
    this.source = source;
    control = Workstation.station().controlFor(source.path(), source.text(), OPTIONS);
    start();
  }

  public Source source() {
    return source;
  }

  public Control control() {
    return control;
  }

  public SetUp setUp() {
    return setUp;
  }

  public void setUp(SetUp value) {
    setUp = value;
    changed();
  }

  public Options options() {
    return OPTIONS.withMachine(setUp.machine());
  }

  /** The latest finished run, which may be of an earlier text. */
  public Optional<Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  /** Why there is no analysis of the present text; empty unless a run has failed. */
  public String failure() {
    return failure;
  }

  public boolean isCurrent() {
    return analysedRevision == revision;
  }

  /** Whether the analysis is of the text as it now is, though other files may have changed. */
  public boolean isOfPresentText() {
    return analysedText != null && source.text().equals(analysedText.toString());
  }

  /** Shows the problems that material removal has found in the present text. */
  public void showSimulated(Outcome simulated) {
    if (isCurrent() && analysis != null && analysis.simulated() != simulated) {
      analysis = new Analysis(analysis.run(), analysis.toolpath(), analysis.landmarks(), simulated);
      listeners.forEach(Listener::analysed);
    }
  }

  /** What a dialog asks for, or else what stands at the cursor. */
  public Optional<Topic> topic() {
    return Optional.ofNullable(asked).or(source::topic);
  }

  public void ask(Optional<Topic> topic) {
    asked = topic.orElse(null);
    listeners.forEach(Listener::topicChanged);
  }

  public Optional<Preview> preview() {
    return Optional.ofNullable(preview);
  }

  public void showPreview(Optional<Preview> shown) {
    if (!shown.equals(preview())) {
      preview = shown.orElse(null);
      listeners.forEach(Listener::analysed);
    }
  }

  public boolean isClosed() {
    return closed;
  }

  public int firstLine() {
    return firstLine;
  }

  public int lastLine() {
    return lastLine;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  public void selectLines(int first, int last) {
    if (first != firstLine || last != lastLine) {
      firstLine = first;
      lastLine = last;
      listeners.forEach(Listener::linesSelected);
    }
    listeners.forEach(Listener::topicChanged);
  }

  /** The text has changed, or a file that the program reads may have. */
  public void changed() {
    revision++;
    job.cancel();
    display.timerExec(
        Math.min(
            LONGEST_PAUSE, PAUSE_MILLISECONDS + startedText.length() / CHARACTERS_A_MILLISECOND),
        start);
  }

  public void close() {
    closed = true;
    revision++;
    job.cancel();
    display.timerExec(-1, start);
    listeners.clear();
  }

  private void start() {
    Path path = source.path();
    CharSequence text = source.snapshot();
    int started = revision;
    Options options = options();
    startedText = text;
    job =
        Job.create(
            Phrase.of("Simulating {0}", path.getFileName()),
            monitor -> {
              try {
                publish(
                    started, Analysis.of(path, text.toString(), options, monitor::isCanceled), "");
              } catch (CancellationException e) {
                publish(
                    started,
                    null,
                    Phrase.of("The simulation was cancelled. Edit the program to start it again."));
              } catch (OutOfMemoryError e) {
                publish(
                    started,
                    null,
                    Phrase.of("The program's moves do not fit in memory, so nothing is shown."));
              } catch (IOException e) {
                publish(started, null, e.getMessage());
              } catch (RuntimeException e) {
                ILog.of(OpenProgram.class)
                    .error(Phrase.of("The simulation of {0} failed", path), e);
                publish(
                    started, null, Phrase.of("The simulation failed, so nothing is shown: {0}", e));
              }
            });
    job.schedule();
  }

  private void publish(int ofRevision, Analysis result, String why) {
    if (display.isDisposed()) {
      return;
    }
    display.asyncExec(
        () -> {
          if (ofRevision == revision) {
            analysis = result;
            failure = why;
            analysedText = startedText;
            analysedRevision = ofRevision;
            control = result == null ? control : result.outcome().control();
            listeners.forEach(Listener::analysed);
          }
        });
  }
}
