package org.swarf.ui.manual;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.swarf.manual.Manual;
import org.swarf.manual.Place;

/** Which place in the manual explains a part of the window. */
public final class Topics {
  private static final Map<String, String> OF_PARTS =
      Map.ofEntries(
          Map.entry("org.swarf.ui.start", Manual.CONTENTS),
          Map.entry("org.swarf.ui.files", "window.md#the-file-list"),
          Map.entry("org.swarf.ui.outline", "window.md#program-perspective"),
          Map.entry("org.swarf.ui.graphics", "window.md#program-perspective"),
          Map.entry("org.swarf.ui.help", "window.md#program-perspective"),
          Map.entry("org.swarf.ui.problems", "command-line.md#problems"),
          Map.entry("org.swarf.ui.editor", "editor.md"),
          Map.entry("org.swarf.ui.dialog", "dialogs.md"),
          Map.entry("org.swarf.ui.contour.fk", "contours.md#fk"),
          Map.entry("org.swarf.ui.workshop.table", "tables.md#the-table-editor"),
          Map.entry("org.swarf.ui.workshop.machine", "machines.md#machine-files"),
          Map.entry("org.swarf.ui.classroom.lesson", "teaching.md#lessons"));

  /** A perspective that serves one task explains all of its parts. */
  private static final Map<String, String> OF_PERSPECTIVES =
      Map.of(
          "org.swarf.ui.contour", "contours.md#the-icp-editor",
          "org.swarf.ui.cycles", "teach-in.md",
          "org.swarf.ui.transfer", "transfer.md#network-folder",
          "org.swarf.ui.simulation", "simulation.md",
          "org.swarf.ui.classroom.exercise", "teaching.md#exercises",
          "org.swarf.ui.classroom.teaching", "teaching.md#lessons",
          "org.swarf.ui.classroom.manual", "teaching.md#manual-mode-and-mdi");

  private Topics() {}

  static Place of(IWorkbenchPage page) {
    return Place.of(
        Stream.of(
                OF_PERSPECTIVES.get(page.getPerspective().getId()),
                of(page.getActivePart()),
                of(page.getActiveEditor()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Manual.CONTENTS));
  }

  private static String of(IWorkbenchPart part) {
    return part == null ? null : OF_PARTS.get(part.getSite().getId());
  }

  /** The ids of all parts and perspectives that have a place. */
  public static Collection<String> ids() {
    return Stream.concat(OF_PARTS.keySet().stream(), OF_PERSPECTIVES.keySet().stream()).toList();
  }

  public static Collection<Place> places() {
    return Stream.concat(OF_PARTS.values().stream(), OF_PERSPECTIVES.values().stream())
        .map(Place::of)
        .toList();
  }
}
