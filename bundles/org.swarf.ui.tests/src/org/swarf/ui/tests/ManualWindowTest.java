package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.swarf.ui.tests.Window.page;
import static org.swarf.ui.tests.Window.waitUntil;
import static org.swarf.ui.tests.Window.widgets;

import java.io.IOException;
import java.util.Map;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.swarf.manual.Manual;
import org.swarf.manual.Page;
import org.swarf.manual.Place;
import org.swarf.ui.Opener;
import org.swarf.ui.Workstation;
import org.swarf.ui.dialog.PromptLine;
import org.swarf.ui.manual.ManualWindow;
import org.swarf.ui.manual.PageCanvas;
import org.swarf.ui.manual.Topics;

/** F1, and the window that it opens. */
@ExtendWith(Window.class)
class ManualWindowTest {
  private static void open(String example, String perspective) {
    Opener.open(page(), Workstation.examples().orElseThrow().resolve(example));
    waitUntil(perspective, () -> page().getPerspective().getId().equals(perspective));
  }

  /** The key goes through the workbench's bindings, and what it opens is closed again. */
  private static Place placeOfF1() {
    Window.press(Window.shell(), SWT.F1);
    waitUntil("the manual", () -> ManualWindow.current().isPresent());
    Place place = ManualWindow.current().orElseThrow().place();
    Window.press(part(PageCanvas.class), SWT.ESC);
    assertFalse(ManualWindow.current().isPresent());
    Window.shell().notifyListeners(SWT.Activate, new Event());
    return place;
  }

  private static <T extends Control> T part(Class<T> type) {
    return widgets(ManualWindow.current().orElseThrow().shell(), type).findFirst().orElseThrow();
  }

  private static void show(String place) throws CommandException {
    PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand("org.swarf.ui.manual.open")
        .executeWithChecks(
            new org.eclipse.core.commands.ExecutionEvent(null, Map.of("place", place), null, null));
    Window.settle();
  }

  private static void close() {
    ManualWindow.current().ifPresent(window -> window.shell().close());
    Window.shell().notifyListeners(SWT.Activate, new Event());
  }

  @Test
  void f1OpensThePageOfTheWork() {
    open("mill/bearing-plate.h", "org.swarf.ui.program");
    assertEquals(Place.of("editor.md"), placeOfF1());
    Window.menu("View", "Simulation");
    assertEquals(Place.of("simulation.md"), placeOfF1());
    open("contours/ball-pin.icp", "org.swarf.ui.contour");
    assertEquals(Place.of("contours.md#the-icp-editor"), placeOfF1());
  }

  @Test
  void inTheDialogsF1StaysASoftKey() {
    open("mill/bearing-plate.h", "org.swarf.ui.program");
    Window.menu("Program", "Dialogs");
    PromptLine prompt = widgets(Window.shell(), PromptLine.class).findFirst().orElseThrow();
    boolean[] arrived = new boolean[1];
    prompt.addListener(SWT.KeyDown, event -> arrived[0] = event.keyCode == SWT.F1);
    prompt.notifyListeners(SWT.FocusIn, new Event());
    Window.press(prompt, SWT.F1);
    prompt.notifyListeners(SWT.FocusOut, new Event());
    assertTrue(arrived[0]);
    assertFalse(ManualWindow.current().isPresent());
    assertEquals(Place.of("dialogs.md"), placeOfF1());
    page().hideView(page().findView("org.swarf.ui.dialog"));
  }

  @Test
  void linksBackSearchAndCopy() {
    try {
      Window.menu("Help", "Manual");
      ManualWindow window = ManualWindow.current().orElseThrow();
      PageCanvas canvas = part(PageCanvas.class);
      Window.press(canvas, SWT.F1);
      assertEquals("Contents", canvas.firstShown());
      Rectangle link = canvas.revealLink("machines.md");
      String before = canvas.firstShown();
      Window.click(canvas, link.x + 1, link.y + link.height / 2);
      assertEquals("Machines", canvas.firstShown());
      part(Button.class).notifyListeners(SWT.Selection, new Event());
      assertEquals(Place.of(Manual.CONTENTS), window.place());
      assertEquals(before, canvas.firstShown());

      part(Text.class).setText("endless loops");
      part(Text.class).notifyListeners(SWT.DefaultSelection, new Event());
      assertEquals(Place.of("limits.md#endless-loops"), window.place());
      Event all = new Event();
      all.keyCode = 'a';
      all.stateMask = SWT.MOD1;
      canvas.notifyListeners(SWT.KeyDown, all);
      assertTrue(canvas.selection().contains("\nEndless loops\n"));
      assertTrue(canvas.selection().contains("\nThe loop\tEnds after\n"));
    } finally {
      close();
    }
  }

  @Test
  void everyPageShows() throws IOException, CommandException {
    try {
      for (Page one : Manual.shipped().pages()) {
        show(one.name());
        assertEquals(one.title(), part(PageCanvas.class).firstShown());
      }
      show("functions.md#lathes");
      assertEquals("Lathes", part(PageCanvas.class).firstShown());
    } finally {
      close();
    }
  }

  @Test
  void everyTopicJoinsAPartOfTheWindowToAHeading() throws IOException {
    Manual manual = Manual.shipped();
    for (Place place : Topics.places()) {
      assertTrue(manual.page(place.page()).orElseThrow().has(place.anchor()), place.toString());
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    for (String id : Topics.ids()) {
      assertTrue(
          workbench.getViewRegistry().find(id) != null
              || workbench.getEditorRegistry().findEditor(id) != null
              || workbench.getPerspectiveRegistry().findPerspectiveWithId(id) != null,
          id);
    }
  }
}
