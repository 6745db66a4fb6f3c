package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.swarf.classroom.Folders;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.classroom.lesson.Recording;
import org.swarf.classroom.lesson.Replay;
import org.swarf.dialog.Key;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.Theme;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.dialog.Conversation;
import org.swarf.ui.dialog.DialogView;
import org.swarf.ui.dialog.Presenter;

/**
 * Records a lesson, or replays one a key or a step at a time. The note of each step can be edited
 * in both.
 */
public final class LessonView extends ViewPart implements Conversation.Watcher, ISaveablePart {
  static final String ID = Layouts.PREFIX + "lesson";

  private static final int KEY_MILLISECONDS = 550;

  private final Runnable beat = this::playOn;
  private final Map<Button, BooleanSupplier> whenEnabled = new LinkedHashMap<>();
  private Composite recorder;
  private Composite player;
  private Text note;
  private Table steps;
  private EditorDesk desk;
  private Lesson lesson;
  private Recording recording;
  private Replay replay;
  private Path file;
  private boolean playing;
  private boolean showing;
  private boolean dirty;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 4).applyTo(parent);
    recorder = bar(parent, 2);
    button(
        recorder,
        Phrase.of("New step"),
        () -> true,
        () -> {
          recording.endStep();
          getSite()
              .getPage()
              .activate(Layouts.reveal(getSite().getPage(), ProgramPerspective.DIALOGS));
        });
    button(recorder, Phrase.of("Stop and save"), () -> true, () -> doSave(null));
    player = bar(parent, 4);
    button(
        player,
        Phrase.of("Back"),
        () -> canPlay() && !replay.isAtStart(),
        () -> play(() -> replay.goTo(replay.step() - 1)));
    button(
        player,
        Phrase.of("Next key"),
        () -> canPlay() && !replay.isAtEnd(),
        () -> play(replay::nextKey));
    button(player, Phrase.of("Next step"), () -> canPlay() && !replay.isAtEnd(), this::playOn);
    button(player, Phrase.of("Save..."), () -> lesson != null, () -> doSave(null));
    note = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    note.setToolTipText(Phrase.of("The note of the step. Type here to change it."));
    note.addListener(SWT.Modify, event -> noted());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 130).applyTo(note);
    Presenter.enlarge(note, 1);
    Theme.follow(
        note,
        () -> {
          note.setBackground(Ink.NOTICE.color());
          note.setForeground(Ink.TEXT.color());
        });
    steps = new Table(parent, SWT.FULL_SELECTION);
    steps.addListener(
        SWT.Selection,
        event -> {
          int step = steps.getSelectionIndex();
          if (canPlay()) {
            play(() -> replay.goTo(step));
          } else {
            show(step);
          }
        });
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 70).applyTo(steps);
    parent.addDisposeListener(event -> leaveDesk());
    show(0);
  }

  private static Composite bar(Composite parent, int buttons) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(buttons).spacing(4, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  private void button(Composite bar, String text, BooleanSupplier enabled, Runnable action) {
    Button button = new Button(bar, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    whenEnabled.put(button, enabled);
  }

  /**
   * Shows the view beside the dialogs, and gives it to what begins a lesson unless one would be
   * lost.
   */
  private static void begin(IWorkbenchPage page, OpenProgram program, Consumer<LessonView> start) {
    Layouts.show(
        page,
        Layouts.TEACHING,
        () -> {
          DialogView dialogs = (DialogView) Layouts.reveal(page, ProgramPerspective.DIALOGS);
          LessonView view = (LessonView) Layouts.reveal(page, ID);
          if (!view.dirty
              || MessageDialog.openConfirm(
                  page.getWorkbenchWindow().getShell(),
                  "Swarf",
                  Phrase.of("The open lesson is not saved. Drop it?"))) {
            view.leaveDesk();
            view.desk = new EditorDesk(program);
            start.accept(view);
            view.desk.conversation().watch(view);
            view.setDirty(false);
            view.show(0);
            dialogs.showKeys(true);
            page.activate(view.recording == null ? view : dialogs);
          }
        });
  }

  static void record(IWorkbenchPage page, OpenProgram program) throws IOException {
    if (!program.source().isText()) {
      throw new IOException(
          Phrase.of(
              "A lesson records the dialogs of a Klartext or DIN program, and this is a cycle"
                  + " program."));
    }
    Path path = program.source().path();
    Map<String, String> files = Folders.equipment(program.control(), path, program.options());
    begin(
        page,
        program,
        view -> {
          view.recording = new Recording(view.desk, path.getFileName().toString(), files);
          view.lesson = view.recording.lesson();
          view.file =
              path.resolveSibling(
                  Conversion.stemOf(path.getFileName().toString()) + Lesson.EXTENSION);
        });
  }

  /** Replays a lesson on a scratch copy of its program. The file is where it would be saved. */
  static void replay(IWorkbenchPage page, Lesson lesson, Path file) throws IOException {
    Opener.open(page, lesson.unpack(Files.createTempDirectory("swarf-lesson-")))
        .map(editor -> editor.getAdapter(OpenProgram.class))
        .ifPresent(
            program ->
                begin(
                    page,
                    program,
                    view -> {
                      view.lesson = lesson;
                      view.file = file;
                      view.replay = new Replay(lesson, view.desk);
                    }));
  }

  private void leaveDesk() {
    Display.getCurrent().timerExec(-1, beat);
    if (desk != null && !desk.program().isClosed()) {
      desk.conversation().unwatch(this);
    }
    if (getSite().getPage().findView(ProgramPerspective.DIALOGS) instanceof DialogView dialogs) {
      dialogs.showKeys(false);
    }
    desk = null;
    recording = null;
    replay = null;
  }

  private boolean canPlay() {
    return replay != null && !desk.program().isClosed();
  }

  private void play(Runnable keys) {
    Display.getCurrent().timerExec(-1, beat);
    if (!canPlay()) {
      show(steps.getSelectionIndex());
      return;
    }
    if (desk.program().source() instanceof IEditorPart editor) {
      getSite().getPage().bringToTop(editor);
    }
    playing = true;
    try {
      keys.run();
    } finally {
      playing = false;
    }
    Optional.ofNullable((DialogView) getSite().getPage().findView(ProgramPerspective.DIALOGS))
        .ifPresent(DialogView::analysed);
    show(replay.step());
  }

  /** Plays to the end of the step, slowly enough to be followed. */
  private void playOn() {
    play(() -> replay.nextKey());
    if (canPlay() && replay.isWithinStep()) {
      Display.getCurrent().timerExec(KEY_MILLISECONDS, beat);
    }
  }

  @Override
  public void pressing(Key key) {
    if (recording != null) {
      recording.pressing(key);
    } else if (replay != null && !playing) {
      Display.getCurrent().timerExec(-1, beat);
      replay.disturb();
    }
  }

  @Override
  public void pressed(Key key) {
    if (recording != null) {
      recording.pressed();
      lesson = recording.lesson();
      setDirty(true);
      show(lesson.steps().size() - 1);
    }
  }

  private void noted() {
    int step = steps.getSelectionIndex();
    if (!showing && step >= 0) {
      lesson = lesson.withNote(step, note.getText());
      Optional.ofNullable(recording).ifPresent(running -> running.note(step, note.getText()));
      setDirty(true);
    }
  }

  private void show(int step) {
    List<Lesson.Step> all = lesson == null ? List.of() : lesson.steps();
    steps.setItemCount(all.size());
    for (int i = 0; i < all.size(); i++) {
      steps
          .getItem(i)
          .setText(
              i
                  + 1
                  + "   "
                  + (all.get(i).text().isPresent() ? Phrase.of("(edited text)") + " " : "")
                  + all.get(i).writtenKeys());
    }
    steps.setSelection(step);
    showing = true;
    note.setText(
        step >= 0 && step < all.size()
            ? all.get(step).note().text()
            : recording != null
                ? Phrase.of(
                    "Recording. Work with the dialogs; each finished dialog is a step, and its note"
                        + " goes here.")
                : "");
    showing = false;
    note.setEditable(!all.isEmpty());
    for (Composite bar : List.of(recorder, player)) {
      bar.setVisible(bar == recorder == (recording != null));
      ((GridData) bar.getLayoutData()).exclude = !bar.getVisible();
    }
    whenEnabled.forEach((button, enabled) -> button.setEnabled(enabled.getAsBoolean()));
    setContentDescription(lesson == null ? "" : lesson.title().text());
    note.getParent().layout();
  }

  private void setDirty(boolean value) {
    dirty = value;
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (recording != null) {
      lesson = desk.program().isClosed() ? lesson : recording.finish();
      // A replay would take the trainer's own program back to its start.
      leaveDesk();
      lesson = lesson.steps().isEmpty() ? null : lesson;
    }
    LessonSaver saver = new LessonSaver(getSite().getPage(), lesson, file);
    if (lesson != null && saver.open() == IDialogConstants.OK_ID) {
      lesson = saver.lesson();
      file = saver.file();
      setDirty(false);
    } else if (monitor != null) {
      monitor.setCanceled(true);
    }
    show(Math.max(0, steps.getSelectionIndex()));
  }

  @Override
  public void doSaveAs() {
    doSave(null);
  }

  @Override
  public boolean isDirty() {
    return dirty;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return lesson != null;
  }

  @Override
  public boolean isSaveOnCloseNeeded() {
    return dirty;
  }

  @Override
  public void setFocus() {
    if (!player.getChildren()[2].setFocus()) {
      steps.setFocus();
    }
  }
}
