package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Part;
import org.swarf.contour.drawing.Surface;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Vec2;

/** Times the solving of 200 elements after an edit. Run it by its main method; it is no test. */
public final class SolverBenchmark {
  private SolverBenchmark() {}

  /** Fifty groups of two lines and two arcs. In each, only the last element fixes the others. */
  private static Drawing waves(double radius) {
    List<Element> elements =
        new ArrayList<>(List.of(Element.endingAt(Element.Kind.START, new Vec2(0, 5))));
    for (int i = 0; i < 50; i++) {
      elements.add(Element.of(Element.Kind.LINE, Dimension.of(Quantity.ANGLE, 0)));
      elements.add(
          Element.of(
              Element.Kind.COUNTER_CLOCKWISE,
              Dimension.TANGENT,
              Dimension.of(Quantity.RADIUS, radius)));
      elements.add(
          Element.of(Element.Kind.LINE, Dimension.TANGENT, Dimension.of(Quantity.ANGLE, 60)));
      elements.add(
          Element.of(
              Element.Kind.CLOCKWISE,
              Dimension.TANGENT,
              Dimension.of(Quantity.RADIUS, 8),
              Dimension.of(Quantity.CENTRE_X, 50 * i + 40),
              Dimension.of(Quantity.CENTRE_Y, 20 * i + 17),
              Dimension.of(Quantity.END_ANGLE, 0)));
    }
    return Drawing.on(Surface.MILLING).with(elements.stream().map(Part::of).toList());
  }

  public static void main(String[] arguments) throws GeometryException {
    double[] times = new double[300];
    for (int i = 0; i < times.length; i++) {
      Drawing edited = waves(3 + i * 0.01);
      long start = System.nanoTime();
      Outline.finished(edited);
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    double first = times[0];
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "first %.1f ms, median %.1f ms, 95 in 100 within %.1f ms%n",
        first,
        times[times.length / 2],
        times[times.length * 95 / 100]);
  }
}
