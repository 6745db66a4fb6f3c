package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ui.Opener;
import org.swarf.ui.Workstation;
import org.swarf.ui.guard.FileGuard;
import org.swarf.ui.guard.Keeper;
import org.swarf.ui.guard.Recovery;
import org.swarf.ui.guard.Versions;

/** Saving, changes on disk, versions and crashes, in the real editors. */
@ExtendWith(Window.class)
class NothingLostTest {
  private static final String OLD = "0 BEGIN PGM A MM\r\n1 ;first\r\n2 END PGM A MM\r\n";
  private static final String MINE = OLD.replace("first", "first mine");
  private static final String THEIRS = OLD.replace("first", "other");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a.h");
  }

  private Editing edited() throws IOException {
    Editing editing = Editing.open(Files.writeString(file(), OLD));
    editing.cursorAfter("first");
    editing.text().insert(" mine");
    return editing;
  }

  private static void waitForMessage(String part) {
    Window.waitUntil(
        part,
        () ->
            Window.widgets(Window.shell(), Label.class)
                .anyMatch(label -> label.isVisible() && label.getText().contains(part)));
  }

  private static boolean press(Shell shell, String label) {
    Optional<Button> button =
        Window.widgets(shell, Button.class)
            .filter(one -> one.isVisible() && one.getText().replace("&", "").equals(label))
            .findFirst();
    button.ifPresent(one -> one.notifyListeners(SWT.Selection, new Event()));
    return button.isPresent();
  }

  private static void pressInDialog(String label) {
    Display.getCurrent()
        .timerExec(
            50,
            () -> {
              if (Stream.of(Window.shell().getShells()).noneMatch(open -> press(open, label))) {
                pressInDialog(label);
              }
            });
  }

  private List<String> versions() throws IOException {
    Keeper.finish();
    List<String> texts = new ArrayList<>();
    for (var version : Versions.ofUser().of(file())) {
      texts.add(version.kind() + " " + version.text());
    }
    return texts;
  }

  /** Leaves the editor's unsaved work in the data folder as a window does that is killed. */
  private static void crash(int editors) throws IOException {
    Path own = Recovery.ownFolder();
    Window.waitUntil("the work to be kept", () -> kept(own).size() == editors);
    Path left = Files.createTempDirectory(own.getParent(), "killed");
    for (String name : kept(own)) {
      Files.copy(own.resolve(name), left.resolve(name));
    }
    Window.page().closeAllEditors(false);
    Keeper.finish();
    assertEquals(List.of(), kept(own));
  }

  private static List<String> kept(Path folder) {
    Keeper.finish();
    String[] names = folder.toFile().list((parent, name) -> name.endsWith(".txt"));
    return names == null ? List.of() : List.of(names);
  }

  @Test
  void changeOnDiskIsOverwrittenOnlyWhenAskedAndCanBeRestored() throws IOException {
    Editing editing = edited();
    FileTime time = Files.getLastModifiedTime(file());
    Files.setLastModifiedTime(Files.writeString(file(), THEIRS), time);
    pressInDialog("Cancel");
    Window.menu("File", "Save");
    assertEquals(THEIRS, Files.readString(file()));
    assertTrue(editing.editor().isDirty());

    pressInDialog("Overwrite");
    Window.menu("File", "Save");
    assertEquals(MINE, Files.readString(file()));
    assertFalse(editing.editor().isDirty());
    assertEquals(List.of("OVERWRITTEN " + THEIRS), versions());

    pressInDialog("Restore");
    Window.menu("File", "Earlier Versions");
    assertEquals(THEIRS, editing.text().getText());
    assertEquals(MINE, Files.readString(file()));
    assertTrue(editing.editor().isDirty());
  }

  @Test
  void changeOnDiskIsNoticedAndReplacesNoUnsavedWorkUnasked() throws IOException {
    Editing editing = edited();
    Files.writeString(file(), THEIRS + "\r\n");
    waitForMessage("you have unsaved changes");
    assertEquals(MINE, editing.text().getText());
    assertTrue(press(Window.shell(), "Load the file"));
    assertEquals(THEIRS + "\r\n", editing.text().getText());
    assertFalse(editing.editor().isDirty());
    assertEquals(List.of("SAVED " + OLD, "UNSAVED " + MINE), versions());

    Files.writeString(file(), OLD);
    waitForMessage("loaded again");
    assertEquals(OLD, editing.text().getText());
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void readOnlyFileKeepsBothTexts() throws IOException {
    Editing editing = edited();
    Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("r--r--r--"));
    pressInDialog("OK");
    Window.menu("File", "Save");
    assertEquals(OLD, Files.readString(file()));
    assertEquals(MINE, editing.text().getText());
    assertTrue(editing.editor().isDirty());
  }

  @Test
  void unsavedWorkComesBackAndDoesNotOverwriteALaterChange() throws IOException {
    edited();
    crash(1);
    Files.writeString(file(), THEIRS);
    Recovery.reopen(Window.page());
    Editing editing = Editing.onTop();
    assertEquals(MINE, editing.text().getText());
    assertTrue(editing.editor().isDirty());
    waitForMessage("has been changed since");
    pressInDialog("Cancel");
    Window.menu("File", "Save");
    assertEquals(THEIRS, Files.readString(file()));
  }

  @Test
  void workWhoseFileHasGoneComesBackInAFileOfItsOwn() throws IOException {
    edited();
    crash(1);
    Files.delete(file());
    Recovery.reopen(Window.page());
    assertEquals(MINE, Editing.onTop().text().getText());
    assertFalse(Files.exists(file()));
  }

  @Test
  void undoingOnesOwnSideOfAConflictLoadsTheFile() throws IOException {
    Editing editing = edited();
    Files.writeString(file(), THEIRS + "\r\n");
    waitForMessage("you have unsaved changes");
    assertTrue(press(Window.shell(), "Keep mine"));
    editing.run("undo");
    Window.waitUntil("the file's text", () -> editing.text().getText().startsWith(THEIRS));
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void everyOtherEditorBringsWorkBackAndKeepsAVersion() throws IOException {
    Path examples = Workstation.examples().orElseThrow();
    Map<Path, String> changed = new LinkedHashMap<>();
    Map<Path, String> old = new LinkedHashMap<>();
    for (String name :
        List.of("contours/ball-pin.icp", "lathe/stud.cyc", "lathe/tools.csv", "mill/TOOL.T")) {
      Path example = examples.resolve(name);
      old.put(folder.resolve(example.getFileName()), Files.readString(example));
    }
    old.put(folder.resolve("shop.machine"), "format = 1\nrapid = 20000\n");
    for (Path file : old.keySet()) {
      IEditorPart editor = Opener.open(Window.page(), Files.writeString(file, old.get(file))).get();
      FileGuard.Content content = (FileGuard.Content) editor;
      changed.put(
          file, content.text().replaceFirst("(-8)2|(1)00(?=\\.0)|(11)8|(2000)0", "$1$2$3$45"));
      content.show(changed.get(file));
      assertTrue(editor.isDirty(), file.toString());
    }
    crash(old.size());
    Recovery.reopen(Window.page());
    assertEquals(old.size(), Window.page().getDirtyEditors().length);
    Window.menu("File", "Save All");
    assertEquals(0, Window.page().getDirtyEditors().length);
    for (Path file : old.keySet()) {
      assertEquals(changed.get(file), Files.readString(file));
      assertEquals(old.get(file), Versions.ofUser().of(file).get(0).text());
    }
  }
}
