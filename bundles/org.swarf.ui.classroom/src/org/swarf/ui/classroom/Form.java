package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;

/**
 * A dialog of labelled fields. It stays open, with all that was entered, until its work has
 * succeeded.
 */
abstract class Form extends Dialog {
  private static final int WIDTH = 640;

  final IWorkbenchPage page;

  private final String title;
  private final String verb;
  private Composite area;
  private Label message;
  private boolean finishing;

  Form(IWorkbenchPage page, String title, String verb) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.title = title;
    this.verb = verb;
  }

  abstract void createFields(Composite parent);

  /** Does the work, and says whether it is done. The exception's message is shown in the form. */
  abstract boolean finish() throws IOException;

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    createFields(area);
    message = new Label(area, SWT.WRAP);
    message.setForeground(Ink.ERROR.color(false));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(WIDTH, convertHeightInCharsToPixels(2))
        .applyTo(message);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, Phrase.of("Cancel"), false);
  }

  @Override
  protected void okPressed() {
    // Enter in a list both chooses the row and presses the default button.
    if (finishing || message.isDisposed()) {
      return;
    }
    finishing = true;
    try {
      if (finish()) {
        super.okPressed();
      }
    } catch (IOException | InvalidPathException e) {
      message.setText(e.getMessage());
    } finally {
      finishing = false;
    }
  }

  final Text field(String name, String value, int lines) {
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, lines > 1 ? SWT.BEGINNING : SWT.CENTER)
        .applyTo(label(name));
    Text text =
        new Text(area, lines > 1 ? SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(100, lines > 1 ? convertHeightInCharsToPixels(lines) : SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private Label label(String name) {
    Label label = new Label(area, SWT.NONE);
    label.setText(name);
    return label;
  }

  /** A field with a button that asks for a folder, or with a style of SWT's for a file. */
  final Text place(String name, String value, int fileStyle) {
    Text text = field(name, value, 1);
    ((GridData) text.getLayoutData()).horizontalSpan = 1;
    Button browse = new Button(area, SWT.PUSH);
    browse.setText(Phrase.of("Choose..."));
    browse.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(
                    fileStyle == SWT.NONE
                        ? new DirectoryDialog(getShell()).open()
                        : new FileDialog(getShell(), fileStyle).open())
                .ifPresent(text::setText));
    return text;
  }

  final Button option(String name) {
    label("");
    Button button = new Button(area, SWT.CHECK);
    button.setText(name);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  /** A list to choose one row from, where a double-click also finishes. */
  final Table list(List<String> rows) {
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row));
    table.select(0);
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(table);
    return table;
  }

  /** Empty for an empty field. */
  static Optional<Path> pathIn(Text field) throws IOException {
    String text =
        field
            .getText()
            .strip()
            .replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home")));
    if (!text.isEmpty() && !Path.of(text).isAbsolute()) {
      throw new IOException(Phrase.of("Give the whole path of {0}.", text));
    }
    return Optional.of(text).filter(path -> !path.isEmpty()).map(Path::of);
  }

  /** NaN unless the text is a number, which may have a decimal comma. */
  static double numberIn(String text) {
    return text.strip().matches("[-+]?(\\d{1,6}([.,]\\d*)?|[.,]\\d+)")
        ? Double.parseDouble(text.strip().replace(',', '.'))
        : Double.NaN;
  }
}
