package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.swarf.text.Phrase;
import org.swarf.ui.files.FileActions;
import org.swarf.ui.files.FileFacts;
import org.swarf.ui.files.FolderContents;

/**
 * A folder and what is in it. While the view is narrow, the facts of the selected file stand below
 * the names; a wide one has them in columns, and a filter.
 */
public final class FilesView extends ViewPart {
  public static final String ID = "org.swarf.ui.files";
  private static final int WIDE = 520;

  private final FolderContents contents = new FolderContents(this::described);
  private Display display;
  private TreeViewer tree;
  private Text filter;
  private Label details;
  private FileActions actions;
  private Path folder;

  @Override
  public void createPartControl(Composite parent) {
    display = parent.getDisplay();
    actions = new FileActions(getSite().getPage());
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Phrase.of("Show only, such as *.h or flange"));
    GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).indent(4, 2).applyTo(filter);
    tree = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    details = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .indent(4, 0)
        .applyTo(details);
    tree.setUseHashlookup(true);
    tree.setContentProvider(contents);
    addColumns();
    addFilter();
    addMenu();
    parent.addListener(SWT.Resize, event -> arrange());
    tree.addSelectionChangedListener(event -> showDetails());
    tree.addOpenListener(
        event -> {
          for (Object item : tree.getStructuredSelection()) {
            if (Files.isDirectory((Path) item)) {
              tree.setExpandedState(item, !tree.getExpandedState(item));
            } else {
              Opener.open(getSite().getPage(), (Path) item);
            }
          }
        });
    tree.addDragSupport(
        DND.DROP_COPY,
        new Transfer[] {FileTransfer.getInstance()},
        new DragSourceAdapter() {
          @Override
          public void dragSetData(DragSourceEvent event) {
            event.data =
                tree.getStructuredSelection().stream().map(Object::toString).toArray(String[]::new);
          }
        });
    Opener.acceptDrops(tree.getTree(), getSite().getWorkbenchWindow());
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(
            new Action(Phrase.of("Up one folder"), Icons.descriptor("up")) {
              @Override
              public void run() {
                if (folder != null && folder.getParent() != null) {
                  showFolder(folder.getParent());
                }
              }
            });
    Listener refresh = event -> refresh();
    Shell shell = parent.getShell();
    shell.addListener(SWT.Activate, refresh);
    parent.addDisposeListener(event -> shell.removeListener(SWT.Activate, refresh));
    showFolder(Workstation.examples().orElse(Path.of("")).toAbsolutePath().normalize());
  }

  private void addColumns() {
    addColumn(FolderContents.Order.NAME, Phrase.of("Name"), path -> contents.facts(path).name());
    addColumn(FolderContents.Order.DESCRIPTION, Phrase.of("Description"), contents::description);
    addColumn(
        FolderContents.Order.SIZE, Phrase.of("Size"), path -> contents.facts(path).sizeText());
    addColumn(
        FolderContents.Order.DATE, Phrase.of("Changed"), path -> contents.facts(path).dateText());
    ColumnViewerToolTipSupport.enableFor(tree);
  }

  private void addColumn(FolderContents.Order order, String title, Function<Path, String> text) {
    TreeViewerColumn column =
        new TreeViewerColumn(tree, order == FolderContents.Order.SIZE ? SWT.RIGHT : SWT.LEFT);
    column.getColumn().setText(title);
    column
        .getColumn()
        .addListener(
            SWT.Selection,
            event -> {
              tree.getTree().setSortColumn(column.getColumn());
              tree.getTree().setSortDirection(contents.sortBy(order) ? SWT.DOWN : SWT.UP);
              tree.refresh();
            });
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object item) {
            return text.apply((Path) item);
          }

          @Override
          public Image getImage(Object item) {
            return order == FolderContents.Order.NAME
                ? Icons.get(contents.facts((Path) item).icon())
                : null;
          }

          @Override
          public String getToolTipText(Object item) {
            return contents.facts((Path) item).folder() ? null : about((Path) item).strip();
          }
        });
  }

  private String about(Path file) {
    FileFacts facts = contents.facts(file);
    return (contents.description(file) + "\n" + facts.dateText() + "   " + facts.sizeText())
        .replace("&", "&&");
  }

  private void arrange() {
    int width = filter.getParent().getClientArea().width;
    boolean wide = width >= WIDE;
    int name = wide ? width / 4 : Math.max(40, width - 4);
    int[] widths =
        wide
            ? new int[] {name, Math.max(80, width - name - 260), 90, 150}
            : new int[] {name, 0, 0, 0};
    for (int i = 0; i < widths.length; i++) {
      tree.getTree().getColumn(i).setWidth(widths[i]);
    }
    tree.getTree().setHeaderVisible(wide);
    if (!wide && !filter.getText().isEmpty()) {
      filter.setText("");
    }
    setShown(filter, wide);
    showDetails();
  }

  private static void setShown(org.eclipse.swt.widgets.Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  private void showDetails() {
    List<Path> chosen = selection();
    boolean shown =
        !tree.getTree().getHeaderVisible()
            && chosen.size() == 1
            && !contents.facts(chosen.get(0)).folder();
    details.setText(shown ? about(chosen.get(0)).strip().replaceFirst("^(.{44}).{2,}", "$1…") : "");
    setShown(details, shown);
    details.getParent().layout();
  }

  private void described(List<Path> files) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!details.isDisposed()) {
              tree.update(files.toArray(), null);
              showDetails();
            }
          });
    }
  }

  private void addFilter() {
    filter.addModifyListener(event -> tree.refresh());
    tree.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object parent, Object item) {
            return contents.matches((Path) item, filter.getText().strip());
          }
        });
  }

  private List<Path> selection() {
    return tree.getStructuredSelection().stream().map(Path.class::cast).toList();
  }

  private void addMenu() {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fillMenu);
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    tree.getTree()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL && !selection().isEmpty()) {
                actions.trash(selection());
              } else if (event.keyCode == SWT.F2 && selection().size() == 1) {
                actions.rename(selection().get(0)).ifPresent(this::showFile);
              }
            });
  }

  private void fillMenu(IMenuManager menu) {
    List<Path> chosen = selection();
    List<Path> files = chosen.stream().filter(Files::isRegularFile).toList();
    boolean locked =
        !files.isEmpty() && files.stream().allMatch(file -> FileFacts.of(file).locked());
    boolean one = chosen.size() == 1;
    menu.add(
        MenuEntry.of(
            Phrase.of("Open"),
            !chosen.isEmpty(),
            () -> chosen.forEach(path -> Opener.open(getSite().getPage(), path))));
    menu.add(new Separator());
    menu.add(
        MenuEntry.of(
            Phrase.of("Copy..."),
            one,
            () -> actions.copy(chosen.get(0)).ifPresent(this::showFile)));
    menu.add(
        MenuEntry.of(
            Phrase.of("Copy to a Folder..."),
            !chosen.isEmpty(),
            () -> actions.copyToFolder(chosen)));
    menu.add(
        MenuEntry.of(
            Phrase.of("Rename...") + "\tF2",
            one,
            () -> actions.rename(chosen.get(0)).ifPresent(this::showFile)));
    menu.add(
        MenuEntry.of(
            locked ? Phrase.of("Lift the Protection") : Phrase.of("Protect"),
            !files.isEmpty(),
            () -> actions.protect(files, !locked)));
    menu.add(new Separator());
    menu.add(
        MenuEntry.of(
            Phrase.of("Move to the Trash"), !chosen.isEmpty(), () -> actions.trash(chosen)));
    menu.add(
        MenuEntry.of(
            Phrase.of("Bring Back from the Trash"), actions.canRestore(), actions::restore));
    menu.add(new Separator());
    menu.add(
        MenuEntry.of(
            Phrase.of("New Folder..."),
            true,
            () -> actions.newFolder(currentFolder()).ifPresent(this::showFile)));
  }

  /** The selected folder, or that of the selected file, or the one that is shown. */
  public Path currentFolder() {
    return selection().stream()
        .findFirst()
        .map(path -> Files.isDirectory(path) ? path : path.getParent())
        .orElse(folder);
  }

  void refresh() {
    tree.refresh();
    showDetails();
  }

  public void showFolder(Path shown) {
    folder = shown;
    setContentDescription(Objects.toString(shown.getFileName(), shown.toString()));
    setTitleToolTip(shown.toString());
    tree.setInput(shown);
  }

  /** Selects a file, and goes to its folder if it lies elsewhere. */
  void showFile(Path file) {
    if (file.startsWith(folder)) {
      tree.refresh();
    } else {
      showFolder(file.getParent());
    }
    tree.setSelection(new StructuredSelection(file), true);
  }

  @Override
  public void setFocus() {
    tree.getTree().setFocus();
  }
}
