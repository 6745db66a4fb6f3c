package org.swarf.ui.contour;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.dxf.Chaining;
import org.swarf.contour.dxf.DxfFile;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.ui.Work;
import org.swarf.ui.contour.sheet.Sheet;
import org.swarf.ui.contour.sheet.SheetViewer;

/** Lets the user choose the layers of a DXF file, and how they become contours, with a preview. */
final class DxfDialog extends Dialog {
  private static final int LARGEST_GAP = 1;

  private final Path path;
  private DxfFile file;
  private double fileTolerance = DxfFile.USUAL_TOLERANCE;
  private Drawing drawing;
  private Table layers;
  private Combo surface;
  private Combo start;
  private Combo direction;
  private Text gap;
  private Text tolerance;
  private Label notes;
  private SheetViewer preview;

  private DxfDialog(Shell parent, Path path, DxfFile file) {
    super(parent);
    this.path = path;
    this.file = file;
  }

  static void importFile(IWorkbenchPage page, Path path) {
    String name = Conversion.stemOf(path.getFileName().toString());
    read(path, DxfFile.USUAL_TOLERANCE)
        .map(file -> new DxfDialog(page.getWorkbenchWindow().getShell(), path, file))
        .filter(dialog -> dialog.open() == OK)
        .ifPresent(dialog -> new ContourInput(name, dialog.drawing, null).open(page));
  }

  private static Optional<DxfFile> read(Path path, double tolerance) {
    return Work.get(
        Phrase.of("Reading {0}", path.getFileName()), () -> DxfFile.read(path, tolerance));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Phrase.of("Import {0}", path.getFileName()));
    Composite area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    Composite side = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(side);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(side);
    layers = new Table(side, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(200, 150).applyTo(layers);
    file.layers()
        .forEach(
            (name, shapes) -> {
              TableItem item = new TableItem(layers, SWT.NONE);
              item.setText(Phrase.of("Layer {0} ({1})", name, shapes.size()));
              item.setData(name);
              item.setChecked(true);
            });
    layers.addListener(SWT.Selection, event -> update());
    surface =
        choice(
            side,
            Phrase.of("Import as"),
            Stream.of(Surface.values()).map(Surface::title),
            Surface.MILLING.ordinal());
    start =
        choice(
            side,
            Phrase.of("Start point"),
            Stream.of(Chaining.Start.values()).map(DxfDialog::label),
            Chaining.USUAL.start().ordinal());
    direction =
        choice(
            side,
            Phrase.of("Closed contours"),
            Stream.of(Phrase.of("counter-clockwise"), Phrase.of("clockwise")),
            0);
    gap = number(side, Phrase.of("Largest gap, mm"), Chaining.USUAL.gap());
    tolerance = number(side, Phrase.of("Curve tolerance, mm"), fileTolerance);
    preview = new SheetViewer(area, new EditDomain(), false, part -> {});
    GridDataFactory.fillDefaults().grab(true, true).hint(640, 480).applyTo(preview.getControl());
    notes = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, 60).applyTo(notes);
    return area;
  }

  @Override
  public void create() {
    super.create();
    update();
  }

  private static String label(Chaining.Start start) {
    return switch (start) {
      case RIGHT -> Phrase.of("right");
      case LEFT -> Phrase.of("left");
      case TOP -> Phrase.of("top");
      case BOTTOM -> Phrase.of("bottom");
      case FARTHEST_APART -> Phrase.of("farthest apart");
      case MARKED -> Phrase.of("marked");
    };
  }

  private Combo choice(Composite parent, String label, Stream<String> items, int usual) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.select(usual);
    combo.addListener(SWT.Selection, event -> update());
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  private Text number(Composite parent, String label, double usual) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER);
    text.setText(Decimals.of(usual));
    text.addListener(SWT.Modify, event -> update());
    GridDataFactory.fillDefaults().applyTo(text);
    return text;
  }

  private void update() {
    double largest = Cells.number(gap.getText().strip()).orElse(Double.NaN);
    double within = Cells.number(tolerance.getText().strip()).orElse(Double.NaN);
    getButton(OK).setEnabled(false);
    if (!(largest >= 0 && largest <= LARGEST_GAP && within >= 0.001 && within <= 1)) {
      notes.setText(
          Phrase.of(
              "The gap must be from 0 to {0} mm, and the tolerance from 0.001 to 1 mm.",
              LARGEST_GAP));
      return;
    }
    if (within != fileTolerance) {
      file = read(path, within).orElse(file);
      fileTolerance = within;
    }
    List<String> chosen =
        Stream.of(layers.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (String) item.getData())
            .toList();
    Chaining chaining =
        new Chaining(
            largest,
            Chaining.Start.values()[start.getSelectionIndex()],
            direction.getSelectionIndex() == 1);
    Surface wanted = Surface.values()[surface.getSelectionIndex()];
    Work.get(
            Phrase.of("Joining the elements"),
            () -> Outline.of(Conversion.fromDxf(file, chosen, chaining, wanted)))
        .ifPresent(
            outline -> {
              drawing = outline.drawing();
              Sheet sheet = Sheet.of(outline, -1);
              // The first element of each contour is lit, to show which way it runs.
              preview.show(
                  new Sheet(sheet.marks(), null, sheet.axes()),
                  mark ->
                      mark.subject() > 0 && outline.drawing().part(mark.subject() - 1).isStart());
              notes.setText(
                  Phrase.of(
                          "Contours: {0}. Elements: {1}.",
                          outline.chains().size(), outline.pieces().size())
                      + " "
                      + String.join(" ", file.notes()));
              getButton(OK).setEnabled(!outline.pieces().isEmpty());
            });
  }
}
