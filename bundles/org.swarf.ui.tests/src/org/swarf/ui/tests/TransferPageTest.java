package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.station.Rewrite;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.transfer.PaperCommands;
import org.swarf.ui.transfer.TransferPage;
import org.swarf.ui.transfer.TransferPerspective;

@ExtendWith(Window.class)
class TransferPageTest {
  private static final String PROGRAM =
      "0 BEGIN PGM P MM\n"
          + "1 TOOL DEF 1 L+0 R+3\n"
          + "2 TOOL CALL 1 Z S900\n"
          + "3 L X+5 Y+0 Z+9 FMAX\n"
          + "4 END PGM P MM\n";

  @TempDir Path desk;
  @TempDir Path control;

  private static Stream<Button> buttons(Shell shell, String label) {
    return Window.widgets(shell, Button.class).filter(one -> one.getText().contains(label));
  }

  /** Presses a button of the dialog that shows a text, as soon as there is one. */
  private static void answer(String shown, String label) {
    Display.getCurrent()
        .timerExec(
            50,
            () ->
                Stream.of(Window.shell().getShells())
                    .filter(
                        dialog ->
                            dialog.isVisible()
                                && Window.widgets(dialog, StyledText.class)
                                    .anyMatch(text -> text.getText().contains(shown)))
                    .flatMap(dialog -> buttons(dialog, label))
                    .findFirst()
                    .ifPresentOrElse(
                        button -> button.notifyListeners(SWT.Selection, new Event()),
                        () -> answer(shown, label)));
  }

  private void press(String label, String file) {
    Window.waitUntil(
        "both lists",
        () ->
            Window.widgets(Window.shell(), Table.class)
                    .filter(table -> table.isVisible() && table.getItemCount() > 0)
                    .count()
                == 2);
    Window.selectRow(file);
    buttons(Window.shell(), label)
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void filesGoBothWaysAndNoneIsOverwrittenUnasked() throws Exception {
    Path own = Files.writeString(desk.resolve("p.h"), PROGRAM);
    String edited = PROGRAM.replace("X+5", "X+6");
    Files.writeString(control.resolve("P.H"), edited);
    Files.writeString(control.resolve("other.h"), PROGRAM);
    TransferPage.open(Window.page(), own);
    Window.waitUntil(
        "the page", () -> Window.page().getPerspective().getId().equals(TransferPerspective.ID));
    Text place =
        Window.widgets(Window.shell(), Text.class)
            .filter(text -> text.getMessage().contains("share"))
            .findFirst()
            .orElseThrow();
    place.setText(control.toString());
    place.notifyListeners(SWT.DefaultSelection, new Event());

    answer("- 3 L X+6 Y+0 Z+9 FMAX\n+ 3 L X+5", "Cancel");
    press("Send", "p.h");
    assertEquals(edited, Files.readString(control.resolve("P.H")));
    answer("- 3 L X+6", "Overwrite");
    press("Send", "p.h");
    assertEquals(PROGRAM.replace("\n", "\r\n"), Files.readString(control.resolve("P.H")));
    press("Receive", "other.h");
    assertEquals(PROGRAM, Files.readString(desk.resolve("other.h")));

    Window.page().closeAllEditors(false);
    TransferPage.open(Window.page(), own);
    Window.selectRow("P.H");
    assertEquals(1, InstanceScope.INSTANCE.getNode("org.swarf.ui.transfer").getInt("format", 0));
  }

  @Test
  void settingsOfFormat1FillTheSerialForm() throws Exception {
    IEclipsePreferences store = InstanceScope.INSTANCE.getNode("org.swarf.ui.transfer");
    Map.of(
            "format",
            "1",
            "serial",
            "true",
            "port",
            "COM7",
            "baud",
            "2400",
            "frame",
            "8O1.5",
            "handshake",
            "RTS",
            "patience",
            "9")
        .forEach(store::put);
    TransferPage.open(Window.page(), desk);
    Window.waitUntil(
        "the page", () -> Window.page().getPerspective().getId().equals(TransferPerspective.ID));
    List<String> shown =
        Window.widgets(Window.shell(), Combo.class)
            .filter(Combo::isVisible)
            .map(Combo::getText)
            .toList();
    Window.page().closeAllEditors(false);
    store.clear();
    assertEquals(
        List.of("The control on a serial line", "COM7", "2400", "8", "odd", "1.5", "RTS/CTS"),
        shown);
  }

  @Test
  void theSetUpSheetIsOfTheTextInTheEditor() throws IOException {
    Path file = Files.writeString(desk.resolve("p.h"), PROGRAM);
    OpenProgram program =
        Opener.open(Window.page(), file).orElseThrow().getAdapter(OpenProgram.class);
    program
        .source()
        .apply(List.of(new Rewrite.Edit(PROGRAM.indexOf("4 END"), 0, "4 L X+77 F100\n")));
    Path sheet =
        PaperCommands.writeSheet(Window.page(), program, desk.resolve("p.html")).orElseThrow();
    assertTrue(Files.readString(sheet).contains("5 to 77"));
  }
}
