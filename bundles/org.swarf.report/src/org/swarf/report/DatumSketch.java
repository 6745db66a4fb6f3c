package org.swarf.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.engine.Blank;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;

/**
 * The blank from two sides, or a turned one in section, with the datum and its distances as SVG.
 */
final class DatumSketch {
  private static final int WIDTH = 260;
  private static final int HEIGHT = 170;
  private static final int MARGIN = 42;

  private DatumSketch() {}

  static String of(Blank blank, boolean lathe) {
    Box box = blank.bounds();
    if (lathe && blank instanceof Blank.Turned turned) {
      List<Vec2> half =
          turned.outline().stream()
              .flatMap(
                  shape ->
                      IntStream.range(0, shape instanceof Arc ? 16 : 1)
                          .mapToObj(i -> shape.pointAt(shape.length() * i / 16)))
              .toList();
      return view(
          List.of(half, half.stream().map(point -> new Vec2(point.x(), -point.y())).toList()),
          "Z",
          "X",
          2);
    }
    List<Vec2> top =
        blank instanceof Blank.Turned
            ? IntStream.range(0, 72)
                .mapToObj(i -> Vec2.polar(box.max().x(), i * Math.PI / 36))
                .toList()
            : corners(box, 1);
    return view(List.of(top), "X", "Y", 1) + view(List.of(corners(box, 2)), "X", "Z", 1);
  }

  private static List<Vec2> corners(Box box, int upright) {
    double low = box.min().get(upright);
    double high = box.max().get(upright);
    return List.of(
        new Vec2(box.min().x(), low),
        new Vec2(box.max().x(), low),
        new Vec2(box.max().x(), high),
        new Vec2(box.min().x(), high));
  }

  /** The factor turns an upright length into what the user reads. */
  private static String view(List<List<Vec2>> outlines, String across, String up, double factor) {
    DoubleSummaryStatistics xs =
        outlines.stream().flatMap(List::stream).mapToDouble(Vec2::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        outlines.stream().flatMap(List::stream).mapToDouble(Vec2::y).summaryStatistics();
    Vec2 low = new Vec2(Math.min(0, xs.getMin()), Math.min(0, ys.getMin()));
    Vec2 size = new Vec2(Math.max(0, xs.getMax()), Math.max(0, ys.getMax())).minus(low);
    double scale = Math.min((WIDTH - 2 * MARGIN) / size.x(), (HEIGHT - 2 * MARGIN + 20) / size.y());
    UnaryOperator<Vec2> place =
        point -> {
          Vec2 fromMiddle = point.minus(low.plus(size.times(0.5))).times(scale);
          return new Vec2(WIDTH / 2.0 + 8 + fromMiddle.x(), HEIGHT / 2.0 + 6 - fromMiddle.y());
        };
    StringBuilder svg =
        new StringBuilder("<svg viewBox=\"0 0 %d %d\" role=\"img\">".formatted(WIDTH, HEIGHT));
    for (List<Vec2> outline : outlines) {
      svg.append(
          outline.stream()
              .map(place)
              .map(DatumSketch::pair)
              .collect(Collectors.joining(" ", "<polygon points=\"", "\"/>")));
    }
    for (double x : List.of(xs.getMin(), xs.getMax())) {
      svg.append(
          text(
              place.apply(new Vec2(x, low.y())).plus(new Vec2(0, 17)),
              "middle",
              across + Decimals.of(x, 3)));
    }
    for (double y : factor == 1 ? List.of(ys.getMin(), ys.getMax()) : List.of(ys.getMax())) {
      svg.append(
          text(
              place.apply(new Vec2(low.x(), y)).plus(new Vec2(-8, 3)),
              "end",
              up + Decimals.of(factor * y, 3)));
    }
    return svg.append("<g transform=\"translate(" + pair(place.apply(Vec2.ZERO)) + ")\">")
        .append("<path class=\"axes\" d=\"M0 0H26l-5 -2.5v5l5 -2.5M0 0V-26l-2.5 5h5l-2.5 -5\"/>")
        .append(
            "<circle r=\"5\"/><path class=\"datum\" d=\"M0 0H5A5 5 0 0 0 0 -5ZM0 0H-5A5 5 0 0 0 0"
                + " 5Z\"/>")
        .append(text(new Vec2(29, -3), "start", across) + text(new Vec2(5, -24), "start", up))
        .append("</g></svg>\n")
        .toString();
  }

  private static String pair(Vec2 point) {
    return Decimals.of(point.x(), 1) + "," + Decimals.of(point.y(), 1);
  }

  private static String text(Vec2 at, String anchor, String text) {
    return "<text transform=\"translate(%s)\" text-anchor=\"%s\">%s</text>"
        .formatted(pair(at), anchor, text);
  }
}
