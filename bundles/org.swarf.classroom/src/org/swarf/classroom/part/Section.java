package org.swarf.classroom.part;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;

/** Half the section of a turned body, as closed outlines in Z and radius. */
public record Section(List<List<TurnedStock.Edge>> outlines) implements Skin {
  private static final double SPACING = 0.1;

  private Stream<TurnedStock.Edge> faces() {
    return outlines.stream().flatMap(List::stream).filter(Section::isFace);
  }

  /** An edge on the axis lies inside the body. */
  private static boolean isFace(TurnedStock.Edge edge) {
    return Math.max(edge.from().y(), edge.to().y()) > Tolerance.JOINT;
  }

  @Override
  public Stream<Sample> samples() {
    return faces()
        .flatMap(
            edge -> {
              int count = (int) Math.ceil(edge.from().distanceTo(edge.to()) / SPACING);
              Vec2 way = edge.to().minus(edge.from());
              return IntStream.range(0, count)
                  .mapToObj(i -> edge.from().plus(way.times((double) i / count)))
                  .map(point -> new Sample(Plane.ZX.lift(point, 0), 0, edge.move()));
            });
  }

  @Override
  public double spacing() {
    return SPACING;
  }

  @Override
  public boolean holds(Sample sample) {
    Vec2 point = Plane.ZX.project(sample.at());
    long above =
        faces()
            .filter(edge -> edge.from().x() > point.x() != edge.to().x() > point.x())
            .filter(
                edge -> {
                  Vec2 way = edge.to().minus(edge.from());
                  return edge.from().y() + (point.x() - edge.from().x()) / way.x() * way.y()
                      > point.y();
                })
            .count();
    return above % 2 == 1;
  }

  @Override
  public Near nearest(Sample sample, double enough) {
    Vec2 point = Plane.ZX.project(sample.at());
    Near best = new Near(Double.POSITIVE_INFINITY, Stock.UNCUT);
    for (List<TurnedStock.Edge> outline : outlines) {
      for (int i = 0; i < outline.size() && best.distance() > enough; i++) {
        TurnedStock.Edge edge = outline.get(i);
        double distance = new Line(edge.from(), edge.to()).distanceTo(point);
        if (distance < best.distance() && isFace(edge)) {
          best = new Near(distance, edge.move());
        }
      }
    }
    return best;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(outlines.size());
    for (List<TurnedStock.Edge> outline : outlines) {
      Binary.writePoints(out, outline.stream().map(TurnedStock.Edge::from).toList());
    }
  }

  static Section read(DataInputStream in) throws IOException {
    return new Section(
        Binary.readList(
            in,
            () -> {
              List<Vec2> points = Binary.readPoints(in);
              return IntStream.range(0, points.size())
                  .mapToObj(
                      i ->
                          new TurnedStock.Edge(
                              points.get(i), points.get((i + 1) % points.size()), Stock.UNCUT))
                  .toList();
            }));
  }
}
