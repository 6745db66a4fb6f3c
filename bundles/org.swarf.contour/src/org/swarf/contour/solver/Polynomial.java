package org.swarf.contour.solver;

import org.swarf.geometry.Vec2;

/** A sum of terms {@code factor * a * b} over numbered variables. Variable 0 is the constant 1. */
final class Polynomial {
  static final int ONE = 0;

  final int[] first;
  final int[] second;
  final double[] factors;

  private Polynomial(int terms) {
    first = new int[terms];
    second = new int[terms];
    factors = new double[terms];
  }

  static Polynomial variable(int variable) {
    Polynomial result = new Polynomial(1);
    result.first[0] = variable;
    result.factors[0] = 1;
    return result;
  }

  static Polynomial constant(double value) {
    return variable(ONE).times(value);
  }

  int size() {
    return factors.length;
  }

  Polynomial plus(Polynomial other) {
    return plus(other, 1);
  }

  Polynomial minus(Polynomial other) {
    return plus(other, -1);
  }

  Polynomial minus(double value) {
    return plus(variable(ONE), -value);
  }

  private Polynomial plus(Polynomial other, double factor) {
    Polynomial sum = new Polynomial(size() + other.size());
    sum.copy(this, 0, 1);
    sum.copy(other, size(), factor);
    return sum;
  }

  Polynomial times(double factor) {
    Polynomial product = new Polynomial(size());
    product.copy(this, 0, factor);
    return product;
  }

  private void copy(Polynomial source, int at, double factor) {
    for (int i = 0; i < source.size(); i++) {
      first[at + i] = source.first[i];
      second[at + i] = source.second[i];
      factors[at + i] = source.factors[i] * factor;
    }
  }

  /** The product of two polynomials of the first degree. */
  Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial(size() * other.size());
    int at = 0;
    for (int i = 0; i < size(); i++) {
      for (int k = 0; k < other.size(); k++) {
        product.first[at] = first[i];
        product.second[at] = other.first[k];
        product.factors[at++] = factors[i] * other.factors[k];
      }
    }
    return product;
  }

  Polynomial squared() {
    return times(this);
  }

  double at(double[] values) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += factors[i] * values[first[i]] * values[second[i]];
    }
    return sum;
  }

  /** A point or direction made of two polynomials. */
  record Pair(Polynomial x, Polynomial y) {
    /** The two variables from one on. */
    static Pair at(int variable) {
      return new Pair(variable(variable), variable(variable + 1));
    }

    static Pair of(Vec2 point) {
      return new Pair(constant(point.x()), constant(point.y()));
    }

    Pair minus(Pair other) {
      return new Pair(x.minus(other.x), y.minus(other.y));
    }

    Pair times(Polynomial factor) {
      return new Pair(x.times(factor), y.times(factor));
    }

    Pair left() {
      return new Pair(y.times(-1), x);
    }

    Pair rotated(Vec2 turn) {
      return new Pair(
          x.times(turn.x()).minus(y.times(turn.y())), x.times(turn.y()).plus(y.times(turn.x())));
    }

    Polynomial dot(Pair other) {
      return x.times(other.x).plus(y.times(other.y));
    }

    Polynomial cross(Pair other) {
      return x.times(other.y).minus(y.times(other.x));
    }
  }
}
