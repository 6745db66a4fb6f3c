package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarf.contour.solver.Polynomial.Pair;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * The variables of a contour and the equations between them.
 *
 * <p>Every element has an end point and a unit direction at each end; a tangent joint shares one
 * direction. A line adds its length and its signed distance from the origin, an arc its centre and
 * a radius that is negative when clockwise. With those, no equation is above the second degree.
 */
final class Equations {
  /** What values a variable may take, and what it is for. */
  enum Role {
    COORDINATE,
    DIRECTION_X,
    DIRECTION_Y,
    NOT_NEGATIVE,
    POSITIVE,
    NEGATIVE,
    NOT_ZERO,
    HELPER
  }

  private static final double UNIT_TOLERANCE = 0.05;

  final List<Element> elements;
  final List<Equation> all = new ArrayList<>();
  final List<Role> roles = new ArrayList<>(List.of(Role.HELPER));

  /** Small sets of variables that are solved for together, in the order of their elements. */
  final List<int[]> groups = new ArrayList<>();

  /** By element, the first variable of each part; and where the element's variables begin. */
  final int[] end;

  final int[] entry;
  final int[] exit;
  final int[] carrier;
  final List<List<Integer>> owned = new ArrayList<>();

  /** A point, by its first variable, seen from a pole. */
  record Polar(int point, Vec2 pole) {}

  final Map<Polar, Integer> polars = new LinkedHashMap<>();
  private int element;
  private int stage;

  Equations(List<Element> elements) {
    this.elements = elements;
    end = new int[elements.size()];
    entry = new int[elements.size()];
    exit = new int[elements.size()];
    carrier = new int[elements.size()];
    for (element = 0; element < elements.size(); element++) {
      declare(elements.get(element));
    }
    for (element = 0; element < elements.size(); element++) {
      stage = element;
      shape(elements.get(element));
      for (Dimension dimension : elements.get(element).dimensions()) {
        stage = Math.max(element, dimension.referenceOf(element));
        dimension(dimension);
      }
      group();
    }
  }

  /** A unit vector whose parts are exact at the multiples of 90 degrees. */
  static Vec2 direction(double degrees) {
    Vec2 unit = Vec2.polar(1, Math.toRadians(degrees));
    return degrees % 90 == 0 ? new Vec2(Math.rint(unit.x()), Math.rint(unit.y())) : unit;
  }

  private int add(Role... added) {
    for (Role role : added) {
      owned.get(element).add(roles.size());
      roles.add(role);
    }
    return roles.size() - added.length;
  }

  private int addDirection() {
    int direction = add(Role.DIRECTION_X, Role.DIRECTION_Y);
    all.add(
        new Equation(
            Pair.at(direction).dot(Pair.at(direction)).minus(1),
            element,
            false,
            UNIT_TOLERANCE,
            null));
    return direction;
  }

  private void declare(Element declared) {
    owned.add(new ArrayList<>());
    Element.Kind kind = declared.kind();
    end[element] = add(Role.COORDINATE, Role.COORDINATE);
    entry[element] = isTangent(declared) ? exit[element - 1] : addDirection();
    exit[element] = kind.isArc() ? addDirection() : entry[element];
    if (kind.isArc()) {
      carrier[element] =
          add(
              Role.COORDINATE,
              Role.COORDINATE,
              kind.sense() > 0 ? Role.POSITIVE : kind.sense() < 0 ? Role.NEGATIVE : Role.NOT_ZERO);
    } else if (kind == Element.Kind.LINE) {
      carrier[element] = add(Role.NOT_NEGATIVE, Role.HELPER);
    }
  }

  private boolean isTangent(Element candidate) {
    return element > 0 && candidate.kind() != Element.Kind.START && candidate.has(Quantity.TANGENT);
  }

  private Polynomial length(int of) {
    return Polynomial.variable(carrier[of]);
  }

  private Polynomial offset(int of) {
    return Polynomial.variable(carrier[of] + 1);
  }

  private Polynomial radius(int of) {
    return Polynomial.variable(carrier[of] + 2);
  }

  private void zero(Polynomial polynomial, boolean derived) {
    all.add(
        new Equation(polynomial, stage, derived, (derived ? 2 : 1) * Tolerance.DIMENSION, null));
  }

  private void zero(Pair pair, boolean derived) {
    zero(pair.x(), derived);
    zero(pair.y(), derived);
  }

  private void sameDirection(Pair one, Pair other) {
    Pair difference = one.minus(other);
    all.add(new Equation(difference.x(), stage, false, Tolerance.DIRECTION, null));
    all.add(new Equation(difference.y(), stage, false, Tolerance.DIRECTION, null));
  }

  private void distance(Pair vector, Polynomial length, boolean derived) {
    Polynomial square = length.squared();
    all.add(
        new Equation(
            vector.dot(vector).minus(square), stage, derived, Tolerance.DIMENSION, square));
  }

  /** A helper that is a value or its negative. */
  private Polynomial eitherSign(double value) {
    if (value == 0) {
      return Polynomial.constant(0);
    }
    int helper = add(Role.HELPER);
    zero(Polynomial.variable(helper).squared().minus(value * value), false);
    groups.add(new int[] {helper});
    return Polynomial.variable(helper);
  }

  private void shape(Element shaped) {
    if (shaped.kind() == Element.Kind.START) {
      return;
    }
    Pair from = Pair.at(end[element - 1]);
    Pair to = Pair.at(end[element]);
    if (shaped.kind() == Element.Kind.LINE) {
      Pair along = Pair.at(entry[element]);
      zero(to.minus(from).minus(along.times(length(element))), false);
      zero(along.cross(from).minus(offset(element)), false);
      zero(along.cross(to).minus(offset(element)), true);
      distance(to.minus(from), length(element), true);
    } else {
      Pair centre = Pair.at(carrier[element]);
      zero(centre.minus(from).minus(Pair.at(entry[element]).left().times(radius(element))), false);
      zero(centre.minus(to).minus(Pair.at(exit[element]).left().times(radius(element))), false);
      distance(centre.minus(from), radius(element), true);
      distance(centre.minus(to), radius(element), true);
    }
    if (isTangent(shaped) && elements.get(element - 1).kind() != Element.Kind.START) {
      touch(element - 1, element);
    }
  }

  /** Two carriers touch, wherever their joint may be. */
  private void touch(int one, int other) {
    boolean firstRound = elements.get(one).kind().isArc();
    boolean secondRound = elements.get(other).kind().isArc();
    if (firstRound && secondRound) {
      distance(
          Pair.at(carrier[one]).minus(Pair.at(carrier[other])),
          radius(one).minus(radius(other)),
          true);
    } else if (firstRound || secondRound) {
      int arc = firstRound ? one : other;
      int line = firstRound ? other : one;
      zero(
          Pair.at(entry[line]).cross(Pair.at(carrier[arc])).minus(offset(line)).minus(radius(arc)),
          true);
    } else {
      zero(offset(one).minus(offset(other)), true);
    }
  }

  private void dimension(Dimension dimension) {
    int reference = dimension.referenceOf(element);
    double value = dimension.value();
    Quantity quantity = dimension.quantity();
    int point = quantity.isOfCentre() ? carrier[element] : end[element];
    Pair along = Pair.at(entry[element]);
    boolean round = elements.get(element).kind().isArc();
    switch (quantity) {
      case X, CENTRE_X ->
          zero(relative(point, reference < 0 ? -1 : end[reference]).minus(value), false);
      case Y, CENTRE_Y ->
          zero(relative(point + 1, reference < 0 ? -1 : end[reference] + 1).minus(value), false);
      case POLAR_RADIUS, CENTRE_POLAR_RADIUS ->
          zero(
              relative(
                      polar(point, dimension.point()),
                      reference < 0 ? -1 : polar(end[reference], dimension.point()))
                  .minus(value),
              false);
      case POLAR_ANGLE, CENTRE_POLAR_ANGLE ->
          sameDirection(
              Pair.at(polar(point, dimension.point()) + 1),
              turned(reference < 0 ? -1 : polar(end[reference], dimension.point()) + 1, value));
      case RADIUS ->
          zero(
              radius(element)
                  .minus(sense() == 0 ? eitherSign(value) : Polynomial.constant(sense() * value)),
              false);
      case ANGLE -> sameDirection(along, turned(reference < 0 ? -1 : exit[reference], value));
      case END_ANGLE -> sameDirection(Pair.at(exit[element]), turned(-1, value));
      case SLOPE -> sameDirection(along, turned(-1, value).times(eitherSign(1)));
      case LENGTH -> {
        if (round) {
          distance(
              Pair.at(end[element]).minus(Pair.at(end[element - 1])),
              Polynomial.constant(value),
              false);
        } else {
          zero(length(element).minus(value), false);
        }
      }
      case SWEEP -> sweep(sense() * value);
      case DISTANCE -> {
        Pair aside = Pair.of(dimension.point());
        if (round) {
          distance(
              Pair.at(carrier[element]).minus(aside),
              radius(element).plus(eitherSign(value)),
              false);
        } else {
          zero(along.cross(aside).minus(offset(element)).minus(eitherSign(value)), false);
        }
      }
      case PARALLEL, GAP -> {
        Polynomial way = eitherSign(1);
        sameDirection(along, Pair.at(entry[reference]).times(way));
        if (quantity == Quantity.GAP) {
          zero(offset(element).minus(offset(reference).times(way)).minus(eitherSign(value)), false);
        }
      }
      case TANGENT -> {}
      default -> throw new IllegalArgumentException(quantity.name());
    }
  }

  private int sense() {
    return elements.get(element).kind().sense();
  }

  private void sweep(double degrees) {
    Pair centre = Pair.at(carrier[element]);
    sameDirection(Pair.at(exit[element]), turned(entry[element], degrees));
    zero(
        Pair.at(end[element])
            .minus(centre)
            .minus(Pair.at(end[element - 1]).minus(centre).rotated(direction(degrees))),
        true);
  }

  private static Polynomial relative(int variable, int base) {
    return base < 0
        ? Polynomial.variable(variable)
        : Polynomial.variable(variable).minus(Polynomial.variable(base));
  }

  private static Pair turned(int base, double degrees) {
    return base < 0 ? Pair.of(direction(degrees)) : Pair.at(base).rotated(direction(degrees));
  }

  /** The variable of a point's distance from a pole; its direction from there comes next. */
  private int polar(int point, Vec2 pole) {
    return polars.computeIfAbsent(
        new Polar(point, pole),
        key -> {
          // They are solved with the point, which may be another element's.
          int asking = element;
          element =
              IntStream.range(0, end.length)
                  .filter(owner -> end[owner] == point)
                  .findFirst()
                  .orElse(asking);
          int distance = add(Role.NOT_NEGATIVE);
          Pair ray = Pair.at(addDirection());
          element = asking;
          Pair spoke = Pair.at(point).minus(Pair.of(pole));
          zero(spoke.minus(ray.times(Polynomial.variable(distance))), false);
          zero(ray.cross(spoke), true);
          distance(spoke, Polynomial.variable(distance), true);
          groups.add(new int[] {distance, distance + 1, distance + 2});
          return distance;
        });
  }

  private void group() {
    Element.Kind kind = elements.get(element).kind();
    int at = carrier[element];
    if (kind.isArc()) {
      groups.add(new int[] {at, at + 1, at + 2});
    } else if (kind == Element.Kind.LINE) {
      groups.add(new int[] {at});
      groups.add(new int[] {entry[element], entry[element] + 1, at + 1});
    }
    groups.add(new int[] {end[element], end[element] + 1});
    groups.add(new int[] {end[element], end[element] + 1, exit[element], exit[element] + 1});
    if (kind != Element.Kind.START) {
      groups.add(variablesOf(element, element));
    }
  }

  /** The variables of a range of elements, with the point and direction that they start from. */
  int[] variablesOf(int first, int last) {
    Set<Integer> variables = new LinkedHashSet<>();
    if (first > 0 && elements.get(first).kind() != Element.Kind.START) {
      variables.addAll(List.of(end[first - 1], end[first - 1] + 1, entry[first], entry[first] + 1));
    }
    owned.subList(first, last + 1).forEach(variables::addAll);
    return variables.stream().mapToInt(Integer::intValue).toArray();
  }
}
