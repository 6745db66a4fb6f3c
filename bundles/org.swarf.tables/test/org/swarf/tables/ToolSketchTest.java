package org.swarf.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Vec2;
import org.swarf.tables.workshop.ToolSketch;

/** A tool's drawing has the sizes of its row. */
class ToolSketchTest {
  private static void assertSpans(String cells, double fromZ, double toZ, double fromX, double toX)
      throws IOException {
    List<Vec2> points =
        new ToolSketch(new CsvTable("T,type,WO,R,A,B,K,I,L\n1," + cells), 0)
            .shapes().stream()
                .filter(ToolSketch.Shape::cutting)
                .flatMap(shape -> shape.points().stream())
                .toList();
    DoubleSummaryStatistics z = points.stream().mapToDouble(Vec2::x).summaryStatistics();
    DoubleSummaryStatistics x = points.stream().mapToDouble(Vec2::y).summaryStatistics();
    assertArrayEquals(
        new double[] {fromZ, toZ, fromX, toX},
        new double[] {z.getMin(), z.getMax(), x.getMin(), x.getMax()},
        1e-6,
        cells);
  }

  @Test
  void eachTypeLiesBehindItsTip() throws IOException {
    assertSpans("turning,1,0,90,90,,,10", 0, 10, 0, 10);
    assertSpans("turning,5,0,90,90,,,10", -10, 0, -10, 0);
    assertSpans("turning,2,4,,0", -4, 4, 0, 8);
    assertSpans("recessing,3,0.2,,,3,,8", -3, 0, 0, 8);
    assertSpans("threading,7,,,60", -2, 2, -4 * Math.sqrt(3), 0);
    assertSpans("drilling,8,,,118,,10,30", 0, 30, -5, 5);
    assertSpans("tapping,8,,,,,6,15", 0, 15, -3, 3);
    assertSpans("milling,2,1,,,3,8,20", -4, 4, 0, 20);
  }
}
