package org.swarf.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.ui.Opener;
import org.swarf.ui.Theme;

/** The commands of the File, View and Help menus that are Swarf's own. */
public final class FileCommands extends AbstractHandler {
  private static final String MILL =
      """
      0 BEGIN PGM %1$s MM
      1 BLK FORM 0.1 Z X+0 Y+0 Z-20
      2 BLK FORM 0.2 X+100 Y+100 Z+0
      3 TOOL DEF 1 L+0 R+5
      4 TOOL CALL 1 Z S3000 F500
      5 L Z+100 R0 FMAX M3
      6 M30
      7 END PGM %1$s MM
      """;
  private static final String LATHE =
      """
      %%%1$s.nc
      [%1$s]
      N1 G20 X60 Z100 K1
      N2 T1 G95 F0.2 G96 S200 M3
      N3 G0 X62 Z2
      N4 G14 Q0
      N5 M30
      END
      """;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    run(
        event.getCommand().getId().replaceFirst(".*\\.", ""),
        HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
    return null;
  }

  static void run(String command, IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    switch (command) {
      case "open" -> {
        FileDialog dialog = Opener.dialog(page, SWT.OPEN | SWT.MULTI, "Open");
        if (dialog.open() != null) {
          Stream.of(dialog.getFileNames())
              .forEach(name -> Opener.open(page, Path.of(dialog.getFilterPath()).resolve(name)));
        }
      }
      case "openFolder" ->
          Optional.ofNullable(new DirectoryDialog(shell).open())
              .ifPresent(folder -> Opener.open(page, Path.of(folder)));
      case "newMill" -> create(page, "PART.h", MILL);
      case "newLathe" -> create(page, "part.nc", LATHE);
      case "theme" -> Theme.choose(!Theme.isDark());
      case "start" -> StartPage.open(page);
      case "about" ->
          MessageDialog.openInformation(
              shell,
              "About Swarf",
              "Swarf "
                  + FrameworkUtil.getBundle(FileCommands.class).getVersion()
                  + "\n\n"
                  + "An offline programming workstation for HEIDENHAIN mills and lathes. It is"
                  + " independent of HEIDENHAIN, and has not been compared with a real control: a"
                  + " new program still needs a test run on the machine.");
      default -> throw new IllegalArgumentException(command);
    }
  }

  private static void create(IWorkbenchPage page, String suggested, String template) {
    FileDialog dialog = Opener.dialog(page, SWT.SAVE, "New program");
    dialog.setFileName(suggested);
    String chosen = dialog.open();
    if (chosen != null) {
      Path path = Path.of(chosen);
      try {
        TextFile.create(path, template.formatted(Conversion.stemOf(path.getFileName().toString())));
        Opener.open(page, path);
      } catch (IOException e) {
        Opener.complain(page, e.getMessage());
      }
    }
  }
}
