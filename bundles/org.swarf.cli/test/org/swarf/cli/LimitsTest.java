package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.contour.dxf.DxfFile;
import org.swarf.control.Options;
import org.swarf.geometry.Cancellation;

/**
 * Past each limit the answer is a refusal at the block. The command runs as a process of its own,
 * with 256 MB, a Turkish locale, and a time that only a hang uses up.
 */
class LimitsTest extends Terminal {
  private static final String MILL =
      "BEGIN PGM A MM|BLK FORM 0.1 Z X0 Y0 Z-20|BLK FORM 0.2 X100 Y100 Z0|TOOL DEF 1 L0 R5"
          + "|TOOL CALL 1 Z S1000 F500|L X0 Y0 Z2 FMAX M3|@|END PGM A MM";
  private static final String LATHE =
      "%a.nc|G20 X60 Z60 K1|T1 G95 F0.2 G96 S100 M3|G0 X62 Z2|@|END";
  private static final String AGAIN = "FN 9: IF +0 EQU +0 GOTO LBL 1";
  private static final String DRILL = "CYCL DEF 200 Q200=2 Q206=150 Q203=0 ";
  private static final String FREE = "FL AN0|FCT DR+ R10 CCX50 CCY10|FLT X0 Y40";

  @TempDir Path folder;
  private final List<String> expected = new ArrayList<>();

  private Path write(String name, String frame, String blocks) throws IOException {
    return Files.writeString(
        folder.resolve(name), frame.replace("@", blocks).replace("|", "\n") + "\n");
  }

  /** A program whose error is expected in one of its own blocks, counted from 1. */
  private void refused(String name, String blocks, int block, String cause) throws IOException {
    boolean mill = name.endsWith(".h");
    write(name, mill ? MILL : LATHE, blocks);
    expected.add(name + ":" + (block + (mill ? 6 : 4)) + ":\\d+: error: .*" + cause);
  }

  private Path sparse(String name, long bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(bytes);
    }
    return folder.resolve(name);
  }

  private String capped(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(120, TimeUnit.SECONDS), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log);
  }

  @Test
  void everyLimitOfAProgramIsRefusedAtItsBlock() throws Exception {
    Files.copy(Drafts.EXAMPLES.resolve("lathe/tools.csv"), folder.resolve("tools.csv"));
    refused("long.h", "L X1 ;" + "x".repeat(70_000), 1, "65536");
    refused("deep.h", "Q1 = " + "(".repeat(9000) + "1" + ")".repeat(9000), 1, "64");
    refused("operators.h", "Q1 = 1" + "+1".repeat(20_000), 1, "1000 operators");
    refused("itself.h", "CALL PGM itself", 1, "recursion");
    refused("label.h", "LBL 1|CALL LBL 1|LBL 0", 2, "recursion");
    refused("loop.h", "LBL 1|L X0 Z-1|L X50|" + AGAIN, 4, "endless-loop");
    refused("loopfk.h", "LBL 1|L X0 Y0|" + FREE + "|" + AGAIN, 6, "endless-loop");
    refused("counting.h", "Q1 = 0|LBL 1|Q1 = Q1 + 1|" + AGAIN, 4, "endless-loop");
    refused("cycles.h", DRILL + "Q201=-9 Q202=0.01|LBL 1|CYCL CALL|" + AGAIN, 4, "endless-loop");
    refused("moves.h", DRILL + "Q201=-9999 Q202=0.0001|CYCL CALL", 2, "5000000");
    refused("unsolved.h", "FL X10 Y0" + "|FLT|FCT DR+".repeat(40) + "|L X5", 2, "64 elements");
    refused("nan.h", "Q1 = SQRT(-1)|L XQ1", 1, "has no value");
    refused("huge.h", "Q1 = 10 ^ 300|L XQ1", 2, "1.0E300");
    refused("deep.nc", "#1=" + "(".repeat(9000) + "1" + ")".repeat(9000), 1, "64");
    refused("loop.nc", "WHILE 1==1|G81 X20 Z-20 I1 K0|ENDWHILE", 3, "endless-loop");
    refused("zero.nc", "G81 X20 Z-20 I0 K0", 1, "no-infeed");
    refused("huge.nc", "#1=1000000*1000000|G1 X#1", 2, "out of range");
    write("calls.nc", LATHE, "L\"calls\" V1");
    write("calls.ncs", "%calls.ncs|@|RETURN", "L\"calls\" V1");
    expected.add("calls.ncs:2:1: error: .*nesting-too-deep");
    String nested =
        IntStream.rangeClosed(1, 9)
            .mapToObj(label -> "CALL LBL " + label + "|M30|LBL " + label)
            .collect(Collectors.joining("|"));
    refused("nested.h", nested, 25, "nesting-too-deep");
    try (Writer many = Files.newBufferedWriter(folder.resolve("many.h"))) {
      many.write("BEGIN PGM A MM\n");
      String million = "L\n".repeat(1_000_000);
      for (int i = 0; i < 50; i++) {
        many.write(million);
      }
    }
    expected.add("many.h:50000001:1: error: .*the limit is 50000000");
    sparse("large.h", 2_000_000_001L);
    expected.add("large.h: it is larger than the limit of 2 GB");
    String said = capped("check", ".", "--loop-limit", "99998");
    assertEquals(
        List.of(),
        expected.stream().filter(line -> !said.matches("(?s).*\\b(?-s:" + line + ").*")).toList());
  }

  @Test
  void stockIsCoarsenedToFitAndTheUserIsTold() throws Exception {
    write("wide.h", MILL.replace("X100 Y100", "X9000 Y9000"), "L Z-1|L X50");
    String said = capped("simulate", "wide.h", "--cell", "0.01", "--json");
    assertTrue(said.contains("\"complete\": true") && said.contains("coarse"), said);
  }

  @Test
  void drawingPastALimitIsRefused() throws IOException {
    assertEquals(2, call(Stream.of("convert", sparse("a.dxf", 200_000_001), folder + "/a.h")));
    assertTrue(err.contains("limit of 200 MB"), err);
    String block = "0|SECTION|2|BLOCKS|0|BLOCK|2|A|@|0|ENDBLK|0|ENDSEC|";
    String frame = block + "0|SECTION|2|ENTITIES|0|INSERT|2|A|70|30000|71|30000|0|ENDSEC|0|EOF";
    assertEquals(
        2, call(Stream.of("convert", write("b.dxf", frame, "0|INSERT|2|A"), folder + "/a.h")));
    assertTrue(err.contains("more than 16 deep"), err);
    Path array = write("c.dxf", frame, "0|POINT");
    assertEquals(2, call(Stream.of("convert", array, folder + "/a.h")));
    assertTrue(err.contains("more than 2000000 elements"), err);
    assertThrows(
        CancellationException.class,
        () -> Cancellation.during(() -> true, () -> DxfFile.read(array, 0.01)));
  }

  /** Each has passes that look alike, or a jump that is taken again and again, and yet ends. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "LBL 1|LBL 2|L IX0.01|CALL LBL 2 REP 1|CALL LBL 1 REP 99",
        "Q1 = 0|LBL 1|Q1 = Q1 + 1|Q2 = INT (Q1 / 90)|FN 9: IF +Q2 EQU +0 GOTO LBL 1",
        "LBL 1|L IX1|FN 18: SYSREAD Q1 = ID270 NR1 IDX1|FN 12: IF +Q1 LT +90 GOTO LBL 1",
        "LBL 1|CALL LBL 2|CALL LBL 1 REP 99|M30|LBL 2|Q1 = 0|LBL 3|Q1 = Q1 + 1"
            + "|FN 12: IF +Q1 LT +2 GOTO LBL 3|LBL 0"
      })
  void loopThatEndsIsNotTakenForAnEndlessOne(String blocks) throws IOException {
    assertEquals(0, call(Stream.of("check", write("a.h", MILL, blocks))), out);
    assertFalse(out.contains("unsupported"), out);
  }

  @Test
  void moveOfEndlessTurnsIsNotCutAndSaysSo() throws IOException {
    Files.copy(Drafts.EXAMPLES.resolve("lathe/tools.csv"), folder.resolve("tools.csv"));
    call(Stream.of("simulate", write("a.nc", LATHE, "T6 G97 S900|G0 X59|G33 Z-99999 F1.5")));
    assertTrue(err.matches("(?s).*a.nc:7:1: unsupported: [^\n]*thousands of turns.*"), err);
  }

  /** The window cancels a conversion so, which hands the run no flag. */
  @Test
  void runStopsWhenItsThreadIsInterrupted() throws IOException {
    Path file = write("a.h", MILL, "LBL 1|L IX0.001|CALL LBL 1 REP 9000");
    String text = Files.readString(file);
    try {
      assertThrows(
          CancellationException.class,
          () ->
              STATION.run(
                  file,
                  text,
                  Options.DEFAULT,
                  move -> Thread.currentThread().interrupt(),
                  () -> false));
    } finally {
      Thread.interrupted();
    }
  }

  /** Too few blocks and moves for the run itself to look at the flag after its start. */
  @Test
  void solverStopsWhenTheRunIsCancelled() throws IOException {
    Path file = write("a.h", MILL, FREE);
    int[] asked = {0};
    assertThrows(
        CancellationException.class,
        () ->
            STATION.run(
                file, Files.readString(file), Options.DEFAULT, move -> {}, () -> asked[0]++ > 0));
  }
}
