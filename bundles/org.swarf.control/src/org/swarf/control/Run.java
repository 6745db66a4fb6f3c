package org.swarf.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.swarf.engine.Blank;
import org.swarf.engine.Move;
import org.swarf.engine.MoveSink;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.model.Limits;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.PlainMove;
import org.swarf.model.Problems;
import org.swarf.model.Program;
import org.swarf.model.Severity;
import org.swarf.stock.Obstacle;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/** One run of one program: what the interpreter is given, and what it reports to. */
public final class Run {
  private static final int CANCEL_CHECK_MASK = 0xfff;
  private static final int ECHO_BLOCKS = 3;
  private static final int MOST_PRINTED = 10_000;

  private final Program program;
  private final Path path;
  private final Options options;
  private final Machine machine;
  private final MoveSink sink;
  private final BooleanSupplier cancelled;
  private final Loops loops;
  private final Problems problems = new Problems();
  private final Set<List<Object>> reported = new HashSet<>();
  private final Map<Integer, FreeSection> freeSections = new TreeMap<>();
  private final NavigableMap<Long, Workplace.Mount> mounts = new TreeMap<>();
  private final List<Obstacle> clamps = new ArrayList<>();
  private final Map<String, Program> programs = new HashMap<>();
  private final List<String> printed = new ArrayList<>();
  private List<Segment> finished = List.of();
  private long firstUncertain = -1;
  private Blank blank;
  private long budget;
  private long steps;
  private long moves;
  private long passedOverAt;
  private long firstDoubtful = -1;
  private boolean incomplete;

  public Run(
      Program program,
      Path path,
      Options options,
      Machine machine,
      MoveSink sink,
      BooleanSupplier cancelled) {
    this.program = program;
    this.path = path;
    this.options = options;
    this.machine = machine;
    this.sink = sink;
    this.cancelled = cancelled;
    budget = options.loopLimit();
    loops = new Loops(budget);
    programs.put(program.file(), program);
  }

  public Program program() {
    return program;
  }

  /** The main program's file, which need not exist yet. */
  public Path path() {
    return path;
  }

  /** The folder of a file, as the user spelt it. */
  public static Path folderOf(Path file) {
    return file.getParent() == null ? Path.of("") : file.getParent();
  }

  public Options options() {
    return options;
  }

  public Machine machine() {
    return machine;
  }

  public Loops loops() {
    return loops;
  }

  public Problems problems() {
    return problems;
  }

  public Optional<Blank> blank() {
    return Optional.ofNullable(blank);
  }

  public void setBlank(Blank value) {
    blank = value;
  }

  /** Notes the tool that makes the moves from now on. */
  public void mount(Tool tool, Vec3 axis) {
    mounts.put(moves, new Workplace.Mount(tool, axis));
  }

  /** Notes the part that a lathe program says it will make, as an outline in Z and radius. */
  public void setFinished(List<Segment> outline) {
    finished = List.copyOf(outline);
  }

  /** Keeps a line that the program prints. It goes to the console, never to a file. */
  public void print(String line) {
    if (printed.size() < MOST_PRINTED) {
      printed.add(line);
    } else if (printed.size() == MOST_PRINTED) {
      printed.add(Phrase.of("(Lines after the first {0} are left out.)", MOST_PRINTED));
    }
  }

  public List<String> printed() {
    return List.copyOf(printed);
  }

  public void addClamp(Obstacle clamp) {
    clamps.add(clamp);
  }

  public Workplace workplace() {
    return new Workplace(
        path,
        machine,
        Collections.unmodifiableNavigableMap(mounts),
        List.copyOf(clamps),
        finished,
        Map.copyOf(programs),
        firstUncertain < 0 ? OptionalLong.empty() : OptionalLong.of(firstUncertain));
  }

  /** The FK sections that the run has met in the main program, in their order there. */
  public List<FreeSection> freeSections() {
    return List.copyOf(freeSections.values());
  }

  /** Keeps the first pass through a section, and notes if a later one comes out differently. */
  public void record(FreeSection section) {
    freeSections.merge(
        section.firstBlock(),
        section,
        (first, later) ->
            first.solution().elements().equals(later.solution().elements())
                ? first
                : first.varying());
  }

  public void emit(Move move) {
    poll(++moves);
    sink.add(move);
  }

  /** Reports the flaws of all of a program's blocks, and hands each parsed block to a reader. */
  public void survey(Program surveyed, BiConsumer<Place, ParsedBlock> reader) {
    if (surveyed.size() > Limits.BLOCKS) {
      throw Fault.error(
              "limit",
              Phrase.of(
                  "The program has {0} blocks; the limit is {1}.", surveyed.size(), Limits.BLOCKS))
          .at(new Place(surveyed, Limits.BLOCKS));
    }
    programs.putIfAbsent(surveyed.file(), surveyed);
    budget += surveyed.size();
    PlainMove plain = new PlainMove();
    Preface preface = new Preface(surveyed);
    for (int i = 0; i < surveyed.size(); i++) {
      poll(i);
      if (!surveyed.scan(i, plain)) {
        Place place = new Place(surveyed, i);
        ParsedBlock block = surveyed.parse(i);
        block.flaw().flatMap(flaw -> preface.problem(place, flaw)).ifPresent(problems::add);
        reader.accept(place, block);
      }
    }
  }

  /** Counts a block that is about to run, to end an endless loop. */
  public void step() {
    poll(++steps);
    if (steps > budget) {
      throw Fault.error(
          "endless-loop",
          Phrase.of(
              "The program is still running after {0} blocks, and seems to loop without end."
                  + " Check the conditions of its jumps.",
              budget));
    }
  }

  private void poll(long count) {
    if ((count & CANCEL_CHECK_MASK) == 0
        && (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted())) {
      throw new CancellationException();
    }
  }

  public void warn(Place place, String code, String message) {
    report(place, Severity.WARNING, code, message);
  }

  /** Warns at the first place only, however many blocks share the cause. */
  public void warnOnce(String cause, Place place, String code, String message) {
    if (reported.add(List.of(code, cause))) {
      warn(place, code, message);
    }
  }

  /** The same for a cause that every block may have, so that its message is worded only once. */
  public void warnOnce(String cause, Place place, String code, Supplier<String> message) {
    if (reported.add(List.of(code, cause))) {
      warn(place, code, message.get());
    }
  }

  /** An error after which the simulation can go on, though the control would not. */
  public void error(Place place, String code, String message) {
    report(place, Severity.ERROR, code, message);
  }

  /** Says that something is not simulated, and what follows from that. */
  public void unsupported(Place place, String what, String consequence) {
    report(
        place,
        Severity.UNSUPPORTED,
        "not-simulated",
        Phrase.of("{0} is not simulated. {1}", what, consequence));
  }

  /** As {@link #unsupported}, at the first place only. */
  public void unsupportedOnce(String cause, Place place, String what, String consequence) {
    if (reported.add(List.of(cause))) {
      unsupported(place, what, consequence);
    }
  }

  public void report(Place place, Severity severity, String code, String message) {
    if (severity == Severity.UNSUPPORTED && firstUncertain < 0) {
      firstUncertain = moves;
    }
    if (reported.add(List.of(place, code)) && !isEcho(code)) {
      problems.add(place.problem(severity, code, message));
    }
  }

  /**
   * Notes that a faulty block was passed over, so that later moves may start from a wrong place.
   */
  public void passOver() {
    firstDoubtful = firstDoubtful < 0 ? moves : firstDoubtful;
    firstUncertain = firstUncertain < 0 ? moves : firstUncertain;
    passedOverAt = steps;
  }

  /** Whether a fault is likely only to echo a block that was passed over, and so is no news. */
  public boolean isEcho(String code) {
    return firstDoubtful >= 0
        && (code.matches("no-(feed|cycle|centre)")
            || steps - passedOverAt <= ECHO_BLOCKS
                && code.matches(
                    "(arc|corner|compensation|approach|departure|contour)-.*|no-tangent"));
  }

  /** The index of the first move after a block that was passed over. */
  public OptionalLong firstDoubtfulMove() {
    return firstDoubtful < 0 ? OptionalLong.empty() : OptionalLong.of(firstDoubtful);
  }

  /** Notes that the figures lack something that a problem has named. */
  public void leaveIncomplete() {
    incomplete = true;
  }

  public void stop(Fault fault, Place running) {
    incomplete = true;
    problems.add(fault.toProblem(running));
  }

  /** Whether everything was simulated, up to the end. */
  public boolean isComplete() {
    return !incomplete && firstDoubtful < 0 && !problems.has(Severity.UNSUPPORTED);
  }
}
