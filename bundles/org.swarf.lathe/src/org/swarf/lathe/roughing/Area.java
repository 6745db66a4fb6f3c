package org.swarf.lathe.roughing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Limits;

/**
 * The places of the tip at which a roughing cycle cuts, in the view of its axes: above a floor,
 * which keeps the tool off the contour and its oversize, and below a roof, where it first meets the
 * stock.
 */
public final class Area {
  /** Thinner stock is not worth a pass. */
  static final double FILM = 0.002;

  final Cutting cutting;
  final Material material;
  final Skyline floor;
  final Skyline roof;

  /** The roof with the clearance of rapids. */
  final Skyline sky;

  /** The height from which the infeeds count. */
  final double top;

  private final List<Side> contour;
  private final Axes axes;
  private final Vec2 tip;

  public Area(Target target, Material material, Cutting cutting) {
    this.cutting = cutting;
    this.material = material;
    axes = cutting.axes();
    tip = axes.toView(cutting.bit().tip());
    contour = alongTheCut(target.contour());
    Segment chord = axes.toView(Side.chord(contour));
    double front;
    if (material instanceof Material.Known known) {
      roof = Side.obstacle(Side.of(known.outline(), Oversize.NONE), axes, cutting.bit());
      sky =
          Side.obstacle(
              Side.of(known.outline(), Oversize.NONE.widened(known.clearance())),
              axes,
              cutting.bit());
      double lowest = outline().between(chord.start().x(), chord.end().x()).lowest();
      front =
          Skyline.flat(Math.min(lowest, Math.min(chord.start().y(), chord.end().y())))
              .under(sky, 0)
              .stream()
              .mapToDouble(stretch -> stretch.start().x())
              .findFirst()
              .orElse(chord.start().x());
    } else {
      Vec2 corner = corner(chord.start());
      front = Math.min(corner.x(), chord.start().x());
      // A tool that stands beyond the contour's start does not tell where the air is.
      roof = step(corner.x() <= front + Tolerance.JOINT ? front : -Skyline.FAR / 2, corner.y());
      sky = roof;
    }
    floor = floor(target, front);
    top =
        floor.pieces().isEmpty()
            ? Double.NEGATIVE_INFINITY
            : floor.under(roof, -FILM).stream()
                .mapToDouble(
                    stretch -> roof.between(stretch.start().x(), stretch.end().x()).highest())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
  }

  private List<Side> alongTheCut(List<Side> sides) {
    Segment chord = axes.toView(Side.chord(sides));
    Vec2 way = chord.end().minus(chord.start());
    if (Math.abs(way.x()) > Tolerance.POINT ? way.x() > 0 : way.y() >= 0) {
      return sides;
    }
    List<Side> turned =
        new ArrayList<>(sides.stream().map(side -> side.with(side.shape().reversed())).toList());
    Collections.reverse(turned);
    return turned;
  }

  private Skyline outline() {
    return Side.floor(
        Side.of(contour.stream().map(Side::shape).toList(), Oversize.NONE), axes, Bit.TIP, true);
  }

  private Vec2 corner(Vec2 first) {
    if (material instanceof Material.Skin skin) {
      Oversize oversize = contour.get(0).oversize();
      double ahead =
          skin.thickness()
              + oversize.equidistant()
              + Math.max(oversize.axial(), oversize.radial())
              + cutting.clearance();
      return new Vec2(
          Math.min(axes.toView(cutting.start()).x(), first.x() - ahead),
          Side.floor(contour, axes, cutting.bit(), true).highest() + skin.thickness());
    }
    return axes.toView(((Material.UpTo) material).corner());
  }

  private static Skyline step(double x, double height) {
    return Skyline.flat(-Skyline.FAR)
        .max(new Skyline(List.of(Piece.free(new Vec2(x, height), new Vec2(Skyline.FAR, height)))));
  }

  private Skyline floor(Target target, double front) {
    Segment chord = axes.toView(Side.chord(contour));
    Vec2 first = chord.start();
    Vec2 last = chord.end();
    double high = Math.max(roof.highest(), last.y());
    Vec2 before =
        target.approach() == 0
            ? new Vec2(Math.min(front, first.x()) - 1 - 2 * cutting.bit().nose(), first.y())
            : rising(
                first, 180 - target.approach(), roof.between(first.x(), last.x() + FILM).highest());
    // A face is cut through to the axis, as a wall there would leave a pip.
    boolean toAxis = axes.along().y() < 0 && last.x() >= -Tolerance.POINT;
    Vec2 after =
        toAxis
            ? last
            : target.departure() == 0
                ? new Vec2(farEnd(last), last.y())
                : rising(last, target.departure(), high);
    List<Side> closed = new ArrayList<>(contour);
    closed.add(contour.get(0).with(axes.toPlane(new Line(before, first))));
    closed.add(contour.get(contour.size() - 1).with(axes.toPlane(new Line(last, after))));
    Skyline wide =
        Side.floor(closed, axes, cutting.bit(), cutting.descends())
            .max(Side.obstacle(target.rest(), axes, cutting.bit()));
    double from = target.approach() == 0 ? front : Math.max(front, before.x() + tip.x());
    double to = toAxis ? Math.max(last.x(), tip.x()) : after.x() + tip.x();
    double lowest = limit(target, axes.up());
    if (!Double.isNaN(lowest)) {
      wide = wide.max(Skyline.flat(lowest));
    }
    double stop = limit(target, axes.along());
    if (stop >= axes.toView(cutting.start()).x()) {
      return wide.max(step(stop, high)).between(from, Math.min(to, stop + FILM));
    }
    if (!toAxis && target.departure() != 0 && cutting.bit().nose() == 0) {
      // A square wall has no width under a sharp tip, so it would be lost at the very end.
      wide = wide.max(step(to, high));
      to += FILM;
    }
    return wide.between(Double.isNaN(stop) ? from : Math.max(from, stop), to);
  }

  private double farEnd(Vec2 last) {
    return material instanceof Material.Known
        ? Skyline.flat(last.y()).under(sky, 0).stream()
            .mapToDouble(stretch -> stretch.end().x())
            .filter(x -> x > last.x())
            .max()
            .orElse(last.x())
        : last.x();
  }

  private static Vec2 rising(Vec2 from, double degrees, double height) {
    Vec2 direction = Vec2.polar(1, Math.toRadians(degrees));
    return from.plus(
        direction.times(
            Math.min(Limits.COORDINATE, Math.max(0, height - from.y()) / direction.y())));
  }

  private static double limit(Target target, Vec2 direction) {
    return direction.x() != 0
        ? target.limit().x() * direction.x()
        : target.limit().y() * direction.y();
  }

  /** The stretches of the floor that have stock above them, each up to the top on both sides. */
  List<Skyline> hollows() {
    return isEmpty() ? List.of() : hollows(floor, top);
  }

  static List<Skyline> hollows(Skyline ground, double level) {
    return ground.under(Skyline.flat(level), -Skyline.LEVEL).stream()
        .filter(hollow -> hollow.lowest() < level - FILM)
        .toList();
  }

  public boolean isEmpty() {
    return Double.isInfinite(top);
  }

  /** The greatest depth of stock, straight down. */
  public double depth() {
    return isEmpty() ? 0 : top - floor.lowest();
  }

  /** Whether the contour rises past the corner of the material, so that no pass covers its top. */
  public boolean isOvertopped() {
    return material instanceof Material.UpTo
        && !isEmpty()
        && outline().highest() > top + Tolerance.DIMENSION;
  }

  /** Where the edges of the insert keep the nose farthest off the contour, if they do anywhere. */
  public Optional<Vec2> shadow() {
    Skyline ideal = Side.floor(contour, axes, cutting.bit().noseAlone(), cutting.descends());
    return Shadows.deepest(
            hollows().stream()
                .flatMap(hollow -> hollow.under(roof, -FILM).stream())
                .flatMap(stretch -> stretch.pieces().stream())
                .filter(piece -> piece.element() < contour.size())
                .toList(),
            point ->
                point.y() - Math.max(ideal.heightAt(point.x()), ideal.heightAt(point.x() + FILM)))
        .map(axes::toPlane);
  }
}
