package org.swarf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.control.Options;
import org.swarf.engine.Move;
import org.swarf.geometry.Decimals;
import org.swarf.model.Language;
import org.swarf.model.LongFile;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.station.ProgramFile;

/** The quick ways of the command line give what the general ones do. */
class LongFilesTest extends Terminal {
  private static final Language KLARTEXT =
      STATION.controlFor(Path.of("a.h"), "BEGIN PGM A MM", Options.DEFAULT).language();

  private static final String[] LINES = {
    "12 L X+1.5 Y-2",
    "L Z+3 FMAX",
    "",
    " \t",
    "CYCL DEF 200 DRILLING ~",
    "  Q200=2 ;CLEARANCE ~",
    "Q201=-5",
    "; a comment ~"
  };

  @TempDir Path folder;

  private static String randomText(Random random) {
    String[] ends = {"\n", "\r\n", "\r"};
    int usual = random.nextInt(ends.length);
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 600; line++) {
      text.append(line > 300 && line % 97 == 0 ? "; Fr\u00e4ser \u20ac" : "");
      text.append(LINES[random.nextInt(LINES.length)]);
      text.append(ends[random.nextInt(9) == 0 ? random.nextInt(ends.length) : usual]);
    }
    return text + (random.nextBoolean() ? "END PGM A MM" : "");
  }

  private static void assertSameBlocks(Path path, LongFile file, Random random) throws IOException {
    String text = TextFile.read(path).text();
    Program whole = new Program("", text, KLARTEXT);
    Program paged = file.program(KLARTEXT);
    assertEquals(whole.size(), paged.size());
    for (int i = 0; i < 2 * whole.size(); i++) {
      int block = i < whole.size() ? i : random.nextInt(whole.size());
      assertEquals(whole.text(block), paged.text(block));
      assertEquals(whole.line(block), paged.line(block));
      assertEquals(whole.offset(block), paged.offset(block));
      assertEquals(whole.end(block), paged.end(block));
      int line = random.nextInt(700);
      assertEquals(whole.blockAtLine(line), paged.blockAtLine(line));
      int offset = random.nextInt(text.length() + 9);
      assertEquals(whole.blockAtOffset(offset), paged.blockAtOffset(offset));
    }
  }

  @Test
  void pagesHoldTheBlocksOfTheWholeText() throws IOException {
    Random random = new Random(9);
    for (int round = 0; round < 45; round++) {
      Charset charset = round % 3 == 0 ? Charset.forName("windows-1252") : UTF_8;
      String text = (round % 3 == 2 ? "\ufeff" : "") + randomText(random);
      Path path = Files.write(folder.resolve("a.h"), text.getBytes(charset));
      assertSameBlocks(path, LongFile.open(path, random.nextInt(70, 400)).orElseThrow(), random);
    }
  }

  @Test
  void anOddFileIsReadWholeOrGivesTheSameBlocks() throws IOException {
    Random random = new Random(10);
    for (int round = 0; round < 60; round++) {
      byte[] bytes =
          randomText(random).getBytes(List.of(UTF_8, ISO_8859_1, UTF_16LE).get(round % 3));
      bytes[random.nextInt(bytes.length)] = new byte[] {0, 0x1a, -127, -28, 0x0c}[round % 5];
      Path path = Files.write(folder.resolve("a.h"), bytes);
      Optional<LongFile> file = LongFile.open(path, 200);
      if (file.isPresent()) {
        assertSameBlocks(path, file.get(), random);
      }
    }
  }

  @Test
  void aFileThatChangesUnderARunIsNoticed() throws IOException {
    Path path = Files.writeString(folder.resolve("a.h"), "L X+1\n".repeat(500));
    Program program = LongFile.open(path, 100).orElseThrow().program(KLARTEXT);
    for (String later : List.of("L X+2\n".repeat(500), "L X+1\n")) {
      Files.writeString(path, later);
      String message =
          assertThrows(UncheckedIOException.class, () -> program.text(400)).getMessage();
      assertTrue(message.contains("has changed while it was being read"), message);
    }
  }

  @Test
  void aLongProgramRunsFromItsFileAsFromItsText() throws IOException {
    Random random = new Random(11);
    StringBuilder text = new StringBuilder("BEGIN PGM A MM\nTOOL CALL 1 Z S900 F500\nLBL 2\n");
    for (int block = 0; block < 40_000; block++) {
      text.append(block % 9000 == 1 ? "CALL LBL 1\nL X+1 X+2 ;\u00e4\n" : "");
      text.append("L X" + random.nextInt(99_999) / 1e3 + " Y" + random.nextInt(99_999) / 1e3);
      text.append(" Z-1.125 R0\n");
    }
    text.append("CALL LBL 2 REP 1\nM30\nLBL 1\nL IZ+1\nLBL 0\nEND PGM A MM\n");
    Path path = Files.writeString(folder.resolve("a.h"), text);
    assertTrue(LongFile.open(path).isPresent());
    List<Move> expected = new ArrayList<>();
    List<Move> found = new ArrayList<>();
    Outcome whole = STATION.run(path, text.toString(), Options.DEFAULT, expected::add, () -> false);
    Outcome paged = new ProgramFile(STATION, path, Options.DEFAULT).run(found::add, () -> false);
    assertEquals(2 * (40_000 + 5), found.size());
    assertTrue(expected.equals(found));
    assertEquals(whole.problems(), paged.problems());
    assertEquals(whole.totals(), paged.totals());
  }

  @Test
  void rowsWriteNumbersAsDecimalsDoes() {
    Random random = new Random(12);
    StringWriter found = new StringWriter();
    StringBuilder expected = new StringBuilder();
    Rows rows = new Rows(found);
    for (int i = 0; i < 50_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 9));
      value = i % 2 == 0 ? value : Math.rint(value * 20_000) / 20_000;
      rows.cell(value);
      rows.cell(i % 2 == 0 ? Double.NaN : Double.POSITIVE_INFINITY);
      expected.append(',').append(Decimals.of(value)).append(',');
    }
    rows.flush();
    assertEquals(expected.toString(), found.toString());
  }

  @Test
  void aFolderIsReportedInTheOrderOfItsFiles() throws IOException {
    List<String> expected = new ArrayList<>();
    for (int file = 100; file < 400; file++) {
      int moves = file % 50 == 0 ? 5000 : file % 7;
      String text = "BEGIN PGM A MM\n" + "CC X+1 Y+1\n".repeat(moves) + "NONSENSE\nEND PGM A MM";
      expected.add(Files.writeString(folder.resolve(file + ".h"), text) + ":" + (moves + 2));
    }
    assertEquals(Main.PROGRAM_ERROR, call(Stream.of("check", folder)));
    assertEquals(expected, out.lines().map(line -> line.replaceFirst(":1: .*", "")).toList());
  }

  @Test
  void aFailureOnAWorkerReachesTheCaller() {
    List<Integer> items = IntStream.range(0, 3).boxed().toList();
    try (InOrder<Integer, Integer> results = new InOrder<>(items, item -> 6 / (1 - item))) {
      assertEquals(6, results.next());
      assertThrows(ArithmeticException.class, results::next);
    }
  }
}
