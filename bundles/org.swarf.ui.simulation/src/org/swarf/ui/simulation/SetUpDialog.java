package org.swarf.ui.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.swarf.station.SetUp;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;

/** Asks for the machine, the fixture and the programs that cut the stock first. */
final class SetUpDialog extends Dialog {
  private static final String SEPARATOR = ";";

  private final Path folder;
  private SetUp setUp;
  private Text machine;
  private Text fixture;
  private Text earlier;
  private Label trouble;

  SetUpDialog(Shell parent, Path program, SetUp setUp) {
    super(parent);
    folder = program.toAbsolutePath().getParent();
    this.setUp = setUp;
  }

  SetUp setUp() {
    return setUp;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Phrase.of("Set-up"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    machine =
        row(
            area,
            Phrase.of("Machine file"),
            Phrase.of("The folder's machine, or the built-in one"),
            Stream.ofNullable(setUp.machine()),
            false);
    fixture =
        row(
            area,
            Phrase.of("Fixture file"),
            Phrase.of("No clamps"),
            Stream.ofNullable(setUp.fixture()),
            false);
    earlier =
        row(
            area,
            Phrase.of("Programs before"),
            Phrase.of("The program's own blank"),
            setUp.earlier().stream(),
            true);
    trouble = new Label(area, SWT.WRAP);
    trouble.setForeground(Ink.ERROR.color());
    GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(trouble);
    return area;
  }

  private Text row(
      Composite area, String label, String ifEmpty, Stream<Path> paths, boolean several) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setMessage(ifEmpty);
    text.setText(paths.map(this::written).collect(Collectors.joining(SEPARATOR + " ")));
    GridDataFactory.fillDefaults().grab(true, false).hint(360, SWT.DEFAULT).applyTo(text);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText(several ? Phrase.of("Add...") : Phrase.of("Choose..."));
    GridDataFactory.fillDefaults().applyTo(browse);
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterPath(folder.toString());
          String chosen = dialog.open();
          if (chosen != null) {
            text.setText(
                (several && !text.getText().isBlank() ? text.getText() + SEPARATOR + " " : "")
                    + written(Path.of(chosen)));
          }
        });
    return text;
  }

  private String written(Path path) {
    return (path.startsWith(folder) ? folder.relativize(path) : path).toString();
  }

  private Path file(String name) throws IOException {
    Path path = name.isBlank() ? null : folder.resolve(name.strip());
    if (path != null && !Files.isRegularFile(path)) {
      throw new IOException(Phrase.of("There is no file {0}.", name.strip()));
    }
    return path;
  }

  @Override
  protected void okPressed() {
    try {
      List<Path> programs = new ArrayList<>();
      for (String name : earlier.getText().split(SEPARATOR)) {
        Optional.ofNullable(file(name)).ifPresent(programs::add);
      }
      setUp = new SetUp(file(machine.getText()), file(fixture.getText()), List.copyOf(programs));
      super.okPressed();
    } catch (IOException | InvalidPathException e) {
      trouble.setText(e.getMessage());
    }
  }
}
