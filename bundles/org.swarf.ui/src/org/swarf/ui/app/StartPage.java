package org.swarf.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Ink;
import org.swarf.ui.Opener;
import org.swarf.ui.PlainPage;
import org.swarf.ui.Settings;
import org.swarf.ui.Theme;
import org.swarf.ui.Workstation;

/** The page that an empty window shows: ways to begin, the examples and recent files. */
public final class StartPage extends PlainPage {
  private static final String ID = "org.swarf.ui.start";
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?m)^(?:N?\\d+ +; *|\\[)([^\\]*\\r\\n]+)");

  private Composite page;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new FileInput(Path.of("Start")), ID, true, IWorkbenchPage.MATCH_ID);
    } catch (PartInitException e) {
      Opener.complain(page, Phrase.of("Cannot show the start page: {0}", e.getMessage()));
    }
  }

  @Override
  public String getTitleToolTip() {
    return "Start";
  }

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(28, 22).spacing(0, 6).applyTo(page);
    label("Swarf", 24, 0);
    label(Phrase.of("Write, check and draw programs for HEIDENHAIN mills and lathes."), 0, 0);
    label(Phrase.of("Begin"), 13, 16);
    command(Phrase.of("New milling program"), "newMill");
    command(Phrase.of("New turning program"), "newLathe");
    link(
        Phrase.of("New cycle program"),
        Phrase.of("Turning from forms, with no G code"),
        () -> execute("org.swarf.ui.cycles.new"));
    command(Phrase.of("Open a folder"), "openFolder");
    command(Phrase.of("Open a program"), "open");
    label(Phrase.of("Learn and teach"), 13, 16);
    link(
        Phrase.of("Manual"),
        Phrase.of("With a first part on the mill and on the lathe"),
        () -> execute("org.swarf.ui.manual.open"));
    classroom(
        Phrase.of("Exercises"),
        Phrase.of("Program a part from its drawing, and have it checked"),
        "exercises");
    classroom(
        Phrase.of("Lessons"), Phrase.of("Watch a program being entered, key by key"), "lessons");
    classroom(
        Phrase.of("Mill in manual mode"), Phrase.of("Jog, set a datum, measure a tool"), "mill");
    classroom(Phrase.of("Lathe in manual mode"), "", "lathe");
    files(Phrase.of("Examples"), examples(), StartPage::description);
    files(
        Phrase.of("Recent"),
        Settings.recentFiles(),
        file -> String.valueOf(file.getParent().getFileName()));
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
  }

  private void command(String text, String command) {
    link(text, "", () -> FileCommands.run(command, getSite().getPage()));
  }

  private void classroom(String text, String remark, String command) {
    link(text, remark, () -> execute("org.swarf.ui.classroom." + command));
  }

  private void execute(String command) {
    try {
      getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      Opener.complain(getSite().getPage(), e.getMessage());
    }
  }

  private static List<Path> examples() {
    try (Stream<Path> all =
        Workstation.examples().isEmpty()
            ? Stream.empty()
            : Files.walk(Workstation.examples().get())) {
      return all.filter(Files::isRegularFile)
          .filter(
              file ->
                  Workstation.station().isProgram(file)
                      || Conversion.extensionOf(file).matches("icp|dxf"))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String description(Path example) {
    String kind = Conversion.extensionOf(example);
    if (kind.matches("icp|dxf")) {
      return kind.equals("icp")
          ? Phrase.of("A contour for the ICP editor")
          : Phrase.of("A drawing to import");
    }
    try {
      return DESCRIPTION
          .matcher(TextFile.read(example).text())
          .results()
          .findFirst()
          .map(found -> found.group(1))
          .orElse("");
    } catch (IOException e) {
      return "";
    }
  }

  private void files(String title, List<Path> files, Function<Path, String> remark) {
    if (!files.isEmpty()) {
      label(title, 13, 16);
    }
    files.forEach(
        file ->
            link(
                file.getFileName().toString(),
                remark.apply(file),
                () -> Opener.open(getSite().getPage(), file)));
  }

  private void label(String text, int points, int above) {
    Label label = new Label(page, SWT.WRAP);
    label.setText(text);
    if (points > 0) {
      label.setFont(
          JFaceResources.managerFor(label)
              .create(
                  FontDescriptor.createFrom(label.getFont()).setHeight(points).setStyle(SWT.BOLD)));
    }
    GridDataFactory.fillDefaults().grab(true, false).indent(0, above).applyTo(label);
  }

  private void link(String text, String remark, Runnable action) {
    Link link = new Link(page, SWT.NONE);
    link.setText(("<a>" + text + "</a>   " + remark).replace("&", "&&"));
    link.addListener(SWT.Selection, event -> action.run());
    Theme.follow(link, () -> link.setLinkForeground(Ink.COMMAND.color()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(link);
  }

  @Override
  public void setFocus() {
    page.forceFocus();
  }
}
