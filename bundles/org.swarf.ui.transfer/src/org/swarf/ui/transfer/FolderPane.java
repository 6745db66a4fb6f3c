package org.swarf.ui.transfer;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.swarf.model.AtomicFile;
import org.swarf.text.Phrase;
import org.swarf.ui.Icons;
import org.swarf.ui.Notice;

/**
 * One side of the transfer page. A folder on the network may be slow, so it is read in the
 * background.
 */
final class FolderPane {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

  private record Row(Path path, BasicFileAttributes about) {}

  final Composite root;

  private final Text place;
  private final Notice notice;
  private final Table table;
  private List<Row> rows = List.of();
  private Path folder;
  private int asked;

  FolderPane(Composite parent, String hint) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(root);
    Composite top = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(3, 0).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    place = new Text(top, SWT.BORDER);
    place.setMessage(hint);
    place.addListener(SWT.DefaultSelection, event -> show(place.getText()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(place);
    TransferPage.button(
        top,
        Phrase.of("Up"),
        () -> folder().map(Path::getParent).ifPresent(above -> show(above.toString())));
    TransferPage.button(
        top,
        Phrase.of("Choose..."),
        () ->
            Optional.ofNullable(new DirectoryDialog(root.getShell()).open()).ifPresent(this::show));
    notice = new Notice(root);
    notice.show("");
    table = new Table(root, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    new TableColumn(table, SWT.NONE).setText(Phrase.of("Name"));
    new TableColumn(table, SWT.RIGHT).setText(Phrase.of("Bytes"));
    new TableColumn(table, SWT.NONE).setText(Phrase.of("Changed"));
    table.addListener(SWT.Resize, event -> fit());
    table.addListener(
        SWT.DefaultSelection,
        event ->
            selection()
                .filter(row -> row.about().isDirectory())
                .findFirst()
                .ifPresent(row -> show(row.path().toString())));
  }

  private void fit() {
    table.getColumn(1).setWidth(100);
    table.getColumn(2).setWidth(150);
    table.getColumn(0).setWidth(Math.max(120, table.getClientArea().width - 255));
  }

  /** The folder whose files are listed. */
  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** What was entered, even if it cannot be reached now. */
  String entered() {
    return place.getText().strip();
  }

  private Stream<Row> selection() {
    return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get);
  }

  List<Path> selectedFiles() {
    return selection().filter(row -> !row.about().isDirectory()).map(Row::path).toList();
  }

  void refresh() {
    show(entered());
  }

  void show(String wanted) {
    show(wanted, selectedFiles());
  }

  void show(String wanted, List<Path> selected) {
    int request = ++asked;
    place.setText(wanted);
    list(null, List.of(), "", selected);
    if (wanted.isBlank()) {
      return;
    }
    Display display = root.getDisplay();
    Job.createSystem(
            Phrase.of("Reading {0}", wanted),
            (ICoreRunnable)
                monitor -> {
                  Runnable result = read(wanted.strip(), selected);
                  if (!display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          if (request == asked && !root.isDisposed()) {
                            result.run();
                          }
                        });
                  }
                })
        .schedule();
  }

  private Runnable read(String wanted, List<Path> selected) {
    try {
      Path path = Path.of(wanted).toAbsolutePath().normalize();
      List<Row> found = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        for (Path entry : entries) {
          if (!entry.getFileName().toString().startsWith(".") && Files.exists(entry)) {
            found.add(new Row(entry, Files.readAttributes(entry, BasicFileAttributes.class)));
          }
        }
      }
      found.sort(
          Comparator.comparing((Row row) -> !row.about().isDirectory())
              .thenComparing(
                  row -> row.path().getFileName().toString(), String.CASE_INSENSITIVE_ORDER));
      return () -> list(path, found, "", selected);
    } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
      String why = e instanceof IOException failure ? AtomicFile.reason(failure) : e.getMessage();
      return () -> list(null, List.of(), Phrase.of("Cannot read the folder: {0}.", why), selected);
    }
  }

  private void list(Path shown, List<Row> found, String trouble, List<Path> selected) {
    folder = shown;
    rows = found;
    notice.show(trouble);
    table.removeAll();
    for (Row row : rows) {
      boolean isFolder = row.about().isDirectory();
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Icons.get(isFolder ? "folder" : "file"));
      item.setText(
          new String[] {
            row.path().getFileName().toString(),
            isFolder ? "" : Long.toString(row.about().size()),
            DATE.format(row.about().lastModifiedTime().toInstant())
          });
    }
    table.setSelection(
        IntStream.range(0, rows.size())
            .filter(i -> selected.contains(rows.get(i).path()))
            .toArray());
  }

  void setFocus() {
    table.setFocus();
  }
}
