package org.swarf.mill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.catalog.Arguments;
import org.swarf.contour.solver.Choice;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Wording;
import org.swarf.contour.text.FkWriter;
import org.swarf.control.ContourBlocks;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.Program;
import org.swarf.model.program.Command;
import org.swarf.text.Phrase;

/**
 * Turns the words of FK blocks into elements for the solver. It is given the blocks in their order.
 */
final class FkReader implements Wording {
  /** Finds an element that a block number refers to. */
  @FunctionalInterface
  interface References {
    int elementOf(int blockNumber);
  }

  final List<Element> elements = new ArrayList<>();
  final List<Integer> blocks = new ArrayList<>();
  final Map<Integer, Integer> selectBlocks = new HashMap<>();

  private final Program program;
  private final Plane plane;
  private final double unit;
  private Vec2 pole;
  private int opening = -1;

  FkReader(Program program, Plane plane, double unit, Vec2 pole) {
    this.program = program;
    this.plane = plane;
    this.unit = unit;
    this.pole = pole;
  }

  static boolean isFk(Command command) {
    return command.getName().matches("F[LC]T?|FPOL|FSELECT");
  }

  static boolean isElement(Command command) {
    return command.getName().matches("F[LC]T?");
  }

  Vec2 pole() {
    return pole;
  }

  int add(Element element, int block) {
    elements.add(element);
    blocks.add(block);
    return elements.size() - 1;
  }

  /** The latest element whose block has a number, or -1. */
  int elementNumbered(int number) {
    return IntStream.range(0, blocks.size())
        .filter(i -> blocks.get(i) >= 0 && ContourBlocks.numberOf(program, blocks.get(i)) == number)
        .max()
        .orElse(-1);
  }

  static Fault badReference(int number) {
    return Fault.error(
        "fk-reference",
        Phrase.of(
            "There is no positioning block {0} among the {1} before this one. Refer to an"
                + " earlier line or arc.",
            number, FreeContours.REACH));
  }

  private String axis(int which) {
    return "XYZ".substring(which == 0 ? plane.firstAxis() : plane.secondAxis()).substring(0, 1);
  }

  private String role(Quantity quantity) {
    String address = FkWriter.address(quantity);
    return address.endsWith("X") ? address.replace("X", axis(0)) : address.replace("Y", axis(1));
  }

  private Vec2 point(Arguments words, String prefix) {
    if (!words.has(prefix + axis(0)) || !words.has(prefix + axis(1))) {
      throw Fault.error(
          "missing-word",
          Phrase.of(
              "The point needs both {0}{1} and {2}{3}. Add what is missing.",
              prefix, axis(0), prefix, axis(1)));
    }
    return new Vec2(words.number(prefix + axis(0)), words.number(prefix + axis(1))).times(unit);
  }

  void read(Arguments words, int block, References references) {
    String name = words.entry().name();
    if (name.equals("FPOL")) {
      pole = point(words, "");
    } else if (name.equals("FSELECT")) {
      int last = elements.size() - 1;
      if (last < 0 || blocks.get(last) < 0 || selectBlocks.put(last, block) != null) {
        throw Fault.error(
            "fk-select",
            Phrase.of(
                "FSELECT needs an FK line or arc of its own before it. Remove it, or move it"
                    + " after one."));
      }
      double number = Parameters.known(words.number("solution"), Phrase.key("The solution"));
      elements.set(last, elements.get(last).choosing(new Choice.Numbered((int) number)));
    } else {
      add(element(words, references), block);
    }
  }

  private Element element(Arguments words, References references) {
    String name = words.entry().name();
    String third = "XYZ".substring(plane.normalAxis(), plane.normalAxis() + 1);
    if (Stream.of("", "CC", "P1", "P2", "P3", "PD").anyMatch(prefix -> words.has(prefix + third))) {
      throw Fault.error(
          "fk-plane",
          Phrase.of("FK works in the {0} plane only. Remove the words for {1}.", plane, third));
    }
    Element.Kind kind =
        name.startsWith("FL")
            ? Element.Kind.LINE
            : Element.Kind.arc(
                words.has("sense") ? Integer.parseInt(words.symbol("sense") + "1") : 0);
    List<Dimension> dimensions =
        new ArrayList<>(name.endsWith("T") ? List.of(Dimension.TANGENT) : List.of());
    for (Quantity quantity : Quantity.values()) {
      if (quantity.ordinal() < Quantity.DISTANCE.ordinal() && words.has(role(quantity))) {
        dimensions.add(dimension(words, quantity, kind, references));
      }
    }
    Stream.of("P1", "P2", "P3")
        .filter(prefix -> words.has(prefix + axis(0)) || words.has(prefix + axis(1)))
        .forEach(
            prefix ->
                dimensions.add(Dimension.of(Quantity.DISTANCE, 0).about(point(words, prefix))));
    if (words.has("D") || words.has("PD" + axis(0)) || words.has("PD" + axis(1))) {
      dimensions.add(
          Dimension.of(Quantity.DISTANCE, Math.abs(required(words, "D", "PD" + axis(0))) * unit)
              .about(point(words, "PD")));
    }
    if (words.has("PAR") || words.has("DP")) {
      int other = references.elementOf((int) required(words, "PAR", "DP"));
      if (elements.get(other).kind() != Element.Kind.LINE) {
        throw Fault.error(
            "fk-reference",
            Phrase.of("PAR must name a straight line, and that block is none. Refer to another."));
      }
      dimensions.add(
          (words.has("DP")
                  ? Dimension.of(Quantity.GAP, Math.abs(words.number("DP")) * unit)
                  : Dimension.of(Quantity.PARALLEL, 0))
              .from(other));
    }
    close(words.symbol("CLSD"), dimensions);
    return new Element(kind, dimensions, null);
  }

  private static double required(Arguments words, String role, String by) {
    if (!words.has(role)) {
      throw Fault.error("missing-word", Phrase.of("{0} needs {1} with it. Add it.", by, role));
    }
    return words.number(role);
  }

  private Dimension dimension(
      Arguments words, Quantity quantity, Element.Kind kind, References references) {
    String role = role(quantity);
    double value = words.number(role) * (quantity.isAngle() ? 1 : unit);
    if (quantity == Quantity.SWEEP && kind.sense() == 0) {
      throw Fault.error("missing-word", Phrase.of("CCA needs DR with it. Add it."));
    }
    if (words.has("R" + role) && !words.isIncremental(role)) {
      throw Fault.error(
          "fk-reference",
          Phrase.of(
              "A value that counts from another block must be incremental. Write I{0}.", role));
    }
    boolean polar = quantity.name().contains("POLAR");
    if (polar && pole == null) {
      throw Fault.error(
          "no-centre", Phrase.of("Polar FK words need a pole. Program FPOL before this block."));
    }
    int reference =
        words.has("R" + role)
            ? references.elementOf((int) words.number("R" + role))
            : words.isIncremental(role) ? Dimension.PREVIOUS : Dimension.NONE;
    return new Dimension(
        quantity,
        quantity == Quantity.SWEEP ? Math.abs(value) : value,
        reference,
        polar ? pole : Vec2.ZERO);
  }

  private void close(String sign, List<Dimension> dimensions) {
    if (sign.equals("+")) {
      opening = elements.size() - 1;
    } else if (sign.equals("-")) {
      if (opening < 0) {
        throw Fault.error(
            "fk-reference",
            Phrase.of(
                "CLSD- closes a contour that CLSD+ has begun. Add CLSD+ to its first block."));
      }
      dimensions.addAll(
          List.of(
              Dimension.of(Quantity.X, 0).from(opening),
              Dimension.of(Quantity.Y, 0).from(opening)));
    }
  }

  @Override
  public String element(int element) {
    int block = blocks.get(element);
    int number = block < 0 ? -1 : ContourBlocks.numberOf(program, block);
    return block < 0
        ? Phrase.of("the move before the FK blocks")
        : number < 0 ? Phrase.of("line {0}", program.line(block)) : Phrase.of("block {0}", number);
  }

  @Override
  public String address(int element, Dimension dimension) {
    if (dimension.quantity().isOfEndPoint()
        && dimension.reference() == opening
        && opening >= 0
        && dimension.value() == 0) {
      return Phrase.of("CLSD- with I{0}", role(dimension.quantity()));
    }
    boolean counted =
        dimension.reference() != Dimension.NONE
            && dimension.quantity().ordinal() < Quantity.DISTANCE.ordinal();
    return (counted ? "I" : "") + role(dimension.quantity());
  }

  @Override
  public double shown(Dimension dimension) {
    return dimension.value() / (dimension.quantity().isAngle() ? 1 : unit);
  }

  @Override
  public String howToChoose() {
    return Phrase.of("Choose one with FSELECT, or by a click in the FK graphics.");
  }
}
