package org.swarf.lathe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.control.ContourBlocks;
import org.swarf.control.Control;
import org.swarf.control.DinSource;
import org.swarf.control.Machine;
import org.swarf.control.Run;
import org.swarf.control.Settings;
import org.swarf.control.ToolCrib;
import org.swarf.control.ToolFiles;
import org.swarf.control.Watch;
import org.swarf.geometry.GeometryException;
import org.swarf.model.Fault;
import org.swarf.model.Language;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleLines;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.din.Shop;
import org.swarf.teach.din.Translation;
import org.swarf.text.Phrase;

/** The MANUALplus 4110 as it reads a cycle program: it runs the DIN blocks that the cycles make. */
final class TeachIn implements Control, ToolCrib, DinSource {
  private static final Language LINES = new CycleLines();

  private record Translated(CycleProgram program, Translation din, List<Place> places) {}

  private final LatheControl lathe;

  TeachIn(LatheControl lathe) {
    this.lathe = lathe;
  }

  @Override
  public String id() {
    return lathe.id();
  }

  @Override
  public String title() {
    return lathe.title();
  }

  @Override
  public Family family() {
    return Family.LATHE;
  }

  @Override
  public Language language() {
    return LINES;
  }

  @Override
  public int recognise(String fileName, String head) {
    return lathe.recognise(fileName, head);
  }

  @Override
  public Machine builtInMachine() {
    return lathe.builtInMachine();
  }

  @Override
  public String toolFile() {
    return lathe.toolFile();
  }

  @Override
  public List<Map<String, String>> toolRows(String text) throws IOException {
    return lathe.toolRows(text);
  }

  @Override
  public ContourBlocks contourAt(Program program, int block) throws GeometryException {
    throw new GeometryException(
        Phrase.of("A cycle's contour is a file of its own. Open it from the cycle's form."));
  }

  @Override
  public void run(Run run, Watch watch) throws IOException {
    Optional<Translated> translated = translate(run);
    if (translated.isEmpty()) {
      return;
    }
    List<Translation.Block> blocks = translated.get().din().blocks();
    String text = blocks.stream().map(block -> block.text() + "\n").collect(Collectors.joining());
    Place last = new Place(run.program(), Math.max(0, run.program().size() - 1));
    Language din =
        new Generated(
            lathe.language(),
            block ->
                block < blocks.size()
                    ? translated.get().places().get(blocks.get(block).cycle())
                    : last);
    Lathe machine =
        new Lathe(
            run, new Program("", text + "END\n", din), lathe.language(), catalog(), watch, false);
    if (machine.isInch()) {
      blocks.stream()
          .filter(block -> block.text().startsWith("L\""))
          .forEach(
              call ->
                  run.unsupported(
                      translated.get().places().get(call.cycle()),
                      Phrase.of("A macro in inches"),
                      Phrase.of("It runs as if its values were millimetres.")));
    }
    machine.setInch(false);
    machine.interpreter.run();
  }

  @Override
  public Optional<String> asDin(Run run, String name) throws IOException {
    if (new Settings(catalog(), run.machine()).text("units").equals("inch")) {
      run.error(
          new Place(run.program(), 0),
          "inch-machine",
          Phrase.of(
              "The machine reads DIN programs in inches, and cycles convert to millimetres only."));
      return Optional.empty();
    }
    return translate(run)
        .filter(all -> all.din().isWhole())
        .map(all -> all.din().text(all.program(), name));
  }

  private Optional<Translated> translate(Run run) throws IOException {
    Program file = run.program();
    String text =
        IntStream.range(0, file.size()).mapToObj(file::text).collect(Collectors.joining("\n"));
    CycleProgram program;
    try {
      program = CycleFile.parse(text);
    } catch (IOException e) {
      run.stop(Fault.error("syntax", e.getMessage()), new Place(file, 0));
      return Optional.empty();
    }
    Program joined = new Program("", text, LINES);
    List<Place> places =
        IntStream.of(CycleFile.offsets(text))
            .mapToObj(at -> new Place(file, joined.blockAtOffset(at)))
            .toList();
    Translation din = Translation.of(program, shop(run));
    din.notes()
        .forEach(
            note ->
                run.report(places.get(note.cycle()), note.severity(), note.code(), note.message()));
    if (!din.isWhole()) {
      run.leaveIncomplete();
    }
    return Optional.of(new Translated(program, din, places));
  }

  private Shop shop(Run run) throws IOException {
    Optional<ToolList> tools = ToolFiles.load(run, toolFile(), ToolList::new);
    Settings settings = new Settings(catalog(), run.machine());
    return new Shop() {
      @Override
      public Optional<Tool> tool(int number) {
        return tools
            .flatMap(list -> list.find(number))
            .map(
                tool ->
                    new Tool(
                        LatheTool.towards(tool.orientation()),
                        tool.driven(),
                        tool.diameter(),
                        tool.cutting().rotation(),
                        tool.cutting().speed(),
                        tool.cutting().constantSpeed(),
                        tool.cutting().feed()));
      }

      @Override
      public double clearance(boolean inside) {
        return settings.number(inside ? "clearance.part.inside" : "clearance.part.outside");
      }

      @Override
      public Optional<Path> file(String name) {
        return Subprograms.beside(run, name);
      }
    };
  }
}
