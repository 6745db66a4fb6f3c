package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.ui.Work;
import org.swarf.ui.guard.Banner.Answer;

/**
 * Reads and saves the file of an editor so that no work is lost. It saves in one step and in the
 * file's own encoding, notices a change on disk and never overwrites it unasked, keeps unsaved work
 * for the next start, and keeps the versions that File, Earlier Versions restores.
 *
 * <p>An editor implements {@link Content} and adds these lines:
 *
 * <pre>{@code
 * private final FileGuard guard = new FileGuard(this, this);
 *
 * public void createPartControl(Composite parent) {
 *   Composite area = guard.frame(parent);   // make the widgets in this; it has a FillLayout
 *   table = Table.parse(guard.read(path));  // not TextFile.read
 * }
 *
 * public void doSave(IProgressMonitor monitor) { guard.save(monitor); }
 *
 * public void doSaveAs() {
 *   if (guard.saveAs(chosen)) { setInputWithNotify(new FileInput(chosen)); }
 * }
 * }</pre>
 *
 * <p>Nothing needs reporting or disposing: the guard asks {@code isDirty()} every second, tells the
 * user of failures itself, and ends with the frame. An editor with no file yet calls {@link
 * #untitled} instead of {@link #read}. Everything is called on the UI thread.
 */
public final class FileGuard {
  /** What an editor holds, as the text of its file. */
  public interface Content {
    /** What saving would write now. */
    String text();

    /**
     * Shows another text, as an edit that makes the editor dirty, and that can be undone if it has
     * an undo. The exception says why the text is not fit; nothing has changed then.
     */
    void show(String text) throws IOException;

    /** What is shown is now what the file holds: the editor is no longer dirty. */
    void markSaved();

    /** For large texts: the text as it now is, which another thread may turn into a string. */
    default CharSequence snapshot() {
      return text();
    }

    /** For large texts: a number that changes with each edit, which spares a call of text(). */
    default long revision() {
      return System.nanoTime();
    }
  }

  private static final int TICK_MILLISECONDS = 1000;
  private static final Map<IEditorPart, FileGuard> GUARDS = new HashMap<>();

  private final IEditorPart editor;
  private final Content content;
  private final Keeper keeper = new Keeper(this::tellNotKept);
  private final Lookout lookout = new Lookout();
  private Banner banner;
  private Path name;

  /** Null while there is no file. */
  private OnDisk disk;

  /** The digest of the text that recovered work began from, if the file has changed since. */
  private String olderBase;

  /** Whether the user has been told of a change on disk that the editor has not taken. */
  private boolean inConflict;

  private boolean busy;

  public FileGuard(IEditorPart editor, Content content) {
    this.editor = editor;
    this.content = content;
  }

  /** The guard of an editor, if it has one. */
  public static Optional<FileGuard> of(IEditorPart editor) {
    return Optional.ofNullable(GUARDS.get(editor));
  }

  /** Starts guarding. Gives the parent for the editor's widgets, below the guard's messages. */
  public Composite frame(Composite parent) {
    banner = new Banner(parent);
    GUARDS.put(editor, this);
    banner
        .area()
        .addDisposeListener(
            event -> {
              GUARDS.remove(editor);
              keeper.giveUp();
            });
    parent.getDisplay().timerExec(TICK_MILLISECONDS, this::tick);
    return banner.area();
  }

  /** Reads the file to guard. The exception's message names the file and the cause. */
  public String read(Path path) throws IOException {
    adopt(OnDisk.read(path.toAbsolutePath().normalize()));
    return disk.text();
  }

  /** Guards work that has no file. After a crash it comes back as a file of this name. */
  public void untitled(String fileName) {
    name = DataFolder.of("recovered").resolve(fileName.replaceAll("[^\\p{L}\\p{N}. _-]", "_"));
    disk = null;
  }

  /** The guarded file, if there is one. */
  public Optional<Path> file() {
    return Optional.ofNullable(disk).map(OnDisk::path);
  }

  /** The text that was last read or saved; empty if there is none. */
  public String savedText() {
    return disk == null ? "" : disk.text();
  }

  private void adopt(OnDisk now) {
    disk = now;
    name = now.path();
    olderBase = null;
    inConflict = false;
    lookout.know(now.stamp());
  }

  /** As {@link #save()}, and cancels the monitor of a doSave if it fails, so the editor stays. */
  public void save(IProgressMonitor monitor) {
    if (!save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /**
   * Saves to the file that was read. False if it failed, which the user is told, or was refused.
   */
  public boolean save() {
    return saveAs(disk.path());
  }

  /** Saves to a file that the user has chosen, and guards that one from now on. */
  public boolean saveAs(Path chosen) {
    Path path = chosen.toAbsolutePath().normalize();
    String text = content.text();
    busy = true;
    try {
      Optional<Optional<OnDisk>> found =
          Work.get(
              Phrase.of("Saving"),
              () -> Files.isRegularFile(path) ? Optional.of(OnDisk.read(path)) : Optional.empty());
      if (found.isEmpty()) {
        return false;
      }
      Optional<OnDisk> old = found.get().filter(there -> !there.text().equals(text));
      boolean foreign = old.filter(this::isForeign).isPresent();
      if (foreign && !mayOverwrite(path)) {
        return false;
      }
      TextFile form = disk == null ? TextFile.decode(new byte[0]) : disk.content();
      Optional<OnDisk> saved =
          Work.get(
              Phrase.of("Saving"),
              () -> {
                old.ifPresent(
                    there -> Keeper.keep(there, foreign ? Copy.Kind.OVERWRITTEN : Copy.Kind.SAVED));
                return new OnDisk(path, form.write(path, text), OnDisk.Stamp.of(path));
              });
      saved.ifPresent(now -> settle(now, text.equals(content.text())));
      return saved.isPresent();
    } finally {
      busy = false;
    }
  }

  /** The content decides, since a clock may be coarse or wrong. */
  private boolean isForeign(OnDisk there) {
    return disk != null
        && there.path().equals(disk.path())
        && (olderBase != null || !there.text().equals(disk.text()));
  }

  private boolean mayOverwrite(Path path) {
    return MessageDialog.open(
            MessageDialog.WARNING,
            editor.getSite().getShell(),
            "Swarf",
            Phrase.of(
                "{0} was changed by another program. Save over that change? It can be brought back"
                    + " with File, Earlier Versions.",
                path),
            SWT.NONE,
            IDialogConstants.CANCEL_LABEL,
            Phrase.of("Overwrite"))
        == 1;
  }

  private void settle(OnDisk now, boolean isShown) {
    adopt(now);
    if (isShown) {
      keeper.forget();
      content.markSaved();
    }
    if (banner != null) {
      banner.hide();
    }
  }

  private void tick() {
    if (!banner.area().isDisposed()) {
      banner.area().getDisplay().timerExec(TICK_MILLISECONDS, this::tick);
      if (!busy && name != null) {
        keepWork();
        OnDisk known = disk;
        if (inConflict && !editor.isDirty()) {
          // The user has undone their side, and must not be left with a text that the file lacks.
          adopt(known);
        }
        if (known != null) {
          lookout.look(known.path(), now -> noticed(known, now));
        }
      }
    }
  }

  private void keepWork() {
    if (editor.isDirty()) {
      keeper.keepUnsaved(content, name, disk, olderBase, editor.getSite().getId());
    } else {
      keeper.forget();
    }
  }

  /** False if the news has to be brought again later. */
  private boolean noticed(OnDisk known, Optional<OnDisk> found) {
    if (busy || known != disk || banner.area().isDisposed()) {
      return false;
    }
    if (found.isEmpty()) {
      Keeper.keepLater(known, Copy.Kind.SAVED);
      banner.show(
          Phrase.of("{0} is no longer on the disk, or cannot be read.", name.getFileName()),
          new Answer(Phrase.of("Save it again"), this::save),
          dismiss());
    } else if (olderBase == null && found.get().text().equals(known.text())) {
      settle(found.get(), false);
    } else if (editor.isDirty()) {
      tellConflict(
          Phrase.of(
              "{0} was changed by another program, and you have unsaved changes.",
              name.getFileName()));
    } else if (load(found.get())) {
      banner.show(
          Phrase.of(
              "{0} was changed by another program, and was loaded again.", name.getFileName()),
          new Answer(Phrase.of("Earlier versions..."), this::chooseVersion),
          dismiss());
    }
    return true;
  }

  private void tellConflict(String message) {
    inConflict = true;
    banner.show(
        message,
        new Answer(Phrase.of("Load the file"), this::reload),
        new Answer(Phrase.of("Keep mine"), () -> {}));
  }

  private static Answer dismiss() {
    return new Answer(Phrase.of("Close"), () -> {});
  }

  private void reload() {
    Work.get(Phrase.of("Reading"), () -> OnDisk.read(name)).ifPresent(this::load);
  }

  /** What the file replaces in the editor becomes a version. */
  private boolean load(OnDisk now) {
    OnDisk before = disk;
    if (!replace(now.text())) {
      return false;
    }
    if (!before.text().equals(now.text())) {
      Keeper.keepLater(before, Copy.Kind.SAVED);
    }
    settle(now, true);
    return true;
  }

  private boolean replace(String text) {
    String unsaved = editor.isDirty() ? content.text() : text;
    busy = true;
    try {
      content.show(text);
    } catch (IOException e) {
      banner.show(
          Phrase.of(
              "Another version of {0} cannot be shown: {1}", name.getFileName(), e.getMessage()),
          dismiss());
      return false;
    } finally {
      busy = false;
    }
    if (!unsaved.equals(text)) {
      Keeper.keepLater(name, Copy.Kind.UNSAVED, Instant.now(), unsaved);
    }
    return true;
  }

  /** Lets the user choose an earlier version, and shows it as an unsaved edit. */
  public void chooseVersion() {
    if (name != null) {
      Work.get(Phrase.of("Reading"), () -> Keeper.versionsOf(name))
          .flatMap(
              versions ->
                  new VersionsDialog(editor.getSite().getShell(), name, versions, content.text())
                      .choose())
          .flatMap(version -> Work.get(Phrase.of("Reading"), version::text))
          .ifPresent(this::replace);
    }
  }

  /** True once the work is in the editor, and safe again. */
  boolean recover(Copy work, String text) {
    if (disk == null || text.equals(disk.text())) {
      return disk != null;
    }
    if (!replace(text)) {
      return false;
    }
    if (work.base().equals(Copy.digest(disk.text()))) {
      banner.show(
          Phrase.of("Your unsaved work of {0} is back. Save it to keep it.", work.when()),
          new Answer(Phrase.of("Save"), this::save),
          new Answer(Phrase.of("Discard it"), this::reload),
          dismiss());
    } else {
      olderBase = work.base();
      tellConflict(
          Phrase.of(
              "Your unsaved work of {0} is back, but the file has been changed since.",
              work.when()));
    }
    keepWork();
    return keeper.isKept();
  }

  void tellRecoveredAsNewFile(Copy work) {
    banner.show(
        Phrase.of(
            "Your unsaved work of {0} is back, in a file of its own. Save it where it belongs.",
            work.when()),
        new Answer(Phrase.of("Save as..."), editor::doSaveAs),
        dismiss());
  }

  private void tellNotKept(String cause) {
    if (!banner.area().isDisposed()) {
      banner.show(Phrase.of("Unsaved work would not survive a crash. {0}", cause), dismiss());
    }
  }
}
