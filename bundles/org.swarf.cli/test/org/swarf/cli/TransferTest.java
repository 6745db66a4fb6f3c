package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Options;
import org.swarf.transfer.Backup;
import org.swarf.transfer.Consignment;
import org.swarf.transfer.Delivery;
import org.swarf.transfer.Parcel;
import org.swarf.transfer.Progress;

/** Sending to a folder that stands for a control's, and receiving from it. */
class TransferTest extends Terminal {
  private static final String SUB = "0 BEGIN PGM SUB MM\n1 L X+9 F100\n2 END PGM SUB MM\n";

  @TempDir Path desk;
  @TempDir Path control;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(desk.resolve(name).getParent());
    return Files.writeString(desk.resolve(name), text.replace('|', '\n'));
  }

  private Path klartext(String name, String blocks) throws IOException {
    return write(
        name,
        "BEGIN PGM P MM|TOOL DEF 1 L+0 R+3|TOOL CALL 1 Z S900|L X+0 Y+0 Z+5 R0 FMAX M3|"
            + blocks
            + "|END PGM P MM|");
  }

  private int send(Object... arguments) {
    return call(Stream.concat(Stream.of("send", "--to", control), Stream.of(arguments)));
  }

  private String sent(String name) throws IOException {
    return Files.readString(control.resolve(name), StandardCharsets.ISO_8859_1)
        .replace("\r\n", "|");
  }

  private static String filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .collect(Collectors.joining(" "));
    }
  }

  @Test
  void klartextArrivesNumberedInLatin1WithCrLf() throws IOException {
    Path file =
        write(
            "p.txt",
            "\ufeff10 begin pgm P mm||20\tl x+1,5 y+0 z+9 fmax ; Ma\u00df \u0142 \u010d|L Z+8"
                + " FMAX|99 END PGM P MM\u001a");
    assertEquals(0, send(file), err);
    assertEquals(
        "0 BEGIN PGM P MM|1 L X+1,5 Y+0 Z+9 FMAX ; Ma\u00df ? c|2 L Z+8 FMAX|3 END PGM P MM|",
        sent("p.H").replaceAll(" +", " "));
    assertTrue(err.contains("[respelt]"), err);
  }

  @Test
  void dinAndIsoBlocksGetNumbersOnlyIfOneLacksIt() throws IOException {
    assertEquals(
        0,
        send(
            write("1.nc", "[a part]|N5 T1|G0 X20 Z2|END|"),
            write("2.nc", "%2.nc|N5 T1|N9 G0 X20 Z2|END|")),
        err);
    assertEquals("%1.nc|[a part]|N1 T1|N2 G0 X20 Z2|END|", sent("1.nc"));
    assertEquals("%2.nc|N5 T1|N9 G0 X20 Z2|END|", sent("2.nc"));
    assertEquals(0, send(write("a.i", "%A G71 *|G00 X+1 Y+1 Z+1 *|N99999999 %A G71 *|")), err);
    assertEquals("%A G71 *|N10 G00 X+1 Y+1 Z+1 *|N99999999 %A G71 *|", sent("a.i"));
  }

  @Test
  void whatAProgramNamesGoesAlongEvenFromABranchThatDoesNotRun() throws IOException {
    write("parts/SUB.H", SUB.replace("L X+9 F100", "CALL PGM deeper"));
    write("parts/deeper.h", SUB);
    write("rare.h", SUB);
    write("by12.h", SUB);
    write("unused.h", SUB);
    write("TOOL.T", "BEGIN TOOL.T MM|T  L   R|1  +0  +3|[END]|");
    write("zero.d", "BEGIN ZERO.D MM|D  X   Y|0  +1  +2|[END]|");
    Path main =
        klartext(
            "main.h",
            "SEL TABLE \"zero\"|CALL PGM parts\\sub|FN 9: IF +0 EQU +0 GOTO LBL 1|CALL PGM rare.h"
                + "|CYCL DEF 12.0 PGM CALL|CYCL DEF 12.1 PGM by12|LBL 1");
    assertEquals(0, send(main), err);
    assertEquals("by12.h main.h parts/SUB.H parts/deeper.h rare.h zero.d", filesIn(control));
    assertEquals("BEGIN ZERO.D MM|D  X   Y|0  +1  +2|[END]|", sent("zero.d"));
    assertTrue(out.strip().endsWith("main.h: written and verified"), out);

    Path back = Files.createDirectory(desk.resolve("back"));
    assertEquals(0, call(Stream.of("receive", control.resolve("main.h"), "--to", back)), err);
    assertEquals(filesIn(control), filesIn(back));
    assertEquals(-1, Files.mismatch(control.resolve("main.h"), back.resolve("main.h")));
  }

  @Test
  void aCycleProgramGoesAsDinWithItsMacro() throws IOException {
    assertEquals(0, send(new CycleShop(desk).furnished().write("macro: N=shift T1")), err);
    assertEquals("part.nc shift.ncs", filesIn(control));
    assertTrue(sent("part.nc").contains("L\"shift\" V1|"));
    assertEquals(2, send(desk.resolve("tools.csv")));
    assertTrue(err.contains("no control reads"), err);
  }

  @Test
  void aFaultyProgramStaysHereUnlessTheUserInsists() throws IOException {
    Path file = klartext("p.h", "CALL PGM lost");
    assertEquals(1, send(file));
    assertTrue(err.contains("[program-not-found]") && err.contains("Nothing was sent"), err);
    assertEquals("", filesIn(control));
    assertEquals(0, send(file, "--unchecked"));
    assertEquals("p.h", filesIn(control));
  }

  @Test
  void theDifferenceIsShownBeforeAnythingIsOverwritten() throws IOException {
    write("sub.h", SUB);
    assertEquals(0, send(klartext("P.H", "L X+5 F100|L X+6")));
    String before = sent("P.H");
    Files.delete(desk.resolve("P.H"));
    Path changed = klartext("p.h", "CALL PGM sub|L X+5 F100|L X+7");
    assertEquals(1, send(changed));
    assertTrue(
        out.endsWith("at line 5:\n+ 4 CALL PGM sub\nat line 6:\n- 5 L X+6\n+ 6 L X+7\n"), out);
    assertEquals(List.of("P.H", before), List.of(filesIn(control), sent("P.H")));
    assertEquals(0, send(changed, "--overwrite"));
    assertEquals("P.H sub.h", filesIn(control));
    assertEquals(0, send(changed));
    assertTrue(out.contains("P.H: the same already"), out);
  }

  @Test
  void aDeliveryThatBreaksChangesNothing() throws IOException {
    Files.writeString(control.resolve("B.H"), "old");
    List<Parcel> parcels =
        List.of(
            new Parcel(Path.of("A.H"), new byte[200_000]), new Parcel(Path.of("B.H"), new byte[9]));
    Delivery delivery = Delivery.plan(parcels, control);
    assertThrows(
        CancellationException.class,
        () ->
            delivery.carryOut(
                new Progress() {
                  @Override
                  public boolean isCancelled() {
                    return true;
                  }
                }));
    Files.writeString(control.resolve("B.H"), "edited at the machine");
    IOException refusal = assertThrows(IOException.class, () -> delivery.carryOut(Progress.NONE));
    assertTrue(
        refusal.getMessage().endsWith("changed since it was compared. No file was changed."),
        refusal.getMessage());
    assertEquals(List.of("B.H", "edited at the machine"), List.of(filesIn(control), sent("B.H")));
  }

  @Test
  void aCopyThatIsDamagedOnItsWayIsNotKept() throws IOException {
    Delivery delivery =
        Delivery.plan(List.of(new Parcel(Path.of("A.H"), new byte[100_000])), control);
    Progress damaging =
        new Progress() {
          @Override
          public void at(String name, long done, long total) {
            try (RandomAccessFile draft =
                new RandomAccessFile(control.toFile().listFiles()[0], "rw")) {
              draft.write(1);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    assertTrue(
        assertThrows(IOException.class, () -> delivery.carryOut(damaging))
            .getMessage()
            .contains("the copy differs"));
    assertEquals("", filesIn(control));
  }

  @Test
  void everyExampleAndFieldProgramMakesTheSameMovesAfterSending() throws IOException {
    Path home = Path.of(System.getProperty("swarf.home"));
    int count = 0;
    for (Path folder :
        List.of(home.resolve("examples"), home.resolveSibling("shared").resolve("field"))) {
      try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
        for (Path file :
            all.filter(
                    one ->
                        Files.isRegularFile(one)
                            && one.toFile().length() < 40_000
                            && STATION.isProgram(one))
                .toList()) {
          // Packing compares the moves, and fails if they differ.
          for (Parcel parcel :
              Consignment.outgoing(STATION, List.of(file), Options.DEFAULT, true, () -> false)
                  .parcels()) {
            String text = new String(parcel.bytes(), StandardCharsets.ISO_8859_1);
            assertFalse(
                Pattern.compile("[^ -~\\r\\n]|(?<!\\r)\\n|\\n\\r").matcher(text).find(),
                file.toString());
            count++;
          }
        }
      }
    }
    assertTrue(count >= 12);
  }

  @Test
  void aBackupHoldsToolsMachinesAndSettingsAndComesBackWhole() throws IOException {
    Path data = desk.resolve("data");
    String settings = ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.swarf.ui.prefs";
    write("data/" + settings, "theme=dark|");
    Stream.of("shop/mill/TOOL.T", "shop/Tools.CSV", "shop/a.machine", "shop/part.h")
        .forEach(name -> assertDoesNotThrow(() -> write(name, name)));
    Path archive = desk.resolve("kept.zip");
    new Backup(desk.resolve("shop"), data).write(archive);
    Path other = Files.createDirectory(desk.resolve("other"));
    new Backup(control, other).restoring(archive).carryOut(Progress.NONE);
    assertEquals("Tools.CSV a.machine mill/TOOL.T", filesIn(control));
    assertEquals("shop/mill/TOOL.T", sent("mill/TOOL.T"));
    assertEquals("theme=dark\n", Files.readString(other.resolve(settings)));
  }

  @Test
  void aBackupOfFormat1IsRestoredOnlyAfterItsDifferencesAreShown()
      throws IOException, UsageException {
    Path archive = desk.resolve("old.zip");
    try (InputStream in = getClass().getResourceAsStream("format-1.zip")) {
      Files.copy(in, archive);
    }
    Files.writeString(control.resolve("swarf-mill.machine"), "format = 1\nrapid = 9000\n");
    StringWriter said = new StringWriter();
    Transfers commands = new Transfers(STATION, said, new PrintWriter(new StringWriter()));
    assertEquals(1, commands.restore(request(archive, control), desk));
    assertTrue(said.toString().contains("- rapid = 9000\n+ rapid = 30000\n"), said::toString);
    assertEquals(0, commands.restore(request(archive, control, "--overwrite"), desk));
    assertEquals("lathe/tools.csv swarf-mill.machine", filesIn(control));
    assertEquals(0, commands.backUp(request(control, desk.resolve("new.zip")), desk));
    assertTrue(
        said.toString()
            .endsWith(
                "folder/lathe/tools.csv\n"
                    + "folder/swarf-mill.machine\n"
                    + "settings/org.swarf.ui.prefs\n"));
  }

  private static Request request(Object... arguments) throws UsageException {
    return Request.parse(
        "restore", Stream.of(arguments).map(Object::toString).toList(), STATION, "overwrite");
  }

  @ParameterizedTest
  @CsvSource({
    "format = 2,folder/a.t,has format 2",
    "hello,folder/a.t,no backup",
    "format = 1,folder/../a.t,which no backup",
    "format = 1,folder//tmp/a.t,which no backup",
    "format = 1,folder/run.sh,which no backup",
    "format = 1,settings/other.prefs,which no backup"
  })
  void aStrangeArchiveIsRefused(String mark, String entry, String cause) throws IOException {
    Path archive = desk.resolve("odd.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("swarf-backup.txt"));
      zip.write(mark.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry(entry));
    }
    IOException refusal =
        assertThrows(IOException.class, () -> new Backup(control, desk).restoring(archive));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }
}
