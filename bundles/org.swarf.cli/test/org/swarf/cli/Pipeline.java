package org.swarf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.assist.Completion;
import org.swarf.assist.Draft;
import org.swarf.assist.Fixes;
import org.swarf.assist.Folds;
import org.swarf.assist.Formatter;
import org.swarf.assist.Hover;
import org.swarf.catalog.Entry;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.control.Control;
import org.swarf.control.DinSource;
import org.swarf.control.Options;
import org.swarf.dialog.Dialog;
import org.swarf.engine.Move;
import org.swarf.engine.Toolpath;
import org.swarf.model.PlainMove;
import org.swarf.model.Problem;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.station.Simulation;
import org.swarf.tables.Checks;
import org.swarf.tables.Table;

/**
 * Takes any bytes, as one kind of file, through everything that reads such a file. Whatever they
 * are, nothing may be thrown, no result may be NaN, and a long run must stop when it is cancelled.
 */
final class Pipeline extends Terminal {
  static final Path HOME = Path.of(System.getProperty("swarf.home"));
  static final Path SAMPLES = HOME.resolve("bundles/org.swarf.cli/test/org/swarf/cli/fuzz");

  private static final Pattern LEAK = Pattern.compile("\\bNaN\\b|Infinity|java\\.\\w+\\.\\w");
  private static final long PATIENCE_NANOS = 400_000_000;
  private static final int LOOP_LIMIT = 300;
  private static final double CELL = 4;

  private final FileKind kind;
  private final Path folder;
  private final TemplateContexts contexts;

  /** Fills a folder with the files that the kind's commands need. */
  Pipeline(FileKind kind, Path folder) throws IOException {
    this.kind = kind;
    this.folder = folder;
    contexts = TemplateContexts.writtenTo(folder);
    try (Stream<Path> samples = Files.list(SAMPLES)) {
      for (Path sample : samples.filter(Files::isRegularFile).toList()) {
        Files.copy(
            sample, folder.resolve(sample.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Sound files of the kind: the sample, the examples, and each of the catalog's templates. */
  List<String> seeds() throws IOException {
    List<String> seeds = new ArrayList<>();
    String extension = kind.fileName.substring(kind.fileName.lastIndexOf('.'));
    if (kind.isProgram()) {
      Control control =
          STATION.controlFor(
              Path.of(kind.fileName), kind == FileKind.ISO ? "%T G71 *" : "", options());
      for (Entry entry : control.catalog().entries()) {
        if (!entry.template().isEmpty()) {
          seeds.add(contexts.of(kind.dialect, entry).text());
        }
      }
    } else if (kind == FileKind.BLOCKS) {
      controls().stream()
          .flatMap(control -> control.catalog().entries().stream())
          .map(Entry::template)
          .filter(template -> !template.isEmpty() && template.length() < 200)
          .distinct()
          .forEach(seeds::add);
    } else if (!kind.commands.isEmpty()) {
      seeds.add(Files.readString(folder.resolve(kind.fileName)));
    }
    try (Stream<Path> all =
        Stream.concat(
            Files.walk(HOME.resolve("examples")),
            Files.walk(HOME.resolve("bundles/org.swarf.classroom/src")))) {
      for (Path file : all.filter(one -> one.toString().endsWith(extension)).sorted().toList()) {
        seeds.add(TextFile.read(file).text());
      }
    }
    return seeds;
  }

  private Options options() {
    return new Options(kind.control(), null, null, null, false, LOOP_LIMIT);
  }

  void run(byte[] bytes) throws IOException {
    TextFile file = TextFile.decode(bytes);
    require(Arrays.equals(bytes, file.encode(file.text())), "saving changes the bytes");
    Path path = folder.resolve(kind.fileName);
    if (kind.isProgram()) {
      List<Problem> problems = simulate(path, file.text());
      problems.forEach(problem -> requireNoLeak(problem.message(), file.text()));
      edit(new Draft(STATION, path, file.text(), options()), problems);
      return;
    }
    openInItsEditor(file.text());
    for (String command : kind.commands) {
      Files.write(path, bytes);
      int status = command(command);
      require(status == 0 || !(out + err).isBlank(), "status " + status + " has no message");
      requireNoLeak(out + err, file.text());
    }
  }

  private static List<Control> controls() {
    List<Control> all = new ArrayList<>(STATION.controls());
    all.add(STATION.controlFor(Path.of("T.i"), "%T G71 *", Options.DEFAULT));
    return all.stream().filter(control -> !(control instanceof DinSource)).toList();
  }

  private static void scan(Program program) {
    for (int block = 0; block < program.size(); block++) {
      String text = program.text(block);
      int covered =
          program.language().tokens(text).stream()
              .mapToInt(token -> token.end() - token.start())
              .sum();
      require(covered == text.length(), "the tokens do not cover the block");
      boolean sound = program.parse(block).flaw().isEmpty();
      require(!program.scan(block, new PlainMove()) || sound, "a faulty block scans as plain");
    }
  }

  /** What no command does with a file. */
  private void openInItsEditor(String text) {
    try {
      switch (kind) {
        case BLOCKS ->
            controls().forEach(control -> scan(new Program("", text, control.language())));
        case LESSON -> replay(Lesson.parse(kind.fileName, text));
        case EXERCISE -> Exercise.parse(kind.fileName, text);
        case TOOL_TABLE, DATUM_TABLE, POINT_TABLE, FREE_TABLE, PALLET_TABLE, LATHE_TOOLS -> {
          Table table = Table.read(kind.fileName, text);
          require(table.text().equals(text), "the table's editor changes the text");
          new Checks(table).all();
        }
        default -> {}
      }
    } catch (IOException refusal) {
      requireNoLeak(refusal.getMessage(), text);
    }
  }

  private static void replay(Lesson lesson) {
    Control control =
        STATION.controlFor(Path.of(lesson.program()), lesson.start(), Options.DEFAULT);
    Dialog dialog = new Dialog(control, lesson.start(), lesson.start().indexOf('\n') + 1);
    lesson.steps().forEach(step -> step.keys().forEach(dialog::press));
  }

  int command(String command) {
    return call(
        Stream.of(command.replace("{}", kind.fileName).split(" "))
            .map(word -> word.contains(".") ? folder.resolve(word) : word));
  }

  private List<Problem> simulate(Path path, String text) throws IOException {
    long end = System.nanoTime() + PATIENCE_NANOS;
    BooleanSupplier cancelled = () -> System.nanoTime() > end;
    Toolpath toolpath = new Toolpath();
    try {
      Outcome run = STATION.run(path, text, options(), toolpath.and(Pipeline::check), cancelled);
      if (run.problems().stream().anyMatch(problem -> problem.code().equals("syntax"))) {
        // Most of what a fuzzer makes ends here, and cutting its sound blocks would be no news.
        return run.problems();
      }
      Simulation.Settings settings = new Simulation.Settings(CELL, List.of(), null, false);
      Outcome outcome = new Simulation(run, toolpath, settings, done -> {}, cancelled).outcome();
      requireNoLeak(String.valueOf(outcome.totals().total()), "");
      return outcome.problems();
    } catch (CancellationException e) {
      return List.of();
    }
  }

  private static void check(Move move) {
    require(Double.isFinite(move.to().length() + move.length()), "a move is not finite");
  }

  private static void edit(Draft draft, List<Problem> problems) {
    Folds.of(draft);
    draft.rewrite(Formatter.edits(draft)).text();
    int cursor = Math.floorMod(draft.text().hashCode(), draft.text().length() + 1);
    Hover.at(draft, cursor);
    Completion.at(draft, cursor);
    problems.stream()
        .filter(problem -> problem.file().isEmpty())
        .limit(2)
        .forEach(problem -> Fixes.of(draft, problem.code(), problem.line()));
  }

  private static void requireNoLeak(String said, String input) {
    if (LEAK.matcher(said).find() && !LEAK.matcher(input).find()) {
      throw new AssertionError("says: " + said);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
