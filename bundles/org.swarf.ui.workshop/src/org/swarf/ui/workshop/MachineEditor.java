package org.swarf.ui.workshop;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.swarf.control.MachineSource;
import org.swarf.tables.Table.Refusal;
import org.swarf.tables.workshop.Field;
import org.swarf.tables.workshop.MachineForm;
import org.swarf.text.Phrase;
import org.swarf.ui.RowTable;
import org.swarf.ui.Workstation;

/** Edits a machine file: its subjects on the left, and the settings of one as a form. */
public final class MachineEditor extends PagedEditor {
  private MachineForm machine;
  private List<Field> fields = List.of();
  private RowTable<String> subjects;
  private String subject = "";
  private Text filter;
  private Label use;
  private FormPane form;

  @Override
  String pageTitle() {
    return Phrase.of("Form");
  }

  @Override
  void createPage(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Phrase.of("Find a setting"));
    GridDataFactory.fillDefaults().applyTo(filter);
    use = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(10, 0)
        .applyTo(use);
    Button adopt = new Button(parent, SWT.PUSH);
    adopt.setText(Phrase.of("Use for a Folder..."));
    adopt.addListener(SWT.Selection, event -> useForFolder());
    subjects = new RowTable<>(parent, (title, item) -> item.setText(title), this::choose);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(250, SWT.DEFAULT)
        .applyTo(subjects.table());
    form =
        new FormPane(
            parent,
            240,
            new FormPane.Owner() {
              @Override
              public boolean enter(String key, String value) {
                try {
                  show(machine.with(key, value));
                  return true;
                } catch (Refusal e) {
                  tell(Phrase.of("Not entered: {0}", e.getMessage()));
                  return false;
                }
              }

              @Override
              public void typed() {
                stateChanged();
              }
            });
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(form.control());
    filter.addModifyListener(event -> showFields());
    handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, filter::setFocus);
  }

  private void choose(String chosen) {
    finishTyping();
    subject = chosen;
    filter.setText("");
    showFields();
  }

  private void showFields() {
    String sought = filter.getText().strip().toLowerCase(Locale.ROOT);
    form.show(
        fields.stream()
            .filter(
                field ->
                    sought.length() < 2
                        ? field.group().equals(subject)
                        : (field.key() + " " + field.meaning())
                            .toLowerCase(Locale.ROOT)
                            .contains(sought))
            .toList());
  }

  @Override
  String refresh() {
    machine = new MachineForm(new MachineSource(path(), text()), Workstation.station().controls());
    fields = machine.fields();
    List<String> titles = fields.stream().map(Field::group).distinct().toList();
    subject = titles.contains(subject) ? subject : titles.get(0);
    subjects.show(titles);
    subjects.table().setSelection(titles.indexOf(subject));
    showFields();
    boolean own =
        MachineSource.folderFile(machine.control().family())
            .equalsIgnoreCase(getEditorInput().getName());
    use.setText(
        machine.control().title()
            + ". "
            + (own ? Phrase.of("The programs in this folder run on this machine.") + " " : "")
            + Phrase.of("An empty field keeps its grey value."));
    use.getParent().layout();
    return machine.problem().orElse("");
  }

  private void useForFolder() {
    if (finishTyping() && machine.problem().isEmpty()) {
      DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
      dialog.setFilterPath(path().getParent().toString());
      Optional.ofNullable(dialog.open())
          .ifPresent(
              folder ->
                  MachineChooser.install(
                      getSite().getPage(), Path.of(folder), machine.control().family(), text()));
    }
  }

  @Override
  boolean isLocked() {
    return machine.isNewer() && !isDirty();
  }

  @Override
  boolean isTyping() {
    return form.isTyping();
  }

  @Override
  boolean finishTyping() {
    return form.finishTyping();
  }

  @Override
  void focusPage() {
    subjects.table().setFocus();
  }
}
