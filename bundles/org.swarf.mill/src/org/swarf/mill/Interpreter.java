package org.swarf.mill;

import java.util.List;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Entry;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.PlainMove;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Command;
import org.swarf.model.program.FileCommand;
import org.swarf.model.program.Miscellaneous;
import org.swarf.model.program.Statement;
import org.swarf.model.program.SystemFunction;
import org.swarf.model.program.ToolCommand;
import org.swarf.text.Phrase;

/**
 * Runs a program block by block, and hands each statement to the part of the mill that it is for.
 */
final class Interpreter {
  private final Mill mill;
  private final MiscellaneousFunctions miscellaneous;
  private final BlankForm blank;
  private final PlainMove plain = new PlainMove();
  private String selected;

  Interpreter(Mill mill) {
    this.mill = mill;
    miscellaneous = new MiscellaneousFunctions(mill);
    blank = new BlankForm(mill);
  }

  void run() {
    try {
      mill.flow.start();
      while (mill.flow.advance()) {
        mill.run.step();
        step();
      }
      mill.positioning.endCompensation();
    } catch (Fault fault) {
      mill.run.stop(fault, mill.place());
      mill.way.salvage(mill.run, mill.place());
      mill.placement.sideways.flush();
    }
  }

  /** Runs the block that the flow has reached. */
  void step() {
    mill.watch.entering(mill.place(), mill.state);
    try {
      if (mill.flow.scan(plain)) {
        mill.positioning.run(PathWords.of(plain, mill.unit()));
        miscellaneous.afterMove(plain.command);
      } else {
        run(mill.flow.parsed());
      }
    } catch (Fault fault) {
      if (!mill.run.isEcho(fault.code())) {
        throw fault;
      }
      mill.way.lose(Vec3.UNKNOWN);
    }
  }

  private void run(ParsedBlock block) {
    if (block.flaw().isPresent()) {
      mill.way.catchUp();
      mill.run.passOver();
      return;
    }
    List<Statement> statements = block.model().getStatements();
    if (statements.isEmpty() || isSkipped(block)) {
      return;
    }
    List<Miscellaneous> functions = block.statements(Miscellaneous.class).toList();
    functions.forEach(miscellaneous::atStart);
    Statement statement = statements.get(0);
    if (!mill.contourCycles.run(statement)) {
      run(statement, functions);
    }
    miscellaneous.atEnd(statement instanceof Command command ? command.getName() : "", functions);
  }

  private boolean isSkipped(ParsedBlock block) {
    return mill.run.options().skipping()
        && block.model().isSkipped()
        && block.statements(ToolCommand.class).noneMatch(tool -> tool.getName().equals("TOOL DEF"));
  }

  void run(Statement statement, List<Miscellaneous> functions) {
    if (statement instanceof Command command && !(command instanceof Miscellaneous)) {
      if (!mill.cycles.run(command)
          && !mill.systemFunctions.run(command)
          && !mill.transformations.run(command)) {
        command(command, functions);
      }
    } else if (statement instanceof Assignment assignment) {
      mill.parameters.assign(assignment);
    } else {
      mill.flow.run(statement);
    }
  }

  private void command(Command command, List<Miscellaneous> functions) {
    if (command instanceof ToolCommand tool) {
      mill.tooling.run(tool);
    } else if (command instanceof FileCommand file && command.getName().equals("CALL PGM")) {
      mill.flow.callProgram(mill.parameters.text(file.getPaths().get(0)));
    } else if (command.getName().equals("SEL PGM")) {
      selected = mill.parameters.text(((FileCommand) command).getPaths().get(0));
    } else if (command.getName().equals("CALL SELECTED PGM")) {
      if (selected == null) {
        throw Fault.error(
            "no-program", Phrase.of("No program is selected. Program SEL PGM first."));
      }
      mill.flow.callProgram(selected);
    } else if (command.getName().matches("BLK FORM (0..|CYLINDER)")) {
      blank.run(command);
    } else if (FkReader.isFk(command)) {
      mill.freeContours.run(command, functions);

    } else if (command.getName().equals("FN 14:")
        || mill.catalog.find(command).filter(Entry::runs).isEmpty()) {
      pending(command);
    } else if (command.getName().equals("STOP")) {
      mill.watch.stopping(false);
    } else {
      path(mill.arguments(command), functions);
    }
  }

  private void path(Arguments arguments, List<Miscellaneous> functions) {
    PathWords words = PathWords.of(arguments, functions, mill.unit());
    switch (words.command) {
      case "LN" -> mill.surfaceNormals.run(arguments, words);
      case "SPL" -> new Splines(mill).run(arguments, words);
      default -> mill.positioning.run(words);
    }
  }

  private void pending(Command command) {

    if (command.getName().equals("FN 14:")) {
      double number = mill.arithmetic.evaluate(((SystemFunction) command).getArguments().get(0));
      throw Fault.error(
          "program-error",
          Phrase.of(
              "The program stops itself with error {0}. See the condition that leads here.",
              Double.isNaN(number) ? "?" : Decimals.of(number)));
    }

    if (command instanceof SystemFunction && mill.catalog.find(command).isEmpty()) {
      mill.parameters.forgetThoseIn(command);
    }
    mill.unsupported(mill.label(command), Phrase.of("The run goes on without it."));
  }
}
