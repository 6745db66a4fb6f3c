package org.swarf.teach.din;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.swarf.contour.area.Chains;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.text.Phrase;

/**
 * Moves a contour off the part by one amount in Z and another in X, for the finishing cycles whose
 * DIN functions have no such words. Each stretch that faces one quadrant is shifted; the joints are
 * cut back where they overlap, and bridged parallel to the axes where they gape.
 */
final class Oversized {
  private Oversized() {}

  /** The side is +1 if the tool works on the left. */
  static Shape of(Job job, Shape shape, int side) {
    Vec2 size = new Vec2(job.number("oversizeZ", 0), job.number("oversizeX", 0) / 2);
    if (size.length() == 0) {
      return shape;
    }
    List<Segment> chain = new ArrayList<>();
    for (Segment piece : shape.segments().stream().flatMap(Oversized::quadrants).toList()) {
      Vec2 out = piece.end().minus(piece.start()).unit().left().times(side);
      Segment moved = piece.shifted(corner(out, size));
      if (chain.isEmpty()) {
        chain.add(moved);
      } else {
        join(chain, moved, side);
      }
    }
    return Shape.of(Chains.tidy(chain));
  }

  private static Vec2 corner(Vec2 out, Vec2 size) {
    DoubleUnaryOperator sign = part -> Math.abs(part) < Tolerance.DIRECTION ? 0 : Math.signum(part);
    return new Vec2(sign.applyAsDouble(out.x()) * size.x(), sign.applyAsDouble(out.y()) * size.y());
  }

  private static Stream<Segment> quadrants(Segment shape) {
    if (!(shape instanceof Arc arc)) {
      return Stream.of(shape);
    }
    double quarter = Math.PI / 2;
    double begin = arc.sense() * arc.start().minus(arc.centre()).angle();
    List<Segment> pieces = new ArrayList<>();
    for (double done = 0; done < Math.abs(arc.sweep()) - Tolerance.DIRECTION; ) {
      double next =
          quarter * (Math.floor((begin + done + Tolerance.DIRECTION) / quarter) + 1) - begin;
      next = next > Math.abs(arc.sweep()) - Tolerance.DIRECTION ? Math.abs(arc.sweep()) : next;
      pieces.add(
          Arc.sweeping(
              arc.centre(), arc.pointAt(done * arc.radius()), arc.sense() * (next - done)));
      done = next;
    }
    return pieces.stream();
  }

  private static void join(List<Segment> chain, Segment next, int side) {
    Segment last = chain.get(chain.size() - 1);
    Vec2 gap = next.start().minus(last.end());
    if (gap.length() < Tolerance.JOINT) {
      chain.add(next);
    } else if (gap.dot(last.endDirection().plus(next.startDirection())) > 0) {
      Vec2 inZ = new Vec2(gap.x(), 0);
      Vec2 corner = gap.cross(inZ) * side > 0 ? last.end().plus(inZ) : next.start().minus(inZ);
      Stream.of(new Line(last.end(), corner), new Line(corner, next.start()))
          .filter(line -> line.length() > Tolerance.POINT)
          .forEach(chain::add);
      chain.add(next);
    } else {
      Vec2 meeting =
          Stream.concat(
                  Stream.of(next.start(), last.end()),
                  last.carrierAtEnd().intersect(next.carrierAtStart()).stream())
              .filter(point -> last.distanceTo(point) + next.distanceTo(point) < Tolerance.JOINT)
              .findFirst()
              .orElseThrow(
                  () ->
                      Shape.impossible(
                          Phrase.of(
                              "The oversizes leave nothing of an element near X{0} Z{1}. Make I"
                                  + " and K smaller.",
                              Decimals.of(2 * last.end().y(), 1), Decimals.of(last.end().x(), 1))));
      chain.set(chain.size() - 1, last.between(last.start(), meeting));
      chain.add(next.between(meeting, next.end()));
    }
  }
}
