package org.swarf.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.assist.NewProgram;
import org.swarf.control.Cells;
import org.swarf.control.FileLookup;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.Settings;

/** Asks for a new program's control, name, unit and blank, and makes its file. */
final class NewProgramDialog extends Dialog {
  private static final int FIELD_WIDTH = 70;

  private final IWorkbenchPage page;
  private final NewProgram.Kind first;
  private final List<Text> sizes = new ArrayList<>();
  private Combo control;
  private Combo unit;
  private Text name;
  private Text folder;
  private Group blank;
  private Label message;

  NewProgramDialog(IWorkbenchPage page, NewProgram.Kind first) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.first = first;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Phrase.of("New program"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    name = field(area, Phrase.of("Name"), "PART", 2);
    label(area, Phrase.of("Control"));
    control =
        choice(
            area,
            Stream.of(NewProgram.Kind.values()).map(NewProgram.Kind::title).toList(),
            first.ordinal());
    label(area, Phrase.of("Unit"));
    unit = choice(area, List.of("mm", Phrase.of("inch")), 0);
    folder =
        field(
            area,
            Phrase.of("Folder"),
            Settings.recentFiles().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Path.of(System.getProperty("user.home")))
                .toString(),
            1);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText(Phrase.of("Choose..."));
    browse.addListener(
        SWT.Selection,
        event -> {
          DirectoryDialog dialog = new DirectoryDialog(getShell());
          dialog.setFilterPath(folder.getText());
          Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
        });
    blank = new Group(area, SWT.NONE);
    blank.setText(Phrase.of("Blank"));
    GridDataFactory.fillDefaults().span(3, 1).applyTo(blank);
    message = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(460, convertHeightInCharsToPixels(2))
        .applyTo(message);
    askForBlank();
    name.selectAll();
    return area;
  }

  private static void label(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
  }

  private Text field(Composite parent, String title, String value, int columns) {
    label(parent, title);
    Text text = new Text(parent, SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> check());
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private Combo choice(Composite parent, List<String> items, int chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.select(chosen);
    combo.addListener(
        SWT.Selection,
        event -> {
          askForBlank();
          check();
        });
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private NewProgram.Kind kind() {
    return NewProgram.Kind.values()[control.getSelectionIndex()];
  }

  private boolean isInch() {
    return kind().hasUnit() && unit.getSelectionIndex() == 1;
  }

  /** What was entered stays, as long as it is of the same kind of blank and unit. */
  private void askForBlank() {
    boolean lathe = kind().isLathe();
    unit.setEnabled(kind().hasUnit());
    if (!List.of(lathe, isInch()).equals(blank.getData())) {
      blank.setData(List.of(lathe, isInch()));
      Stream.of(blank.getChildren()).forEach(Control::dispose);
      sizes.clear();
      blank.setLayout(new GridLayout(lathe ? 4 : 6, false));
      List<String> titles =
          lathe
              ? List.of(
                  Phrase.of("Diameter"),
                  Phrase.of("Length"),
                  Phrase.of("Stock on the face"),
                  Phrase.of("Bore"))
              : List.of("MIN X", "Y", "Z", "MAX X", "Y", "Z");
      String[] values =
          (lathe
                  ? isInch() ? "2.5 4 0.04 0" : "60 100 1 0"
                  : isInch() ? "0 0 -1 4 4 0" : "0 0 -20 100 100 0")
              .split(" ");
      IntStream.range(0, titles.size())
          .forEach(i -> sizes.add(field(blank, titles.get(i), values[i], 1)));
      blank.layout();
    }
  }

  private NewProgram program() {
    return new NewProgram(
        kind(),
        name.getText().strip(),
        isInch(),
        sizes.stream().map(size -> Cells.number(size.getText()).orElse(Double.NaN)).toList());
  }

  private Optional<String> objection() {
    try {
      Path place = Path.of(folder.getText());
      return program()
          .objection()
          .or(
              () ->
                  Files.isDirectory(place)
                      ? Optional.empty()
                      : Optional.of(Phrase.of("There is no such folder.")))
          .or(
              () ->
                  FileLookup.in(place, program().fileName())
                      .map(
                          taken ->
                              Phrase.of(
                                  "The folder already has {0}. Choose another name.",
                                  taken.getFileName())));
    } catch (InvalidPathException e) {
      return Optional.of(Phrase.of("There is no such folder."));
    }
  }

  private void check() {
    Optional<String> objection = objection();
    message.setText(
        objection.orElse(
            kind().hasUnit()
                ? ""
                : Phrase.of("The MANUALplus takes its unit from the machine's settings.")));
    getButton(IDialogConstants.OK_ID).setEnabled(objection.isEmpty());
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    check();
  }

  @Override
  protected void okPressed() {
    Path path = Path.of(folder.getText()).resolve(program().fileName());
    try {
      TextFile.create(path, program().text());
    } catch (IOException e) {
      message.setText(e.getMessage());
      return;
    }
    int line = kind().isLathe() ? (int) program().text().lines().count() - 2 : 3;
    super.okPressed();
    Opener.open(page, path)
        .map(editor -> editor.getAdapter(OpenProgram.class))
        .ifPresent(opened -> opened.source().reveal(line, Integer.MAX_VALUE, 0));
  }
}
