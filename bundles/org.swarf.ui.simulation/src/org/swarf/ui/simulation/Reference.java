package org.swarf.ui.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.swarf.control.Control;
import org.swarf.geometry.GeometryException;
import org.swarf.station.FinishedPart;
import org.swarf.station.Playback;
import org.swarf.stock.Mesh;
import org.swarf.stock.Stock;

/**
 * What the workpiece is compared with.
 *
 * @param finished the part that is meant; empty if that is not known
 * @param rear where that part ends along Z; stock behind it is not left over
 * @param trouble why a contour beside the program could not be used; else empty
 */
public record Reference(Mesh blank, Mesh finished, double rear, String trouble) {
  static Reference of(Playback playback, Path program) {
    Mesh blank =
        playback.simulation().stockAfter(-1, () -> false).map(Stock::mesh).orElse(Mesh.EMPTY);
    try {
      Mesh part =
          playback.simulation().outcome().control().family() == Control.Family.LATHE
              ? FinishedPart.beside(program).map(Stock::mesh).orElse(Mesh.EMPTY)
              : Mesh.EMPTY;
      return new Reference(
          blank,
          part,
          IntStream.range(0, part.points().length / 3)
              .mapToDouble(i -> part.points()[3 * i + 2])
              .min()
              .orElse(Double.POSITIVE_INFINITY),
          "");
    } catch (IOException | GeometryException e) {
      return new Reference(
          blank,
          Mesh.EMPTY,
          Double.POSITIVE_INFINITY,
          "The finished contour is not compared. " + e.getMessage());
    }
  }
}
