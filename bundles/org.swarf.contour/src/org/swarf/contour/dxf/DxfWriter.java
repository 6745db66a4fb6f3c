package org.swarf.contour.dxf;

import java.util.List;
import java.util.Locale;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/** Writes lines and arcs as an R12 file in millimetres, which every CAD program reads. */
public final class DxfWriter {
  private static final int PLACES = 9;

  private final StringBuilder out = new StringBuilder();

  private DxfWriter() {}

  public static String write(List<Segment> shapes) {
    DxfWriter writer = new DxfWriter();
    writer
        .group(0, "SECTION")
        .group(2, "HEADER")
        .group(9, "$ACADVER")
        .group(1, "AC1009")
        .group(9, "$INSUNITS")
        .group(70, "4")
        .group(0, "ENDSEC")
        .group(0, "SECTION")
        .group(2, "ENTITIES");
    shapes.forEach(writer::shape);
    return writer.group(0, "ENDSEC").group(0, "EOF").out.toString();
  }

  private void shape(Segment shape) {
    boolean whole = shape.start().coincides(shape.end());
    group(0, shape instanceof Line ? "LINE" : whole ? "CIRCLE" : "ARC").group(8, "CONTOUR");
    if (shape instanceof Arc arc) {
      point(10, arc.centre()).number(40, arc.radius());
      Arc forwards = arc.sense() > 0 ? arc : arc.reversed();
      if (!whole) {
        angle(50, forwards.start().minus(arc.centre()))
            .angle(51, forwards.end().minus(arc.centre()));
      }
    } else {
      point(10, shape.start()).point(11, shape.end());
    }
  }

  private DxfWriter angle(int code, Vec2 direction) {
    return number(code, (Math.toDegrees(direction.angle()) + 360) % 360);
  }

  private DxfWriter point(int code, Vec2 point) {
    return number(code, point.x()).number(code + 10, point.y());
  }

  private DxfWriter number(int code, double value) {
    return group(code, Decimals.of(value, PLACES));
  }

  private DxfWriter group(int code, String value) {
    out.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", code, value));
    return this;
  }
}
