package org.swarf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.swarf.control.Options;
import org.swarf.geometry.Decimals;
import org.swarf.station.Playback;
import org.swarf.station.Simulation;
import org.swarf.station.Station;

/**
 * Times a finishing program of 100,172 blocks, and jumps on its time line. Run it by its main
 * method; it is no test.
 */
public final class SimulationBenchmark {
  private SimulationBenchmark() {}

  private static String program() {
    StringBuilder text =
        new StringBuilder(
            "BEGIN PGM F MM\n"
                + "BLK FORM 0.1 Z X+0 Y+0 Z-30\n"
                + "BLK FORM 0.2 X+100 Y+100 Z+0\n"
                + "TOOL CALL 1 Z S9000 F2000\n"
                + "L X+0 Y+0 Z+10 R0 FMAX M3\n");
    for (int row = 0; row < 316; row++) {
      for (int point = 0; point <= 316; point++) {
        double x = (row % 2 == 0 ? point : 316 - point) * 100.0 / 316;
        double y = row * 100.0 / 315;
        text.append(
            "L X"
                + Decimals.of(x, 3)
                + " Y"
                + Decimals.of(y, 3)
                + " Z"
                + Decimals.of(5 * Math.sin(x / 12) * Math.cos(y / 15) - 6, 3)
                + "\n");
      }
    }
    return text + "END PGM F MM\n";
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("swarf");
    Path tools =
        Files.writeString(
            folder.resolve("TOOL.T"),
            "BEGIN TOOL.T MM\nT    L    R    R2\n1    +0   +3   +3\n[END]\n");
    String text = program();
    Station station = Station.onClassPath();
    Playback playback = null;
    for (int run = 1; run <= 4; run++) {
      long start = System.nanoTime();
      playback =
          new Playback(
              station,
              folder.resolve("F.h"),
              text,
              Options.DEFAULT,
              Simulation.Settings.DEFAULT,
              done -> {},
              () -> false);
      System.out.printf(
          Locale.ROOT,
          "run %d: %.1f s, %.0f mm3%n",
          run,
          (System.nanoTime() - start) / 1e9,
          playback.simulation().removed());
    }
    Random random = new Random(1);
    double[] jumps = new double[21];
    for (int i = 0; i < jumps.length; i++) {
      long start = System.nanoTime();
      playback
          .stockAt(playback.at(random.nextDouble(playback.timeline().seconds())))
          .orElseThrow()
          .mesh();
      jumps[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(jumps);
    System.out.printf(
        Locale.ROOT,
        "jump with mesh: median %.0f ms, slowest %.0f ms%n",
        jumps[jumps.length / 2],
        jumps[jumps.length - 1]);
    Files.delete(tools);
    Files.delete(folder);
  }
}
