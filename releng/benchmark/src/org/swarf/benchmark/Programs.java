package org.swarf.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the finishing programs: a 6 mm ball follows a wavy face, to and fro in steps of 0.1 mm,
 * over a blank of 100 x 100 x 30 mm. A million blocks cover it; more go over it again, 0.1 deeper.
 */
final class Programs {
  static final int MILLION = 1_000_000;

  /** The moves to and from the face. */
  static final int OTHER_MOVES = 4;

  private static final int POINTS = 1000;

  private Programs() {}

  static void tools(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("TOOL.T"), "BEGIN TOOL.T MM\nT    L    R    R2\n1    +0   +3   +3\n[END]\n");
  }

  static Path klartext(Path file, int blocks) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          """
          0 BEGIN PGM FINISH MM
          1 BLK FORM 0.1 Z X+0 Y+0 Z-30
          2 BLK FORM 0.2 X+100 Y+100 Z+0
          3 TOOL CALL 1 Z S12000
          4 L Z+20 R0 FMAX M3
          5 L X+0 Y+0 FMAX
          6 L Z+0 F3000
          """);
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < blocks; i++) {
        line.setLength(0);
        out.append(point(line.append(i + 7).append(" L"), i, "+"));
      }
      out.write((blocks + 7) + " L Z+20 FMAX M30\n" + (blocks + 8) + " END PGM FINISH MM\n");
    }
    return file;
  }

  static Path gCode(Path file, int blocks) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("G21 G17 G90\nT1 M6\nS12000 M3\nG0 Z20\nG0 X0 Y0\nG1 Z0 F3000\n");
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < blocks; i++) {
        line.setLength(0);
        out.append(point(line.append("G1"), i, ""));
      }
      out.write("G0 Z20\nM30\n");
    }
    return file;
  }

  private static StringBuilder point(StringBuilder line, int index, String plus) {
    int layer = index / MILLION;
    int row = index / POINTS;
    int x = 100 * (row % 2 == 0 ? index % POINTS : POINTS - 1 - index % POINTS);
    int y = 100 * (layer % 2 == 0 ? row % POINTS : POINTS - 1 - row % POINTS);
    long z = Math.round(5000 * Math.sin(x / 12e3) * Math.cos(y / 15e3)) - 6000 - 100 * layer;
    word(line.append(" X"), x, plus);
    word(line.append(" Y"), y, plus);
    word(line.append(" Z"), z, plus);
    return line.append('\n');
  }

  private static void word(StringBuilder line, long microns, String plus) {
    line.append(microns < 0 ? "-" : plus).append(Math.abs(microns) / 1000);
    int point = line.length();
    line.append(1000 + Math.abs(microns) % 1000).setCharAt(point, '.');
  }
}
