package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.tables.Checks;
import org.swarf.tables.Edits;
import org.swarf.tables.Table;
import org.swarf.tables.TableKind;
import org.swarf.tables.workshop.Field;
import org.swarf.tables.workshop.Starters;
import org.swarf.tables.workshop.ToolSketch;

/** Tables, tool lists and machine files as people really have them, and damaged ones. */
class WorkshopFilesTest extends Terminal {
  private static final Map<String, String> FILES =
      Map.of(
          "TOOL.T",
              "BEGIN TOOL.T MM\n"
                  + "T   NAME    L       R       DR     TL\n"
                  + "1   MILL    +80     +5.5    -0.25\n"
                  + "[END]\n",
          "tools.csv", "T;type;WO;R;A;B;driven;ID\n1;turning;1;0.8;93;55;0;FINISH\n",
          "swarf-mill.machine",
              "format = 1\ncontrol = itnc530\nkinematics = 3-axis\nmp7470 = 450.5\n",
          "swarf-lathe.machine",
              "format = 1\nunits = mm\nspindle.max = 800\nchuck.diameter = 160.5\n");
  private static final String MILLING =
      WorkshopTest.MILLING.replace("L X+60 F600", "L X+0 RL F600\nL Y+30");
  private static final String TURNING =
      WorkshopTest.TURNING.replace("N4 G1 Z-20", "N4 G42 G1 X36 Z0\nN5 G1 X39 Z-20");
  private static final List<String> SCRAPS =
      List.of(
          "\"",
          ";",
          ",",
          "\n",
          "\r",
          "\t",
          "\0",
          " ",
          "-",
          "=",
          "#",
          "(",
          "1e99",
          "999999999999",
          "NaN",
          "0",
          ".",
          "ä",
          "[END]",
          "#STRUCTBEGIN\n",
          "TableDescription (\n");

  @TempDir Path temporary;

  private Path folder() throws IOException {
    Path folder = Files.createDirectories(temporary.resolve("job 1"));
    Files.writeString(folder.resolve("a.h"), MILLING);
    Files.writeString(folder.resolve("a.nc"), TURNING);
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private String moves(Path folder) {
    StringBuilder all = new StringBuilder();
    for (String program : List.of("a.h", "a.nc")) {
      assertEquals(0, call(Stream.of("moves", folder.resolve(program))), err);
      all.append(out).append(err);
    }
    return all.toString();
  }

  @Test
  void everyWayOfWritingGivesTheSameMovesInAnyLocale() throws IOException {
    Path folder = folder();
    String clean = moves(folder);
    assertTrue(
        clean.contains(",450.5,") && clean.contains(",160,") && clean.contains("-5.25,30"), clean);
    List<UnaryOperator<String>> ways =
        List.of(
            text -> text.replace("\n", "\r\n") + "\u001a",
            text -> text.replace("\n", "\r"),
            text -> text.replace("\n", "\r\n\0\0"),
            text -> text.replace("\n", " \t\n\n"),
            text -> text.toLowerCase(Locale.ROOT),
            text -> text.toUpperCase(Locale.ROOT),
            text -> text.replaceAll("(\\d)\\.(\\d)", "$1,$2"),
            text -> "# Größe geprüft\n" + text.strip());
    Locale before = Locale.getDefault();
    try {
      int turn = 0;
      for (UnaryOperator<String> way : ways) {
        for (String charset : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "IBM850")) {
          Locale.setDefault(turn++ % 2 == 0 ? Locale.GERMANY : new Locale("tr", "TR"));
          for (Map.Entry<String, String> file : FILES.entrySet()) {
            String text = (charset.equals("UTF-8") ? "\ufeff" : "") + way.apply(file.getValue());
            Files.write(folder.resolve(file.getKey()), text.getBytes(Charset.forName(charset)));
          }
          assertEquals(clean, moves(folder), charset + " " + turn);
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static String mutated(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(3); i >= 0 && damaged.length() > 0; i--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + random.nextInt(5));
      damaged.replace(
          at,
          end,
          random.nextInt(4) == 0
              ? text.substring(random.nextInt(text.length()))
              : SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return damaged.toString();
  }

  @Test
  @Timeout(120)
  void aDamagedFileEndsInAMessage() throws IOException {
    Random random = new Random(8);
    for (String name : new TreeSet<>(FILES.keySet())) {
      Path folder = folder();
      for (int i = 0; i < 60; i++) {
        String text = mutated(FILES.get(name), random);
        Files.writeString(folder.resolve(name), text);
        int status =
            call(
                Stream.of(
                    "simulate",
                    folder.resolve(name.matches("TOOL.T|.*mill.*") ? "a.h" : "a.nc"),
                    "--cell",
                    "2"));
        assertTrue(status == 0 || !err.isEmpty(), text);
        assertFalse(err.contains("Exception") || err.contains("internal"), text + err);
      }
    }
  }

  /** Whatever still opens can be shown, and an entry that is accepted changes one cell. */
  @Test
  @Timeout(120)
  void aDamagedTableCanBeEditedOrIsRefused() throws IOException {
    Random random = new Random(9);
    int edited = 0;
    for (int i = 0; i < 1500; i++) {
      TableKind kind = TableKind.values()[i % (TableKind.values().length - 1)];
      String text =
          mutated(
              i % 2 == 0 && FILES.containsKey(kind.usualName())
                  ? FILES.get(kind.usualName())
                  : Starters.blank(kind, "A" + kind.usualName()),
              random);
      try {
        Table table = Table.read(kind.usualName(), text);
        new Checks(table).all();
        if (table.size() > 0) {
          Field.of(table, 0);
          new ToolSketch(table, 0).shapes();
          int column = random.nextInt(table.names().size());
          Table after =
              Edits.enter(
                  table,
                  Map.of(
                      0,
                      Map.of(
                          column,
                          random.nextBoolean() ? "1" : SCRAPS.get(random.nextInt(SCRAPS.size())))));
          for (int cell = 0; cell < table.size() * table.names().size(); cell++) {
            int row = cell / table.names().size();
            int other = cell % table.names().size();
            assertTrue(
                cell == column || table.cell(row, other).equals(after.cell(row, other)), text);
          }
          edited++;
          Edits.delete(Edits.duplicate(Edits.insert(after, 0, Map.of()), 1), Set.of(0));
          Edits.removeColumn(table, column);
        }
      } catch (IOException | Table.Refusal refused) {
        assertFalse(refused.getMessage().isBlank());
      }
    }
    assertTrue(edited > 300, "edited " + edited);
  }
}
