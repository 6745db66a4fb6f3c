package org.swarf.mill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Unit;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Solution;
import org.swarf.contour.solver.Solver;
import org.swarf.contour.solver.Verdict;
import org.swarf.control.ContourBlocks;
import org.swarf.control.FreeSection;
import org.swarf.control.path.Stroke;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.model.program.Command;
import org.swarf.model.program.Heading;
import org.swarf.model.program.Miscellaneous;
import org.swarf.model.program.Statement;
import org.swarf.text.Phrase;

/**
 * Runs FK blocks. At the first of a section, all its blocks are read ahead and solved together;
 * each then runs like an ordinary block whose shape is known.
 */
final class FreeContours {
  /** How many positioning blocks a reference may reach back. */
  static final int REACH = 64;

  private final Mill mill;
  private Vec2 pole;
  private Program program;
  private FreeSection section;
  private int lastRun;
  private boolean cutShort;

  FreeContours(Mill mill) {
    this.mill = mill;
  }

  void run(Command command, List<Miscellaneous> functions) {
    Place place = mill.place();
    if (place.program().size() > mill.settings.number("mp7229.1")) {
      throw Fault.error(
          "fk-program-too-long",
          Phrase.of(
              "MP7229.1 allows FK blocks in programs of up to {0} blocks, and this one has {1}."
                  + " Convert them to plain blocks, or move them to a called program.",
              (int) mill.settings.number("mp7229.1"), place.program().size()));
    }
    boolean inSection =
        program == place.program()
            && place.block() > lastRun
            && section != null
            && place.block() <= section.lastBlock();
    if (!inSection && !FkReader.isElement(command)) {
      FkReader reader = new FkReader(place.program(), mill.plane, mill.unit(), pole);
      reader.read(mill.arguments(command), place.block(), number -> -1);
      pole = reader.pole();
      return;
    }
    if (!inSection) {
      solve(place);
    }
    lastRun = place.block();
    if (FkReader.isElement(command)) {
      follow(
          section.blocks().indexOf(place.block()),
          PathWords.of(mill.arguments(command), functions, mill.unit()));
    } else if (command.getName().equals("FSELECT")) {
      mill.run.warnOnce(
          "",
          place,
          "fk-selection",
          Phrase.of(
              "The manual does not say how the control numbers its solutions. Swarf's order"
                  + " fits the manual's examples, but a control may pick another. Converting the FK"
                  + " blocks to L, CC and C is the safe way."));
    }
  }

  private void follow(int element, PathWords words) {
    Solution solution = section.solution();
    if (solution == null || cutShort && !solution.isSolved(element)) {
      mill.feeds.take(words.feed);
      mill.way.lose(Vec3.UNKNOWN);
      return;
    }
    // A contradiction further on puts the elements before it in doubt too.
    int trouble = solution.firstTrouble().orElse(-1);
    if (trouble >= 0
        && !cutShort
        && (!solution.isSolved(element)
            || !(solution.verdicts().get(trouble) instanceof Verdict.Underdetermined
                || solution.verdicts().get(trouble) instanceof Verdict.Ambiguous))) {
      int block =
          solution.verdicts().get(trouble) instanceof Verdict.NoSuchSolution
              ? section.selectBlocks().get(trouble)
              : Math.max(section.firstBlock(), section.blocks().get(trouble));
      throw Fault.error(
              solution.verdicts().get(trouble).code(), section.wording().explain(solution, trouble))
          .at(new Place(program, block));
    }
    mill.positioning.follow(words, solution.shape(element));
  }

  private void solve(Place first) {
    program = first.program();
    mill.tilting.beforeMove();
    FkReader reader = new FkReader(program, mill.plane, mill.unit(), pole);

    Vec2 start =
        mill.datum.hidesMoves()
            ? Vec2.UNKNOWN
            : mill.plane.project(mill.datum.programmed(mill.way.position()));
    List<Integer> blocks = blocksFrom(first.block());
    Map<Integer, Integer> earlier = addReferredTo(blocks, reader);
    Vec2 heading =
        mill.plane.project(
            mill.datum.programmed(mill.datum.place(Vec3.ZERO).plus(mill.way.direction())));
    Element origin = Element.endingAt(Element.Kind.START, start);
    reader.add(
        heading.length() > Tolerance.POINT
            ? origin.plus(Dimension.of(Quantity.ANGLE, Math.toDegrees(heading.angle())))
            : origin,
        -1);
    for (int block : blocks) {
      try {
        reader.read(
            mill.arguments(commandOf(block)),
            block,
            number -> {
              int element =
                  reader.elementNumbered(number) >= 0
                      ? reader.elementNumbered(number)
                      : earlier.getOrDefault(number, -1);
              if (element < 0
                  || reader.blocks.get(element) >= 0 && reader.elements.size() - element > REACH) {
                throw FkReader.badReference(number);
              }
              return element;
            });
      } catch (Fault fault) {
        throw fault.at(new Place(program, block));
      }
    }
    pole = reader.pole();
    boolean known =
        reader.elements.stream()
            .flatMap(element -> element.dimensions().stream())
            .allMatch(dimension -> !Double.isNaN(dimension.value()) && dimension.point().isKnown());
    section =
        new FreeSection(
            known ? Solver.solve(reader.elements) : null,
            reader.blocks,
            reader.selectBlocks,
            first.block(),
            blocks.get(blocks.size() - 1),
            mill.plane,
            mill.unit(),
            reader,
            false);
    if (known && program.file().isEmpty()) {
      mill.run.record(section);
    }
  }

  private Command commandOf(int block) {
    return program.parse(block).statements(Command.class).findFirst().orElseThrow();
  }

  /** The FK blocks of a section. Corners, comments and M functions do not end it. */
  private List<Integer> blocksFrom(int first) {
    List<Integer> blocks = new ArrayList<>();
    for (int block = first; block < program.size(); block++) {
      ParsedBlock parsed = program.parse(block);
      cutShort = parsed.flaw().isPresent();
      Statement statement = parsed.statements(Statement.class).findFirst().orElse(null);
      if (!cutShort && statement instanceof Command command && FkReader.isFk(command)) {
        blocks.add(block);
      } else if (cutShort
          || !(statement == null
              || statement instanceof Heading
              || statement instanceof Command other
                  && other.getName().matches("RND|CHF|M(?!2$|30$)\\d+"))) {
        break;
      }
    }
    return blocks;
  }

  /**
   * Adds the moves before the section that its blocks refer to, and gives their elements by number.
   */
  private Map<Integer, Integer> addReferredTo(List<Integer> blocks, FkReader reader) {
    Set<Integer> wanted = new HashSet<>();
    for (int block : blocks) {
      Arguments words = mill.arguments(commandOf(block));
      words.entry().parameters().stream()
          .filter(word -> word.unit() == Unit.BLOCK && words.has(word.role()))
          .forEach(word -> wanted.add((int) words.number(word.role())));
    }
    blocks.forEach(block -> wanted.remove(ContourBlocks.numberOf(program, block)));
    Map<Integer, Integer> elements = new HashMap<>();
    for (Stroke stroke : wanted.isEmpty() ? List.<Stroke>of() : mill.positioning.history()) {
      Place place = stroke.stamp().place();
      if (place.program() == program
          && wanted.remove(ContourBlocks.numberOf(program, place.block()))) {
        Optional<Segment> shape =
            stroke.in(mill.plane).map(placed -> mill.datum.programmed(placed, mill.plane));
        int start =
            reader.add(
                Element.endingAt(
                    Element.Kind.START,
                    shape
                        .map(Segment::start)
                        .orElse(mill.plane.project(mill.datum.programmed(stroke.to())))),
                -1);
        elements.put(
            ContourBlocks.numberOf(program, place.block()),
            shape.map(known -> reader.add(Element.exactly(known), -1)).orElse(start));
      }
    }
    return elements;
  }
}
