package org.swarf.classroom.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Writes a figure as a picture to print. */
public final class Svg {
  private Svg() {}

  public static String of(Figure figure) {
    double text = figure.textHeight();
    Box box = figure.bounds();
    Vec3 size = box.max().minus(box.min());
    StringBuilder out =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%.2f %.2f %.2f %.2f\""
                    + " font-family=\"sans-serif\" font-size=\"%.2f\" text-anchor=\"middle\">\n",
                box.min().x() - text,
                -box.max().y() - text,
                size.x() + 2 * text,
                size.y() + 2 * text,
                text));
    for (Figure.Face face : figure.faces()) {
      int grey = (int) (240 - 70 * face.depth());
      out.append(
          String.format(
              Locale.ROOT,
              "<path d=\"%s\" fill=\"#%06x\" fill-rule=\"evenodd\" stroke=\"#000\""
                  + " stroke-width=\"%.3f\"/>\n",
              face.rings().stream().map(ring -> path(ring) + "Z").collect(Collectors.joining()),
              grey * 0x10101,
              text / 9));
    }
    for (Figure.Stroke stroke : figure.strokes()) {
      out.append(
          String.format(
              Locale.ROOT,
              "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.3f\""
                  + " stroke-dasharray=\"%s\"/>\n",
              path(stroke.points()),
              stroke.style() == Figure.Style.THIN ? "#000" : "#777",
              text / 22,
              stroke.style() == Figure.Style.CHAIN
                  ? Decimals.of(text, 2) + " " + Decimals.of(text / 3, 2)
                  : "none"));
    }
    for (Figure.Label label : figure.labels()) {
      out.append(
          String.format(
              Locale.ROOT,
              "<text transform=\"translate(%.2f %.2f) rotate(%d)\" y=\"%.2f\">%s</text>\n",
              label.middle().x(),
              -label.middle().y(),
              label.upright() ? -90 : 0,
              0.35 * text,
              label.text()));
    }
    return out.append("</svg>\n").toString();
  }

  private static String path(List<Vec2> points) {
    return points.stream()
        .map(point -> Decimals.of(point.x(), 3) + " " + Decimals.of(-point.y(), 3))
        .collect(Collectors.joining("L", "M", ""));
  }
}
