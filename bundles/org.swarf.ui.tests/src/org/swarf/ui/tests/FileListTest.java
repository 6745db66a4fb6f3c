package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ui.Opener;

/** What the file list shows, and its work on files. */
@ExtendWith(Window.class)
class FileListTest {
  private static final String PROGRAM = "0 BEGIN PGM A MM\n1 ; Cover plate\n2 END PGM A MM\n";

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void useOwnTrash() throws IOException {
    System.setProperty("swarf.trash", temporary.resolve("trash").toString());
    folder = Files.createDirectory(temporary.resolve("job 1"));
  }

  private static Tree tree() {
    return Workshop.shown(Tree.class).findFirst().orElseThrow();
  }

  private Editing open(String name) throws IOException {
    return Editing.open(Files.writeString(folder.resolve(name), PROGRAM));
  }

  private static void choose(String entry, String... answers) {
    Window.answer(() -> Workshop.contextMenu(tree(), entry), answers);
  }

  private static List<String> column(int index) {
    return Stream.of(tree().getItems()).map(item -> item.getText(index)).toList();
  }

  @Test
  void eachProgramHasItsDescriptionSizeAndDate() throws IOException {
    Path lathe =
        Files.writeString(
            folder.resolve("b.nc"), "%b.nc\n[Welle für Pumpe]\n", StandardCharsets.UTF_16);
    Files.setLastModifiedTime(
        lathe,
        FileTime.from(
            LocalDateTime.of(2020, 3, 1, 10, 15).atZone(ZoneId.systemDefault()).toInstant()));
    open("a.h");
    Workshop.waitForLabel("Cover plate");
    Window.menu("Workshop", "File Manager");
    Window.waitUntil("the columns", () -> tree().getHeaderVisible());
    assertEquals(List.of("Cover plate", "Welle für Pumpe"), column(1));
    assertEquals(List.of(PROGRAM.length() + " B", "50 B"), column(2));
    assertEquals("2020-03-01 10:15", column(3).get(1));
    Workshop.shown(Text.class)
        .filter(text -> text.getMessage().startsWith("Show only"))
        .findFirst()
        .orElseThrow()
        .setText("*.NC");
    assertEquals(List.of("b.nc"), column(0));
    Window.menu("Workshop", "File Manager");
  }

  @Test
  void aFileIsCopiedAndRenamedWithItsEditor() throws IOException {
    open("a.h");
    choose("Rename", "lid.h");
    assertEquals("lid.h", Window.page().getActiveEditor().getTitle());
    choose("Copy...");
    assertEquals(List.of("lid-2.h", "lid.h"), column(0));
    assertEquals(PROGRAM, Files.readString(folder.resolve("lid-2.h")));
  }

  @Test
  void aFolderIsCopiedWholeAndTrashedWhole() throws IOException {
    Opener.open(Window.page(), folder);
    choose("New Folder", "parts");
    Files.writeString(folder.resolve("parts/a.h"), PROGRAM);
    choose("Copy...");
    choose("Move to the Trash");
    assertEquals(List.of("parts"), column(0));
    assertEquals(PROGRAM, Files.readString(temporary.resolve("trash/files/parts-2/a.h")));
  }

  @Test
  void aProtectedFileStaysAndAnotherGoesToTheTrashAndComesBack() throws IOException {
    Path file = open("a.h").program().source().path();
    Workshop.contextMenu(tree(), "Protect");
    choose("Move to the Trash");
    assertTrue(Files.exists(file));
    Workshop.contextMenu(tree(), "Lift");
    choose("Move to the Trash");
    assertEquals(List.of(), column(0));
    assertEquals(0, Window.page().getEditorReferences().length);
    assertEquals(PROGRAM, Files.readString(temporary.resolve("trash/files/a.h")));
    assertTrue(
        Files.readString(temporary.resolve("trash/info/a.h.trashinfo"))
            .contains("/job%201/a.h\nDeletionDate="));
    Workshop.contextMenu(tree(), "Bring Back");
    assertEquals(PROGRAM, Files.readString(file));
    assertFalse(Files.exists(temporary.resolve("trash/info/a.h.trashinfo")));
  }
}
