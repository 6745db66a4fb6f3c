package org.swarf.contour.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.solver.Choice;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Selection;
import org.swarf.contour.solver.Solver;
import org.swarf.contour.solver.Variant;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;

/**
 * Writes FK blocks. A contour keeps its own dimensions, with FSELECT where they leave a choice. If
 * FK cannot say some part of it, every element gets its end point and centre instead.
 */
public final class FkWriter extends KlartextWriter {
  private static final Map<Quantity, String> ADDRESSES =
      Map.ofEntries(
          Map.entry(Quantity.X, "X"),
          Map.entry(Quantity.Y, "Y"),
          Map.entry(Quantity.POLAR_RADIUS, "PR"),
          Map.entry(Quantity.POLAR_ANGLE, "PA"),
          Map.entry(Quantity.CENTRE_X, "CCX"),
          Map.entry(Quantity.CENTRE_Y, "CCY"),
          Map.entry(Quantity.CENTRE_POLAR_RADIUS, "CCPR"),
          Map.entry(Quantity.CENTRE_POLAR_ANGLE, "CCPA"),
          Map.entry(Quantity.RADIUS, "R"),
          Map.entry(Quantity.ANGLE, "AN"),
          Map.entry(Quantity.LENGTH, "LEN"),
          Map.entry(Quantity.SWEEP, "CCA"),
          Map.entry(Quantity.DISTANCE, "D"),
          Map.entry(Quantity.PARALLEL, "PAR"),
          Map.entry(Quantity.GAP, "DP"));

  private final int firstNumber;
  private final List<Element> elements;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private Vec2 pole = Vec2.UNKNOWN;

  /** The number is that of the first block, which references count from; -1 if blocks have none. */
  public FkWriter(Outline outline, double feed, int firstNumber) {
    super(outline, feed);
    this.firstNumber = firstNumber;
    numbers.put(0, firstNumber - 1);
    elements = canKeepDimensions() ? numberedChoices() : null;
  }

  /** The FK address of a quantity in the XY plane, or empty. */
  public static String address(Quantity quantity) {
    return ADDRESSES.getOrDefault(quantity, "");
  }

  private boolean canKeepDimensions() {
    Drawing drawing = outline.drawing();
    return outline.pieces().size() == drawing.size() - 1
        && outline.pieces().stream().noneMatch(Outline.Piece::ofForm)
        && outline.chains().size() == 1
        && IntStream.range(1, drawing.size()).allMatch(i -> canSay(drawing.part(i).element(), i));
  }

  private boolean canSay(Element element, int index) {
    List<Dimension> dimensions = element.dimensions();
    List<Quantity> named =
        dimensions.stream()
            .filter(
                dimension -> dimension.quantity() != Quantity.DISTANCE || dimension.value() != 0)
            .map(Dimension::quantity)
            .toList();
    return Set.copyOf(named).size() == named.size()
        && dimensions.size() - named.size() <= 2
        && dimensions.stream()
                .filter(dimension -> dimension.quantity().name().contains("POLAR"))
                .map(Dimension::point)
                .distinct()
                .count()
            <= 1
        && dimensions.stream()
            .allMatch(
                dimension ->
                    (ADDRESSES.containsKey(dimension.quantity())
                            || dimension.quantity() == Quantity.TANGENT && index > 1)
                        && dimension.reference() < index
                        && (firstNumber >= 0 || dimension.reference() < 0));
  }

  private List<Element> numberedChoices() {
    Variant wanted = outline.solution().shown();
    List<Element> chosen =
        new ArrayList<>(
            outline.solution().elements().stream().map(element -> element.choosing(null)).toList());
    for (int tries = 0; tries < chosen.size(); tries++) {
      Optional<Selection> open = Selection.firstOpen(Solver.solve(chosen));
      if (open.isEmpty()) {
        return chosen;
      }
      Optional<Selection.Option> option =
          open.get().options().stream()
              .filter(one -> one.variant().leadsTo(wanted, open.get().after()))
              .findFirst();
      if (option.isEmpty()) {
        break;
      }
      chosen.set(
          open.get().after(),
          chosen.get(open.get().after()).choosing(new Choice.Numbered(option.get().number())));
    }
    return null;
  }

  @Override
  protected void element(Outline.Piece piece) {
    Element element =
        elements == null ? Element.exactly(piece.shape()) : elements.get(piece.part());
    StringBuilder block =
        new StringBuilder(
            (element.kind().isArc() ? "FC" : "FL") + (element.has(Quantity.TANGENT) ? "T" : ""));
    if (piece.shape() instanceof Arc arc) {
      block.append(arc.sense() > 0 ? " DR+" : " DR-");
    }
    int points = 0;
    for (Dimension dimension : element.dimensions()) {
      if (dimension.quantity().name().contains("POLAR") && !dimension.point().equals(pole)) {
        pole = dimension.point();
        blocks.add("FPOL " + point("", pole, Plane.XY, 1));
      }
      boolean through = dimension.quantity() == Quantity.DISTANCE && dimension.value() == 0;
      block.append(
          through
              ? " " + point("P" + ++points, dimension.point(), Plane.XY, 1)
              : words(dimension, piece.part()));
    }
    numbers.put(piece.part(), firstNumber + blocks.size());
    blocks.add(block + rest(piece));
    if (element.choice() instanceof Choice.Numbered choice) {
      blocks.add("FSELECT " + choice.number());
    }
  }

  private String words(Dimension dimension, int element) {
    String address = address(dimension.quantity());
    String value = Decimals.signed(dimension.value());
    Integer block = numbers.get(dimension.referenceOf(element));
    return switch (dimension.quantity()) {
      case TANGENT -> "";
      case DISTANCE ->
          " " + point("PD", dimension.point(), Plane.XY, 1) + " D" + Decimals.of(dimension.value());
      case PARALLEL -> " PAR" + block;
      case GAP -> " PAR" + block + " DP" + Decimals.of(dimension.value());
      case RADIUS, LENGTH -> " " + address + Decimals.of(dimension.value());
      default ->
          dimension.reference() == Dimension.NONE
              ? " " + address + value
              : " I"
                  + address
                  + value
                  + (dimension.reference() == Dimension.PREVIOUS ? "" : " R" + address + block);
    };
  }
}
