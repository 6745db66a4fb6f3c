package org.swarf.ui.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.MachineSource;
import org.swarf.model.TextFile;
import org.swarf.tables.workshop.MachineForm;
import org.swarf.text.Phrase;
import org.swarf.ui.Opener;
import org.swarf.ui.RowTable;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;
import org.swarf.ui.files.FileActions;

/** Lets the user give a folder its own machine: a shipped one, one of its files, or none. */
final class MachineChooser extends Dialog {
  /** A machine on offer. The text of a built-in one is empty. */
  private record Offer(String name, Control control, String detail, String text) {}

  private final IWorkbenchPage page;
  private final Path folder;
  private final List<Offer> offers = new ArrayList<>();
  private RowTable<Offer> list;

  /** The first offers are of a family. */
  MachineChooser(IWorkbenchPage page, Path folder, Control.Family first) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.folder = folder;
    List<Control> controls = Workstation.station().controls();
    List<MachineSource> sources =
        new ArrayList<>(MachineSource.SHIPPED.stream().map(MachineSource::shipped).toList());
    sources.addAll(Work.get(Phrase.of("Reading"), this::filesInFolder).orElse(List.of()));
    for (MachineSource source : sources) {
      MachineForm form = new MachineForm(source, controls);
      String file = source.path().getFileName().toString();
      if (form.problem().isEmpty()) {
        offers.add(
            new Offer(
                source.value("name").isEmpty() ? file : source.value("name"),
                form.control(),
                file,
                source.text()));
      }
    }
    for (Control.Family family : Control.Family.values()) {
      controls.stream()
          .filter(control -> control.family() == family)
          .findFirst()
          .ifPresent(
              control ->
                  offers.add(
                      new Offer(
                          family == Control.Family.MILL
                              ? Phrase.of("No mill of its own")
                              : Phrase.of("No lathe of its own"),
                          control,
                          Phrase.of("built in"),
                          "")));
    }
    offers.sort(Comparator.comparing(offer -> offer.control().family() != first));
  }

  private List<MachineSource> filesInFolder() throws IOException {
    List<MachineSource> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(
                  each ->
                      each.getFileName().toString().matches("(?i)(?!swarf-).*\\.machine")
                          && Files.isRegularFile(each))
              .sorted()
              .toList()) {
        sources.add(new MachineSource(file, TextFile.read(file).text()));
      }
    }
    return sources;
  }

  @Override
  protected Composite createDialogArea(Composite parent) {
    getShell().setText(Phrase.of("The Folder's Machine"));
    Composite area = (Composite) super.createDialogArea(parent);
    Label about = new Label(area, SWT.WRAP);
    about.setText(
        Phrase.of(
                "The programs in {0} will run on a copy of this machine, which you can then adjust"
                    + " to yours.",
                folder)
            .replace("&", "&&"));
    GridDataFactory.fillDefaults().hint(700, SWT.DEFAULT).applyTo(about);
    list =
        new RowTable<>(
            area,
            (offer, item) ->
                item.setText(
                    new String[] {
                      offer.name(),
                      offer.text().isEmpty() ? "" : offer.control().title(),
                      offer.detail()
                    }),
            offer -> {});
    list.addColumn(Phrase.of("Machine"), 390);
    list.addColumn(Phrase.of("Control"), 160);
    list.addColumn(Phrase.of("Source"), 140);
    list.show(offers);
    list.table().setSelection(0);
    list.table().addListener(SWT.DefaultSelection, event -> okPressed());
    GridDataFactory.fillDefaults().grab(true, true).hint(700, 260).applyTo(list.table());
    return area;
  }

  @Override
  protected void okPressed() {
    // Enter in the list both chooses the row and presses the default button.
    if (list.table().isDisposed()) {
      return;
    }
    Optional<Offer> chosen = list.selected();
    super.okPressed();
    chosen.ifPresent(offer -> install(page, folder, offer.control().family(), offer.text()));
  }

  /** Makes a text a folder's machine and opens it. The machine before it goes to the trash. */
  static void install(IWorkbenchPage page, Path folder, Control.Family family, String text) {
    Path file =
        FileLookup.in(folder, MachineSource.folderFile(family))
            .orElse(folder.resolve(MachineSource.folderFile(family)));
    if (Files.exists(file) && !new FileActions(page).trash(List.of(file))) {
      return;
    }
    if (!text.isEmpty()) {
      Work.get(
              Phrase.of("Saving"),
              () -> {
                TextFile.create(file, text);
                return file;
              })
          .ifPresent(written -> Opener.open(page, written));
    }
    Opener.filesChanged(page);
  }
}
