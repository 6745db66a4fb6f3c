package org.swarf.ui.contour;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.GeometryException;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Work;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.contour.sheet.Mark;
import org.swarf.ui.contour.sheet.Sheet;
import org.swarf.ui.contour.sheet.SheetViewer;
import org.swarf.ui.guard.FileGuard;

/**
 * The ICP editor: a palette and a canvas on a contour. A DXF file comes in through the import
 * dialog.
 */
public final class ContourEditor extends EditorPart
    implements Perspectives.Owner, FileGuard.Content {
  static final String ID = "org.swarf.ui.contour.editor";

  private final EditDomain domain = new EditDomain();
  private final FileGuard guard = new FileGuard(this, this);
  private OpenContour contour;
  private Store store;
  private SheetViewer viewer;
  private Label status;
  private String measurement = "";

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    Path file =
        getEditorInput() instanceof ContourInput ? null : FileInput.pathOf(getEditorInput());
    if (file != null && Conversion.extensionOf(file).equals("dxf")) {
      closeThen(() -> DxfDialog.importFile(page, file));
      return;
    }
    try {
      Drawing drawing = read(getEditorInput());
      Work.get(Phrase.of("Solving the contour"), () -> Outline.of(drawing))
          .ifPresentOrElse(
              outline -> edit(guard.frame(parent), outline), () -> closeThen(() -> {}));
    } catch (IOException e) {
      closeThen(() -> Opener.complain(page, e.getMessage()));
    }
  }

  private Drawing read(IEditorInput input) throws IOException {
    if (input instanceof ContourInput given) {
      store = given.store();
      guard.untitled(given.getName() + ".icp");
      return given.drawing();
    }
    Path path = FileInput.pathOf(input);
    return ContourFile.read(path, guard.read(path));
  }

  @Override
  public String text() {
    return ContourFile.write(contour.drawing());
  }

  @Override
  public void show(String text) throws IOException {
    Drawing other = ContourFile.read(Path.of(getPartName()), text);
    contour.edit(Phrase.of("Load another version"), drawing -> other);
    if (!contour.drawing().equals(other)) {
      throw new IOException(Phrase.of("The contour was not solved."));
    }
  }

  @Override
  public void markSaved() {
    domain.getCommandStack().markSaveLocation();
  }

  private void closeThen(Runnable next) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              getSite().getPage().closeEditor(this, false);
              next.run();
            });
  }

  private void edit(Composite parent, Outline outline) {
    contour =
        new OpenContour(outline, domain.getCommandStack(), () -> firePropertyChange(PROP_DIRTY));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    Palette.create(
        parent,
        domain,
        outline.drawing().surface(),
        this::add,
        text -> {
          measurement = text;
          describe();
        });
    GridDataFactory.fillDefaults()
        .hint(215, SWT.DEFAULT)
        .span(1, 2)
        .applyTo(domain.getPaletteViewer().getControl());
    viewer = new SheetViewer(parent, domain, false, part -> Policies.install(part, contour));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    status = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(6, 3).hint(100, SWT.DEFAULT).applyTo(status);
    viewer.onClick(
        mark -> {
          if (mark.role() == Mark.Role.GHOST) {
            contour.choose(mark.subject());
          } else {
            contour.select(mark.subject());
          }
        });
    viewer.getControl().addListener(SWT.KeyDown, this::press);
    domain.getCommandStack().addCommandStackListener(event -> firePropertyChange(PROP_DIRTY));
    UndoHandlers.install(getSite());
    contour.addListener(this::show);
    contour.select(outline.drawing().size() - 1);
    if (outline.drawing().size() == 1) {
      parent
          .getDisplay()
          .timerExec(
              300,
              () -> {
                if (!parent.isDisposed() && contour.drawing() == outline.drawing()) {
                  askForValues(false);
                }
              });
    }
  }

  private void show() {
    viewer.show(
        Sheet.of(contour.outline(), contour.choosing()),
        mark -> mark.role() != Mark.Role.GHOST && mark.subject() == contour.selected());
    describe();
  }

  private void describe() {
    if (status.isDisposed()) {
      return;
    }
    Outline outline = contour.outline();
    long open =
        IntStream.range(0, outline.drawing().size())
            .filter(i -> !outline.solution().isSolved(i) || outline.faults().containsKey(i))
            .count();
    status.setText(
        !measurement.isEmpty()
            ? measurement
            : outline.drawing().surface().title()
                + "   "
                + (open > 0
                    ? Phrase.of("{0} not finished", open)
                    : Phrase.of(
                        "solved, {0} mm long",
                        Decimals.of(
                            outline.pieces().stream()
                                .mapToDouble(piece -> piece.shape().length())
                                .sum(),
                            3))));
  }

  private void press(Event key) {
    if ((key.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    switch (key.keyCode) {
      case SWT.ARROW_UP, SWT.ARROW_LEFT -> contour.select(contour.selected() - 1);
      case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> contour.select(contour.selected() + 1);
      case SWT.HOME -> viewer.fit();
      case SWT.DEL -> Policies.delete(viewer, contour.selected());
      case SWT.CR, SWT.KEYPAD_CR -> askForValues(false);
      default -> {
        if (key.character >= '1' && key.character <= '9') {
          contour.choose(key.character - '0');
        }
        Stream.of(Addition.values())
            .filter(
                addition ->
                    addition.key == Character.toUpperCase(key.character)
                        && addition.suits(contour.drawing().surface()))
            .forEach(this::add);
      }
    }
  }

  private void add(Addition addition) {
    Policies.create(viewer, addition);
    askForValues(addition.isForm());
  }

  private void askForValues(boolean ofForm) {
    if (getSite().getPage().getActiveEditor() == this) {
      form().ifPresent(form -> form.begin(ofForm));
    }
  }

  private Optional<DimensionsView> form() {
    return Optional.ofNullable((DimensionsView) getSite().getPage().findView(DimensionsView.ID));
  }

  public SheetViewer viewer() {
    return viewer;
  }

  @Override
  public String perspective() {
    return ContourPerspective.ID;
  }

  @Override
  public void setFocus() {
    if (viewer != null) {
      viewer.getControl().setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return domain.getCommandStack().isDirty()
        || contour != null && (contour.isTyping() || isNew() && contour.drawing().size() > 1);
  }

  private boolean isNew() {
    return store == null && guard.file().isEmpty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!(isNew() ? saveAs() : save()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    saveAs();
  }

  private boolean saveAs() {
    Optional<Path> path =
        SaveAs.ask(getSite().getPage(), Phrase.of("Save the contour"), getPartName(), "icp");
    form().ifPresent(DimensionsView::commit);
    if (path.isEmpty() || !guard.saveAs(path.get())) {
      return false;
    }
    store = null;
    setInputWithNotify(new FileInput(path.get()));
    setPartName(getEditorInput().getName());
    firePropertyChange(PROP_DIRTY);
    return true;
  }

  private boolean save() {
    form().ifPresent(DimensionsView::commit);
    if (store == null) {
      return guard.save();
    }
    try {
      store.save(contour.drawing());
    } catch (IOException | GeometryException e) {
      Opener.complain(getSite().getPage(), e.getMessage());
      return false;
    }
    markSaved();
    return true;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == OpenContour.class ? type.cast(contour) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    domain.setActiveTool(null);
    super.dispose();
  }
}
