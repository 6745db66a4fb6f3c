package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file from a stranger reads nothing beside its folder, and its text stays text. */
@DisabledOnOs(OS.WINDOWS)
class ConfinementTest extends Terminal {
  /** Shows in the results if a file outside was read. */
  private static final String SECRET = "731.5";

  @TempDir Path top;
  private Path own;

  @BeforeEach
  void makeTwoFolders() throws IOException {
    own = Files.createDirectory(top.resolve("own"));
    Path other = Files.createDirectory(top.resolve("other"));
    for (String file :
        List.of(
            "s.h=BEGIN PGM S MM|L X@ Y0 Z0 FMAX|END PGM S MM",
            "s.d=BEGIN S.D MM|D  X|1  +@|[END]",
            "s.pnt=BEGIN S.PNT MM|NR X       Y   Z|0  +@  +0  +0|[END]",
            "s.tab=BEGIN S.TAB MM|NR X|0  +@|[END]",
            "s.a=\"@\";",
            "s.ncs=%s.ncs|G0 X@ Z5|RETURN")) {
      String[] parts = file.split("=");
      Path path = Files.writeString(other.resolve(parts[0]), lines(parts[1].replace("@", SECRET)));
      Files.createSymbolicLink(own.resolve(parts[0]), path);
    }
    Files.createSymbolicLink(own.resolve("door"), other);
  }

  private static String lines(String text) {
    return text.replace("|", "\n") + "\n";
  }

  private void assertReadOnlyWithRoot(String command, Path file) {
    call(Stream.of(command, file));
    assertFalse((out + err).contains(SECRET), out + err);
    assertTrue(err.contains("--root"), err);
    call(Stream.of(command, file, "--root", top));
    assertTrue((out + err).contains(SECRET), out + err);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL PGM @.h",
        "SEL PGM \"@.h\"|CALL SELECTED PGM",
        "SEL TABLE \"@.d\"|CYCL DEF 7.0|CYCL DEF 7.1 #1|L X0 Y0 Z0 FMAX",
        "SEL PATTERN \"@.pnt\"|CYCL DEF 200 Q200=2 Q201=-5 Q206=99 Q202=5 Q203=0|CYCL CALL PAT",
        "FN 26: TABOPEN @.tab|FN 28: TABREAD Q1 = 0 /\"X\"|L XQ1 FMAX",
        "FN 16: F-PRINT @.a/SCREEN:"
      })
  void millProgramStaysInItsFolder(String blocks) throws IOException {
    for (String way : List.of("..\\other\\s", "door\\s", "s")) {
      String text =
          "BEGIN PGM A MM|TOOL DEF 1 L0 R1|TOOL CALL 1 Z S99 F99|L X1 Y1 Z9 FMAX M3|"
              + blocks.replace("@", way)
              + "|END PGM A MM";
      assertReadOnlyWithRoot(
          blocks.startsWith("FN 16") ? "simulate" : "moves",
          Files.writeString(own.resolve("a.h"), lines(text)));
    }
  }

  @Test
  void latheProgramFollowsNoLinkOut() throws IOException {
    assertReadOnlyWithRoot(
        "moves", Files.writeString(own.resolve("a.nc"), lines("%a.nc|T1|L\"s\" V1|END")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"..\\other\\s.h", "door\\s.h", "s.h"})
  void palletTableStaysInItsFolder(String name) throws IOException {
    Path table =
        Files.writeString(
            own.resolve("a.p"),
            lines("BEGIN A .P MM|NR PAL/PGM NAME|0  PGM     " + name + "|[END]"));
    assertEquals(2, call(Stream.of("check", table)));
    assertTrue(err.contains("outside the table's folder"), err);
    assertEquals(0, call(Stream.of("check", table, "--root", top)), out + err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          <!DOCTYPE c [<!ENTITY e SYSTEM "@">]>;    ;                         &e
          <!DOCTYPE c SYSTEM "@">;                  ;
          ;                                         ;                         <elements href="@#//@elements.0"/>
          ;                                         elements="@#//@elements.0";
          ;                                         xmlns:o='@';              <o:elements/>
          """)
  void contourLoadsNoOtherFile(String before, String attribute, String inside) throws IOException {
    String sound = Files.readString(Pipeline.SAMPLES.resolve("contour.icp"));
    Path other = Files.writeString(top.resolve("other/s.icp"), sound.replace("-82", "-" + SECRET));
    String text =
        sound
            .replace("<icp:Contour ", text(before) + "<icp:Contour " + text(attribute) + " ")
            .replace("</icp:Contour>", text(inside).replace("&e", "&e;") + "</icp:Contour>")
            .replaceAll("(?<=[\"'])@", other.toUri().toString());
    Path file = Files.writeString(own.resolve("a.icp"), text);
    assertEquals(2, call(Stream.of("convert", file, own.resolve("out.nc"))));
    assertTrue(err.contains("refers to other files"), err);
  }

  private static String text(String cell) {
    return cell == null ? "" : cell;
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+2", "+A1", "-A1", "@A1", "A,B"})
  void toolNameIsOneCellAndNoFormula(String name) throws IOException {
    Path file =
        Files.writeString(
            own.resolve("a.h"),
            lines("BEGIN PGM A MM|TOOL CALL \"" + name + "\" Z|L X1 Y1 Z1 FMAX|END PGM A MM"));
    assertNotEquals(2, call(Stream.of("moves", file)), err);
    String cell =
        CSVParser.parse(out, CSVFormat.RFC4180.builder().setHeader().build())
            .getRecords()
            .get(0)
            .get("tool");
    assertEquals(name.equals("A,B") ? name : "'" + name, cell);
  }
}
