package org.swarf.contour.solver;

import java.util.Random;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Vec2;

/**
 * A random start for a numeric solution. It walks along the chain, so that the elements join up
 * wherever known values allow, which is far likelier to lead to a solution than loose values.
 */
final class Guess {
  private final Equations system;
  private final double[] values;
  private final Random random;
  private final double spread;

  private Guess(Construction state, Random random, double size) {
    system = state.system;
    values = state.values.clone();
    this.random = random;
    spread = size * Math.exp(random.nextDouble(-1.5, 1));
  }

  static double[] of(Construction state, int first, int last, double size, Random random) {
    Guess guess = new Guess(state, random, size);
    for (int element = first; element <= last; element++) {
      guess.walk(element);
    }
    guess.system.polars.forEach(
        (polar, variable) -> {
          Vec2 spoke = guess.pair(polar.point()).minus(polar.pole());
          guess.fill(variable, spoke.length());
          guess.fill(variable + 1, spoke.unit());
        });
    for (int variable : state.system.variablesOf(first, last)) {
      guess.fill(variable, random.nextGaussian());
    }
    return guess.values;
  }

  private void walk(int element) {
    Element.Kind kind = system.elements.get(element).kind();
    Vec2 heading = fill(system.entry[element], anyDirection());
    int carrier = system.carrier[element];
    if (kind == Element.Kind.START) {
      fill(system.end[element], anyDirection().times(spread));
      return;
    }
    Vec2 start = fill(system.end[element - 1], anyDirection().times(spread));
    if (kind == Element.Kind.LINE) {
      fill(
          system.end[element],
          start.plus(heading.times(fill(carrier, spread * random.nextDouble(2)))));
      fill(carrier + 1, heading.cross(start));
    } else {
      int sense = kind.sense() != 0 ? kind.sense() : random.nextBoolean() ? 1 : -1;
      double radius = fill(carrier + 2, sense * spread * random.nextDouble(0.05, 1));
      Vec2 centre = fill(carrier, start.plus(heading.left().times(radius)));
      fill(
          system.end[element],
          centre.minus(fill(system.exit[element], anyDirection()).left().times(radius)));
    }
  }

  private Vec2 anyDirection() {
    return Vec2.polar(1, random.nextDouble(Arc.TURN));
  }

  private Vec2 pair(int variable) {
    return new Vec2(values[variable], values[variable + 1]);
  }

  /** Sets a variable if it is unknown, and gives its value. */
  private double fill(int variable, double value) {
    values[variable] = Double.isNaN(values[variable]) ? value : values[variable];
    return values[variable];
  }

  private Vec2 fill(int variable, Vec2 value) {
    return new Vec2(fill(variable, value.x()), fill(variable + 1, value.y()));
  }
}
