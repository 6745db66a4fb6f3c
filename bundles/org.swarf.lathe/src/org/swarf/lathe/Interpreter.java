package org.swarf.lathe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Effect;
import org.swarf.catalog.Entry;
import org.swarf.din.DinLanguage;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Branch;
import org.swarf.model.program.Command;
import org.swarf.model.program.FileCommand;
import org.swarf.model.program.Heading;
import org.swarf.model.program.Miscellaneous;
import org.swarf.model.program.ProgramEnd;
import org.swarf.model.program.Section;
import org.swarf.model.program.Statement;
import org.swarf.model.program.SystemFunction;
import org.swarf.model.program.ToolCommand;
import org.swarf.text.Phrase;

/**
 * Runs a program block by block. Within a block the settings act first, whatever their order, then
 * the move, then the dwell and the functions that stop something.
 */
final class Interpreter {
  private static final Set<String> AFTER_THE_MOVE =
      Set.of("M0", "M1", "M5", "M15", "M30", "M99", "M105");

  /** The blocks between a cycle and its G80, to be run as moves. */
  final class Body {
    private final Entry cycle;
    private final Flow.Mark start = lathe.flow.mark();
    private final List<Step> steps;

    private Body(Entry cycle) {
      this.cycle = cycle;
      Place end = lathe.contourEnds.require(cycle);
      steps =
          lathe
              .flow
              .ahead()
              .takeWhile(place -> place.block() < end.block())
              .filter(place -> Flow.parse(place).flaw().isEmpty())
              .flatMap(
                  place ->
                      Flow.parse(place)
                          .statements(Command.class)
                          .filter(command -> lathe.catalog.find(command).isPresent())
                          .map(command -> new Step(place, lathe.arguments(command))))
              .toList();
      lathe.flow.goOnAfter(end);
    }

    /** Its commands in the order of the text, with the variables as they are when asked. */
    List<Step> steps() {
      return steps;
    }

    /** Runs it once, with every absolute coordinate shifted. */
    void run(Vec2 shift) {
      lathe.run.loops().progress();
      lathe.flow.resume(start);
      lathe.turning.shiftPass(shift);
      try {
        runToContourEnd(cycle, Interpreter.this::execute);
      } finally {
        lathe.turning.shiftPass(Vec2.ZERO);
      }
    }
  }

  private final Lathe lathe;
  private final Subprograms subprograms;
  private final Description description;
  private Consumer<Command> handler = this::execute;
  private Entry openCycle;
  private boolean contourTaken;
  private boolean naming;
  private boolean flawed;
  private boolean ended;

  Interpreter(Lathe lathe) {
    this.lathe = lathe;
    subprograms = new Subprograms(lathe);
    description = new Description(lathe);
  }

  void run() {
    try {
      lathe.flow.listing().survey();
      if (lathe.main.size() == 0) {
        throw Fault.error(
            "empty-program",
            Phrase.of(
                "The file holds no program. Begin it with a line such as %1.nc, and end it with"
                    + " END."));
      }
      while (!ended) {
        step();
      }
      description.conclude();
      lathe.turning.settle();
    } catch (Fault fault) {
      lathe.run.stop(fault, lathe.place);
      lathe.turning.salvage();
    }
  }

  /** Runs one branch word, or the statements of a block up to the next such word. */
  private void step() {
    lathe.run.step();
    if (!lathe.flow.hasNext()) {
      String end = lathe.flow.inSubprogram() ? "RETURN" : "END";
      lathe.run.warn(
          lathe.place,
          "no-program-end",
          Phrase.of(
              "The program has no {0}; it may have been cut off. Add {1} as its last line.",
              end, end));
      leave();
      return;
    }
    Flow.Mark at = lathe.flow.mark();
    lathe.place = new Place(lathe.flow.program(), at.block());
    lathe.watch.entering(lathe.place, lathe::state);
    lathe.flow.goOnAfter(lathe.place);
    ParsedBlock block = Flow.parse(lathe.place);
    if (lathe.run.options().skipping() && block.model().isSkipped()) {
      return;
    }
    List<Statement> rest =
        block.model().getStatements().subList(at.statement(), block.model().getStatements().size());
    if (block.flaw().isPresent()) {
      passOver();
      stopIf(rest.stream().anyMatch(Branch.class::isInstance));
    } else if (!rest.isEmpty() && rest.get(0) instanceof Branch branch) {
      Optional<Flow.Mark> next = lathe.flow.listing().branches.follow(branch, at);
      next.ifPresent(to -> lathe.flow.branch(at, to));
      stopIf(next.isEmpty());
    } else {
      List<Statement> statements =
          rest.stream()
              .takeWhile(statement -> !(statement instanceof Branch))
              .sorted(Comparator.comparingInt(this::turn))
              .toList();
      if (statements.size() < rest.size()) {
        lathe.flow.resume(new Flow.Mark(at.block(), at.statement() + statements.size()));
      }
      try {
        statements.forEach(this::run);
      } catch (Fault fault) {
        if (!lathe.run.isEcho(fault.code())) {
          throw fault;
        }
        lathe.turning.losePosition();
      }
    }
  }

  /** After a faulty branch, which has been reported, nobody can tell how the run goes on. */
  private void stopIf(boolean lost) {
    if (lost) {
      lathe.run.leaveIncomplete();
      lathe.turning.losePosition();
      ended = true;
    }
  }

  private void leave() {
    if (lathe.flow.inSubprogram()) {
      lathe.flow.leave();
    } else {
      ended = true;
    }
  }

  private void run(Statement statement) {
    if (statement instanceof ProgramEnd) {
      leave();
    } else if (statement instanceof Heading field) {
      description.read(field);
    } else if (statement instanceof Section section) {
      enter(section);
    } else if (statement instanceof Assignment assignment) {
      naming &= Flow.numberOf(lathe.place) < 0;
      if (naming) {
        lathe.variables.alias(assignment);
      } else {
        lathe.variables.assign(assignment);
      }
    } else if (statement instanceof SystemFunction dialog) {
      Dialogs.run(lathe, dialog);
    } else if (statement instanceof FileCommand call) {
      execute(call);
    } else if (statement instanceof Command command
        && !(command.getName().equals(DinLanguage.FEED_AND_SPEED)
            && command.getWords().isEmpty())) {
      if (openCycle != null && command.getName().equals("G80")) {
        openCycle = null;
      } else {
        handler.accept(command);
      }
    }
  }

  private void passOver() {
    flawed = true;
    description.spoil();
    lathe.turning.catchUp();
    lathe.run.passOver();
  }

  private int turn(Statement statement) {
    if (!(statement instanceof Command command) || command instanceof ToolCommand) {
      return 0;
    }
    if (command.getName().equals("G4")) {
      return 3;
    }
    return AFTER_THE_MOVE.contains(command.getName())
        ? 4
        : command instanceof FileCommand ? 5 : lathe.effectOf(command) == Effect.NONE ? 1 : 2;
  }

  private void enter(Section section) {
    Entry entry = lathe.catalog.find(section).orElseThrow();
    naming = entry.group().equals("names");
    if (!entry.runs()) {
      lathe.unsupported(entry.label(), Phrase.of("The run goes on without it."));
    } else if (entry.group().equals("subprogram")) {
      lathe.flow.goOnAfter(
          lathe
              .flow
              .ahead()
              .filter(place -> Flow.parse(place).statements(ProgramEnd.class).findAny().isPresent())
              .findFirst()
              .orElseThrow(
                  () ->
                      Fault.error(
                          "no-program-end",
                          Phrase.of(
                              "The subprogram has no end. Add RETURN after its last block."))));
    } else if (entry.effect() == Effect.MOVES) {
      description.conclude();
      handler = this::execute;
    } else if (entry.effect() == Effect.CONTOUR) {
      description.begin(lathe.frozen(section));
      handler =
          command -> {
            if (description.reads()) {
              note(command, step -> description.add(command, step));
            }
          };
    }
  }

  private void note(Command command, Consumer<Step> into) {
    if (lathe.catalog.find(command).isPresent()) {
      into.accept(new Step(lathe.place, lathe.frozen(command)));
    } else if (!(command instanceof Miscellaneous)) {
      flawed = true;
      description.spoil();
      if (lathe.sectioned) {
        lathe.unsupported(command.getName(), Phrase.of("Its contour is left out."));
      } else {
        passOver();
      }
    }
  }

  private void execute(Command command) {
    Entry entry = lathe.catalog.find(command).orElse(null);
    contourTaken = false;
    if (command instanceof Miscellaneous) {
      lathe.turning.dwell(IdleTimes.of(lathe.settings, command.getName()));
    }
    if (entry == null) {
      unlisted(command);
      return;
    }
    lathe.command = command;
    if (openCycle == null) {
      lathe.slide.begin();
    }
    Arguments words = lathe.arguments(command);
    try {
      if (entry.runs()) {
        execute(command, words);
      } else if (entry.effect() == Effect.NONE) {
        lathe.unsupported(entry.label(), Phrase.of("The run goes on without it."));
      } else {
        lathe.unsupportedMove(entry.label());
        passContour(words);
      }
    } catch (LeftOut cause) {
      lathe.unsupportedMove(cause.describe(entry.label()));
      passContour(words);
    }
  }

  private void execute(Command command, Arguments words) {
    if (command instanceof ToolCommand tool) {
      lathe.turning.changeTool();
      lathe.turret.call(tool, words);
      return;
    }
    switch (command.getName()) {
      case "L" -> subprograms.call((FileCommand) command, words);
      case "G20", "G21" -> setBlank(new Step(lathe.place, words));
      case "G80" ->
          lathe.run.warn(
              lathe.place,
              "stray-contour-end",
              Phrase.of(
                  "G80 ends a contour, but no cycle has begun one. Remove it, or add the cycle."));
      case "M30" -> leave();
      case "M99" -> {
        lathe.flow.checkRestart(words.number("NS"));
        ended = true;
      }
      default -> {
        if (lathe.subjects.stream().noneMatch(subject -> subject.run(words))
            && !lathe.technology.run(words)) {
          lathe.turning.run(words);
        }
      }
    }
  }

  private void setBlank(Step step) {
    if (step.words().entry().effect() == Effect.CONTOUR) {
      lathe.jaws.noteBlank(step);
      Blanks.contoured(lathe, step.words()).ifPresent(lathe.turning::setBlank);
    } else {
      lathe.turning.setBlank(description.standard(step));
    }
  }

  /** In a sectioned program, a function that the catalog lacks may still be valid. */
  private void unlisted(Command command) {
    String name = command.getName();
    if (command instanceof Miscellaneous) {
      lathe.run.warnOnce(
          name,
          lathe.place,
          "machine-function",
          Phrase.of(
              "{0} belongs to the machine's builder. Swarf takes it that it does not move the"
                  + " tool; see the machine's manual.",
              name));
    } else if (name.startsWith("$")) {
      if (!name.equals("$1")) {
        throw Fault.unsupported(
            "not-simulated",
            Phrase.of("The slide {0} is not simulated, so the simulation ends here.", name));
      }
    } else if (lathe.sectioned) {
      lathe.unsupportedMove(name);
      lathe.contourEnds.near().filter(end -> openCycle == null).ifPresent(lathe.flow::goOnAfter);
    } else {
      passOver();
    }
  }

  /** Goes on after the contour of a cycle that is left out, whose blocks are no moves. */
  private void passContour(Arguments cycle) {
    if (!contourTaken && !cycle.has("NS") && !cycle.has("name")) {
      lathe.contourEnds.pass(cycle.entry(), openCycle != null);
    }
  }

  List<Step> collect(Entry cycle) {
    List<Step> steps = new ArrayList<>();
    Place call = lathe.place;
    flawed = false;
    runToContourEnd(
        cycle,
        command -> {
          if (lathe.contourEnds.endsSearch(command)) {
            throw ContourEnds.missingBefore(cycle, command, lathe.place).at(call);
          }
          if (steps.size() == Sections.MOST_COMMANDS) {
            throw Fault.error(
                "limit",
                Phrase.of(
                    "The contour has more than {0} commands. Check its loops, or split it.",
                    steps.size()));
          }
          note(command, steps::add);
        });
    if (flawed) {
      throw new LeftOut(Phrase.of("whose contour has a faulty block"));
    }
    return steps;
  }

  Body body(Entry cycle) {
    Body body = new Body(cycle);
    contourTaken = true;
    return body;
  }

  private void runToContourEnd(Entry cycle, Consumer<Command> inside) {
    Entry outerCycle = openCycle;
    if (cycle.equals(outerCycle)) {
      throw Fault.error(
          "contour-not-ended",
          Phrase.of(
              "{0} cannot be nested. End the first with G80 before this block.", cycle.name()));
    }
    Place call = lathe.place;
    Command calling = lathe.command;
    Consumer<Command> outer = handler;
    handler = inside;
    openCycle = cycle;
    try {
      while (openCycle != null) {
        if (ended || !lathe.flow.hasNext() && !lathe.flow.inSubprogram()) {
          throw ContourEnds.missing(cycle).at(call);
        }
        step();
      }
    } finally {
      handler = outer;
      openCycle = outerCycle;
      contourTaken = true;
    }
    lathe.place = call;
    lathe.command = calling;
  }
}
