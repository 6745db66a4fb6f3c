package org.swarf.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;

/** Asks where to write a file of one kind. */
public final class SaveAs {
  private SaveAs() {}

  /** Proposes a name with the extension in place of its own. Empty if the user gives up. */
  public static Optional<Path> ask(
      IWorkbenchPage page, String title, String name, String extension) {
    FileDialog dialog = Opener.dialog(page, SWT.SAVE, title);
    dialog.setFileName(Conversion.stemOf(name).replace(' ', '-') + "." + extension);
    Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
    if (chosen.isPresent() && !Conversion.extensionOf(chosen.get()).equals(extension)) {
      Opener.complain(
          page, Phrase.of("The name must end in .{0}. Nothing was written.", extension));
      return Optional.empty();
    }
    return chosen;
  }
}
