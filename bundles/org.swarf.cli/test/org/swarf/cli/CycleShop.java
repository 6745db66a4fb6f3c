package org.swarf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.catalog.Parameter;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Surface;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Kind;
import org.swarf.teach.Switch;

/** A folder with tools, contours and a macro, and a short way to write cycle programs into it. */
record CycleShop(Path folder) {
  private static final String TOOLS =
      """
      T,type,WO,R,A,B,K,I,F,driven,MD,TS,TF
      1,turning,1,0.4,95,55,,,,0,4,200,0.2
      2,turning,1,0.4,140,35,,,,0,3,200,0.1
      3,recessing,1,0.2,,,3,,,0,,120,0.1
      4,recessing,8,0.2,,,3,,,0,,120,0.1
      5,threading,1,,,,,,,0,,,
      6,drilling,8,,,118,,10,,0,,,0.1
      7,drilling,2,,,118,,6,,1,,,0.1
      8,milling,8,,,,3,8,,1,,,0.1
      9,drilling,8,,,118,,5,,1,,,0.1
      10,milling,2,,,,3,6,,1,,,0.1
      11,tapping,8,,,,,11.5,1.5,0,,,
      12,tapping,2,,,,,7,1,1,,,
      13,turning,7,0.4,95,55,,,,0,,150,0.2
      14,threading,7,,,,,,,0,,,
      15,tapping,8,,,,,6,1,1,,,
      """;
  private static final Pattern FIELD = Pattern.compile("(\\w+)=(\\S+)|([A-Za-z]+)(-?[\\d.]+)");

  CycleShop furnished() throws IOException {
    Files.writeString(folder.resolve("tools.csv"), TOOLS);
    Files.writeString(
        folder.resolve("shift.ncs"),
        "%shift.ncs\nG51 Z-5\nG0 X58 Z7\nG1 Z0\nG1 X62\nG0 Z7\nRETURN\n");
    contour("shaft", Surface.TURNING, 0, 10, -20, 10, -30, 20, -50, 20, -50, 30);
    contour("ring", Surface.TURNING, 0, 10, 0, 25, -30, 25, -30, 10, 0, 10);
    contour("dish", Surface.TURNING, -10, 30, -10, 20, 0, 10);
    contour("groove", Surface.TURNING, -10, 30, -15, 25, -30, 25, -30, 30);
    contour("step", Surface.TURNING, -20, 25, -25, 25, -30, 30);
    contour("trough", Surface.TURNING, 0, 25, -4, 25, -4, 14, 0, 10);
    contour("window", Surface.FACE, -15, -10, 15, -10, 15, 10, -15, 10, -15, -10);
    contour("track", Surface.LATERAL, -10, 0, -30, 0, -30, 25 * Math.PI);
    return this;
  }

  private void contour(String name, Surface surface, double... points) throws IOException {
    List<Segment> chain = new ArrayList<>();
    for (int i = 2; i < points.length; i += 2) {
      chain.add(
          new Line(new Vec2(points[i - 2], points[i - 1]), new Vec2(points[i], points[i + 1])));
    }
    Files.writeString(
        folder.resolve(name + ".icp"), ContourFile.write(Drawing.of(surface, List.of(chain))));
  }

  /**
   * A kind, its switches, a colon, and fields by their letters. Of two alike, the later is meant.
   */
  static Cycle cycle(String text) {
    List<String> head = List.of(text.split(":")[0].strip().split(" "));
    Cycle cycle = Cycle.of(Kind.named(head.get(0)).orElseThrow());
    for (Switch one : Switch.values()) {
      cycle = cycle.with(one, head.contains(one.key()));
    }
    for (MatchResult word : FIELD.matcher(text.split(":", 2)[1]).results().toList()) {
      int at = word.group(1) == null ? 3 : 1;
      List<Parameter> fields =
          cycle.fields().stream().filter(field -> field.address().equals(word.group(at))).toList();
      // On the lateral surface X1 is the top edge, and A that of a slot if there is one.
      String role = fields.get(word.group(at).equals("A") ? 0 : fields.size() - 1).role();
      cycle =
          role.equals(Cycle.NAME)
              ? cycle.named(word.group(2))
              : cycle.with(role, Double.parseDouble(word.group(at + 1)));
    }
    return cycle;
  }

  /** Cycles parted by semicolons, on a bar of X60 unless they begin with a blank. */
  static CycleProgram program(String cycles) {
    String all = cycles.startsWith("blank") ? cycles : "blank-bar: X60 Z100 ;" + cycles;
    return new CycleProgram("A test", Stream.of(all.split(";")).map(CycleShop::cycle).toList());
  }

  Path write(String cycles) throws IOException {
    return Files.writeString(folder.resolve("part.cyc"), CycleFile.write(program(cycles)));
  }
}
