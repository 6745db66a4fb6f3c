package org.swarf.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.Job;
import org.swarf.control.Options;
import org.swarf.model.PlainMove;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.model.program.Command;
import org.swarf.model.program.FileCommand;
import org.swarf.model.program.Statement;
import org.swarf.model.program.TextLiteral;
import org.swarf.station.Station;

/**
 * Finds the programs and tables that a program names, and those that they name. The text is read,
 * so a call counts even in a branch that a run does not reach.
 */
final class Companions {
  private static final List<String> EXTENSIONS =
      List.of(".h", ".i", ".ncs", ".d", ".pnt", ".tab", ".a");

  private final Station station;
  private final Options options;
  private final Path home;
  private final Path root;
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> found = new ArrayList<>();
  private boolean rooted;

  /** Nothing is taken from outside the folder of the first program and the root. */
  Companions(Station station, Options options, Path first) {
    this.station = station;
    this.options = options;
    home = first.toAbsolutePath().normalize().getParent();
    root = options.root() == null ? home : options.root().toAbsolutePath().normalize();
  }

  /** Each file after those that it names. */
  List<Path> files() {
    return found;
  }

  /** Whether a name counts from the control's root. */
  boolean isRooted() {
    return rooted;
  }

  /** Where a file lies, from the root or else from the first program's folder. */
  Path placeOf(Path file) {
    return (file.startsWith(root) ? root : file.startsWith(home) ? home : file.getParent())
        .relativize(file);
  }

  void add(Path given) throws IOException {
    Path file = given.toAbsolutePath().normalize();
    if (!seen.add(file)) {
      return;
    }
    Optional<List<Job>> pallet = station.jobsIn(file, options);
    for (Job job : pallet.orElse(List.of())) {
      add(job.path());
      if (job.options().pallet().datumTable() != null) {
        add(job.options().pallet().datumTable());
      }
    }
    if (pallet.isEmpty() && station.isProgram(file)) {
      for (Path named : namedBy(file)) {
        add(named);
      }
    }
    found.add(file);
  }

  private List<Path> namedBy(Path file) throws IOException {
    String text = TextFile.read(file).text();
    Control control = station.controlFor(file, text, options);
    Program program = new Program("", text, control.language());
    List<Path> named = new ArrayList<>();
    PlainMove plain = new PlainMove();
    for (int block = 0; block < program.size(); block++) {
      if (!program.scan(block, plain)) {
        for (Statement statement : program.parse(block).model().getStatements()) {
          namesIn(statement)
              .forEach(name -> find(name, file, statement, control).ifPresent(named::add));
        }
      }
    }
    return named;
  }

  private static List<String> namesIn(Statement statement) {
    if (statement instanceof FileCommand command) {
      // A second name is that of a file to print into.
      return command.getPaths().stream()
          .limit(1)
          .flatMap(
              path -> path instanceof TextLiteral name ? Stream.of(name.getText()) : Stream.empty())
          .toList();
    }
    List<String> names = new ArrayList<>();
    if (statement instanceof Command command
        && command.getName().matches("CYCL DEF|G39|.*CONTOUR.*")) {
      statement
          .eAllContents()
          .forEachRemaining(
              node -> {
                if (node instanceof TextLiteral name) {
                  names.add(name.getText());
                }
              });
    }
    return names;
  }

  private Optional<Path> find(String name, Path caller, Statement statement, Control control) {
    String command = ((Command) statement).getName();
    Stream<String> extensions =
        control.family() == Control.Family.LATHE
            ? Stream.of(".ncs")
            : command.matches("SEL TABLE|%:TAB:")
                ? Stream.of(".d")
                : command.matches("SEL PATTERN|%:PAT:") ? Stream.of(".pnt") : EXTENSIONS.stream();
    List<Path> bases =
        FileLookup.isRooted(name)
            ? List.of(root)
            : control.family() == Control.Family.LATHE
                ? List.of(home, root)
                : List.of(caller.getParent());
    Optional<Path> file =
        extensions
            .flatMap(
                extension ->
                    bases.stream()
                        .flatMap(base -> FileLookup.below(base, name.strip(), extension).stream()))
            .map(Path::normalize)
            .filter(one -> FileLookup.isWithin(one, home, root))
            .findFirst();
    rooted |= file.isPresent() && FileLookup.isRooted(name);
    return file;
  }
}
