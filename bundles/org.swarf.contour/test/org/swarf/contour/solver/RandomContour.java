package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarf.contour.solver.Element.Kind;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/**
 * A random chain of lines and arcs, and a random set of its dimensions that just determines it.
 *
 * <p>It shares nothing with the solver. The chain is a function of its free parameters, and a
 * dimension is kept if its gradient by those is independent of the gradients kept before.
 */
final class RandomContour {
  private static final double STEP = 1e-5;

  /** How far from dependent a gradient must be, so that the set fixes the contour firmly. */
  private static final double INDEPENDENT = 0.15;

  private final Random random;
  private final List<Kind> kinds = new ArrayList<>();
  private final List<Boolean> tangent = new ArrayList<>();
  private final double[] parameters;
  private final List<Segment> original;

  RandomContour(Random random) {
    this.random = random;
    DoubleStream.Builder free = DoubleStream.builder();
    for (int i = random.nextInt(1, 6); i > 0; i--) {
      Kind kind = random.nextBoolean() ? Kind.LINE : Kind.arc(random.nextBoolean() ? 1 : -1);
      boolean smooth =
          !kinds.isEmpty()
              && (kind.isArc() || kinds.get(kinds.size() - 1).isArc())
              && random.nextBoolean();
      kinds.add(kind);
      tangent.add(smooth);
      if (!smooth) {
        free.add(random.nextDouble(0.3, 2.5) * (random.nextBoolean() ? 1 : -1));
      }
      free.add(random.nextDouble(0.5, 2));
      if (kind.isArc()) {
        free.add(random.nextDouble(0.4, 4));
      }
    }
    parameters = free.build().toArray();
    original = shapes(parameters);
  }

  private List<Segment> shapes(double[] values) {
    List<Segment> shapes = new ArrayList<>(List.of(new Line(new Vec2(3, 4), new Vec2(3, 4))));
    Vec2 heading = new Vec2(1, 0);
    int next = 0;
    for (int i = 0; i < kinds.size(); i++) {
      Vec2 at = shapes.get(i).end();
      heading = tangent.get(i) ? heading : heading.rotated(values[next++]);
      double size = 20 * values[next++];
      int sense = kinds.get(i).sense();
      shapes.add(
          sense == 0
              ? new Line(at, at.plus(heading.times(size)))
              : Arc.sweeping(
                  at.plus(heading.left().times(sense * size)), at, sense * values[next++]));
      heading = shapes.get(i + 1).endDirection();
    }
    return shapes;
  }

  /** In millimetres or degrees; a distance keeps its sign, to have a gradient at zero. */
  private static double measure(List<Segment> shapes, int element, Dimension dimension) {
    Segment shape = shapes.get(element);
    Segment base = dimension.reference() < 0 ? null : shapes.get(dimension.reference());
    Vec2 point = dimension.quantity().isOfCentre() ? ((Arc) shape).centre() : shape.end();
    Vec2 pole = dimension.point();
    return switch (dimension.quantity()) {
      case X, CENTRE_X -> point.x() - (base == null ? 0 : base.end().x());
      case Y, CENTRE_Y -> point.y() - (base == null ? 0 : base.end().y());
      case POLAR_RADIUS, CENTRE_POLAR_RADIUS ->
          point.distanceTo(pole) - (base == null ? 0 : base.end().distanceTo(pole));
      case POLAR_ANGLE, CENTRE_POLAR_ANGLE ->
          Math.toDegrees(
              point.minus(pole).angle() - (base == null ? 0 : base.end().minus(pole).angle()));
      case RADIUS -> ((Arc) shape).radius();
      case SWEEP -> Math.toDegrees(Math.abs(((Arc) shape).sweep()));
      case ANGLE ->
          Math.toDegrees(
              shape.startDirection().angle() - (base == null ? 0 : base.endDirection().angle()));
      case LENGTH -> shape.start().distanceTo(shape.end());
      default ->
          shape instanceof Arc arc
              ? pole.distanceTo(arc.centre()) - arc.radius()
              : shape.startDirection().cross(pole.minus(shape.start()));
    };
  }

  private Dimension randomDimension(int element) {
    Segment shape = original.get(element);
    Quantity[] choices = {
      Quantity.X,
      Quantity.Y,
      Quantity.X,
      Quantity.Y,
      Quantity.ANGLE,
      Quantity.ANGLE,
      Quantity.LENGTH,
      Quantity.POLAR_RADIUS,
      Quantity.POLAR_ANGLE,
      Quantity.DISTANCE,
      Quantity.RADIUS,
      Quantity.RADIUS,
      Quantity.RADIUS,
      Quantity.CENTRE_X,
      Quantity.CENTRE_Y,
      Quantity.CENTRE_X,
      Quantity.CENTRE_Y,
      Quantity.SWEEP,
      Quantity.CENTRE_POLAR_RADIUS,
      Quantity.CENTRE_POLAR_ANGLE
    };
    Quantity quantity = choices[random.nextInt(shape instanceof Arc ? choices.length : 10)];
    boolean relative =
        (quantity.isOfEndPoint() || quantity.isOfCentre() || quantity == Quantity.ANGLE)
            && element > 1
            && random.nextInt(4) == 0;
    Vec2 point =
        quantity != Quantity.DISTANCE
            ? new Vec2(-7, -9)
            : shape
                .pointAt(shape.length() * random.nextDouble())
                .plus(random.nextBoolean() ? Vec2.ZERO : Vec2.polar(4, random.nextDouble(6)));
    Dimension dimension =
        new Dimension(quantity, 0, relative ? random.nextInt(1, element) : Dimension.NONE, point);
    double value = measure(original, element, dimension);
    return dimension.valued(
        quantity == Quantity.DISTANCE ? Math.abs(value) < 1e-9 ? 0 : Math.abs(value) : value);
  }

  List<Element> sufficientSet() {
    List<Element> elements =
        new ArrayList<>(List.of(Element.endingAt(Kind.START, original.get(0).end())));
    IntStream.range(0, kinds.size())
        .forEach(
            i ->
                elements.add(
                    tangent.get(i)
                        ? Element.of(kinds.get(i), Dimension.TANGENT)
                        : Element.of(kinds.get(i))));
    List<double[]> basis = new ArrayList<>();
    for (int tries = 0; basis.size() < parameters.length; tries++) {
      int element = random.nextInt(1, elements.size());
      Dimension dimension = randomDimension(element);
      double[] gradient = gradient(element, dimension);
      double length = norm(gradient);
      for (double[] known : basis) {
        double along =
            IntStream.range(0, known.length).mapToDouble(i -> known[i] * gradient[i]).sum();
        Arrays.setAll(gradient, i -> gradient[i] - along * known[i]);
      }
      double rest = norm(gradient);
      if (length > 1 && rest > length * INDEPENDENT / (1 + tries / 200)) {
        basis.add(DoubleStream.of(gradient).map(part -> part / rest).toArray());
        elements.set(element, elements.get(element).plus(dimension));
      }
    }
    return elements;
  }

  private double[] gradient(int element, Dimension dimension) {
    return IntStream.range(0, parameters.length)
        .mapToDouble(
            i -> {
              double[] nudged = parameters.clone();
              nudged[i] += STEP;
              return Math.IEEEremainder(
                      measure(shapes(nudged), element, dimension)
                          - measure(original, element, dimension),
                      360)
                  / STEP;
            })
        .toArray();
  }

  private static double norm(double[] vector) {
    return Math.sqrt(DoubleStream.of(vector).map(part -> part * part).sum());
  }

  boolean isOriginal(Variant variant) {
    return IntStream.range(1, original.size())
        .allMatch(
            i ->
                variant
                    .shape(i)
                    .filter(
                        shape ->
                            shape.end().distanceTo(original.get(i).end()) < 1e-3
                                && shape
                                        .pointAt(shape.length() / 2)
                                        .distanceTo(
                                            original.get(i).pointAt(original.get(i).length() / 2))
                                    < 1e-3)
                    .isPresent());
  }
}
