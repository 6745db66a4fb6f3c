package org.swarf.ui.cycles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.swarf.model.Severity;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Group;
import org.swarf.teach.Kind;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Icons;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Theme;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.guard.FileGuard;
import org.swarf.ui.simulation.Player;

/** The editor of a teach-in program. */
public final class CycleEditor extends EditorPart implements Perspectives.Owner, FileGuard.Content {
  /** Below this width, as beside a running simulation, the list stands alone. */
  private static final int NARROW = 460;

  private final FileGuard guard = new FileGuard(this, this);
  private OpenCycles cycles;
  private CycleSource source;
  private OpenProgram program;
  private CycleProgram saved;
  private CycleProgram running;
  private CycleTable list;
  private CycleForm form;
  private Text description;
  private Menu kinds;
  private Button add;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  private Path path() {
    return FileInput.pathOf(getEditorInput());
  }

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    try {
      saved = CycleFile.parse(guard.read(path()));
    } catch (IOException e) {
      Display.getCurrent()
          .asyncExec(
              () -> {
                page.closeEditor(this, false);
                Opener.complain(page, getPartName() + ": " + e.getMessage());
              });
      return;
    }
    running = saved;
    cycles = new OpenCycles(saved);
    source = new CycleSource(cycles, this::path, this::showList);
    program = new OpenProgram(source);
    createWidgets(guard.frame(parent));
    new EditCommands(getSite(), cycles).install(list.table());
    program.addListener(this::showList);
    cycles.listen(this::refresh);
    Theme.follow(parent, this::refresh);
    followWindow(parent);
  }

  private void createWidgets(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    for (Step step : Step.values()) {
      Button button = new Button(bar, SWT.PUSH);
      button.setText(step.label());
      button.setToolTipText(step.help());
      button.addListener(SWT.Selection, event -> take(step));
    }
    add = (Button) bar.getChildren()[0];
    createKinds();
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    Composite left = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
    description = new Text(left, SWT.BORDER);
    description.setMessage(Phrase.of("Description of the program"));
    description.addListener(SWT.Modify, event -> cycles.describe(description.getText()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(description);
    list = new CycleTable(left, cycles);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(list.table());
    list.table().addListener(SWT.DefaultSelection, event -> form.begin());
    list.table()
        .addListener(
            SWT.KeyDown,
            event ->
                Step.of(event)
                    .ifPresent(
                        step -> {
                          event.doit = false;
                          take(step);
                        }));
    form =
        new CycleForm(
            halves,
            cycles,
            new Neighbours(getSite().getPage(), program, source),
            role -> {
              source.focusOn(role);
              program.ask(Optional.empty());
            });
    halves.setWeights(48, 52);
    halves.addListener(
        SWT.Resize, event -> halves.setMaximizedControl(halves.getSize().x < NARROW ? left : null));
  }

  private void createKinds() {
    kinds = new Menu(add);
    add.setMenu(kinds);
    for (Group group : Group.values()) {
      Menu menu = kinds;
      if (group.kinds().size() > 1) {
        MenuItem item = new MenuItem(kinds, SWT.CASCADE);
        item.setText(group.title());
        menu = new Menu(item);
        item.setMenu(menu);
      }
      for (Kind kind : group.kinds()) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(kind.title());
        item.addListener(
            SWT.Selection,
            event -> {
              cycles.insert(List.of(cycles.program().proposal(kind, cycles.to())));
              form.begin();
            });
      }
    }
  }

  /** A contour or the tools may have been changed in another editor meanwhile. */
  private void followWindow(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part.getPart(false) == CycleEditor.this) {
              program.changed();
              form.rebuild();
            }
          }
        };
    // This editor's own perspective stands in for that of programs.
    IPerspectiveListener perspectives =
        new PerspectiveAdapter() {
          @Override
          public void perspectiveActivated(
              IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
            Display.getCurrent()
                .asyncExec(
                    () -> {
                      if (page.getActiveEditor() == CycleEditor.this
                          && ProgramPerspective.ID.equals(page.getPerspective().getId())) {
                        page.setPerspective(
                            PlatformUI.getWorkbench()
                                .getPerspectiveRegistry()
                                .findPerspectiveWithId(perspective()));
                      }
                    });
          }
        };
    page.addPartListener(parts);
    page.getWorkbenchWindow().addPerspectiveListener(perspectives);
    parent.addDisposeListener(
        event -> {
          page.removePartListener(parts);
          page.getWorkbenchWindow().removePerspectiveListener(perspectives);
          program.close();
        });
  }

  void take(Step step) {
    IWorkbenchPage page = getSite().getPage();
    switch (step) {
      case ADD -> {
        kinds.setLocation(add.toDisplay(0, add.getSize().y));
        kinds.setVisible(true);
      }
      case COPY ->
          cycles.insert(cycles.selection().stream().map(one -> one.named(one.name())).toList());
      case DELETE -> cycles.delete();
      case UP -> cycles.move(-1);
      case DOWN -> cycles.move(1);
      case PLAY -> Player.of(page).playSelection();
      case CONVERT ->
          SaveAs.ask(page, Phrase.of("Convert to DIN"), getPartName(), "nc")
              .ifPresent(to -> CycleCommands.convert(page, program, to));
    }
  }

  private void refresh() {
    if (running != cycles.program()) {
      running = cycles.program();
      program.changed();
      firePropertyChange(PROP_DIRTY);
    }
    if (!description.getText().equals(running.description())) {
      description.setText(running.description());
    }
    showList();
    form.show();
    program.selectLines(source.lineOf(cycles.from()), source.lineOf(Math.max(0, cycles.to() - 1)));
  }

  private void showList() {
    Map<Integer, Severity> worst = new HashMap<>();
    program.analysis().filter(analysis -> program.isCurrent()).stream()
        .flatMap(analysis -> analysis.outcome().problems().stream())
        .filter(problem -> problem.file().isEmpty())
        .forEach(
            problem ->
                worst.merge(
                    source.cycleAt(problem.line()),
                    problem.severity(),
                    (one, other) -> one == Severity.ERROR ? one : other));
    list.show(
        i ->
            source.hasBreakpoint(cycles.program().cycles().get(i))
                ? Icons.get("breakpoint")
                : worst.containsKey(i) ? Icons.of(worst.get(i)) : Icons.get("cycle"));
  }

  public OpenCycles cycles() {
    return cycles;
  }

  @Override
  public String text() {
    return source.text();
  }

  @Override
  public void show(String text) throws IOException {
    cycles.replace(CycleFile.parse(text));
  }

  @Override
  public void markSaved() {
    saved = cycles.program();
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public boolean isDirty() {
    return cycles != null && !cycles.program().equals(saved);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    guard.save(monitor);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    SaveAs.ask(
            getSite().getPage(),
            Phrase.of("Save the cycle program"),
            getPartName(),
            CycleFile.EXTENSION)
        .filter(guard::saveAs)
        .ifPresent(
            path -> {
              setInputWithNotify(new FileInput(path));
              setPartName(getEditorInput().getName());
              program.changed();
            });
  }

  @Override
  public String perspective() {
    return CyclePerspective.ID;
  }

  @Override
  public void setFocus() {
    if (list != null) {
      list.table().setFocus();
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == OpenProgram.class ? type.cast(program) : super.getAdapter(type);
  }
}
