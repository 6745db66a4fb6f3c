package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Cells;
import org.swarf.control.Control;
import org.swarf.control.Machine;
import org.swarf.control.MachineFile;
import org.swarf.control.MachineSource;
import org.swarf.tables.Checks;
import org.swarf.tables.Table;
import org.swarf.tables.Table.Refusal;
import org.swarf.tables.TableKind;
import org.swarf.tables.workshop.CuttingAdvice;
import org.swarf.tables.workshop.Field;
import org.swarf.tables.workshop.MachineForm;
import org.swarf.tables.workshop.Starters;
import org.swarf.tables.workshop.ToolCall;

/** Machines, starter sets and cutting data, from their files to a run. */
class WorkshopTest extends Terminal {
  static final String MILLING =
      "BEGIN PGM A MM\n"
          + "BLK FORM 0.1 Z X+0 Y+0 Z-20\n"
          + "BLK FORM 0.2 X+50 Y+50 Z+0\n"
          + "TOOL CALL 1 Z S1000\n"
          + "L X-40 Y+10 Z-1 R0 FMAX M3\n"
          + "L X+60 F600\n"
          + "END PGM A MM\n";
  static final String TURNING =
      "%a.nc\n"
          + "N1 G20 X40 Z60 K1 B15 J1\n"
          + "N2 T1 G95 F0.2 G97 S1000 M3\n"
          + "N3 G0 X38 Z3\n"
          + "N4 G1 Z-20\n"
          + "N5 G1 X44\n"
          + "N6 M30\n"
          + "END\n";
  static final List<Control> CONTROLS = STATION.controls();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Control control(String id) {
    return CONTROLS.stream().filter(control -> control.id().equals(id)).findFirst().orElseThrow();
  }

  private double lastFeed(Object... arguments) {
    assertEquals(0, call(Stream.concat(Stream.of("moves"), Stream.of(arguments))), err);
    List<String> rows = out.lines().toList();
    return Double.parseDouble(
        rows.get(rows.size() - 1).split(",")[List.of(rows.get(0).split(",")).indexOf("feed")]);
  }

  @ParameterizedTest
  @CsvSource({
    "mp7442 = -1,mp7442 = 0,no-orientation,CYCL DEF 202 B Q200=2 Q201=-5 Q206=90 Q211=0 Q208=90"
        + " Q203=0 Q204=9 Q214=1 Q336=0|CYCL CALL",
    "mp7229.1 = 200,mp7229.1 = 100,fk-program-too-long,FL X+9 Y+0 F100"
  })
  void aMachineParameterCanForbidAFunction(
      String allows, String forbids, String code, String blocks) throws IOException {
    Path program =
        file(
            "a.h",
            ("BEGIN PGM A MM|TOOL DEF 1 L+0 R+3|TOOL CALL 1 Z S900|"
                    + "L X+0 Y+0 Z+9 R0 FMAX M3|".repeat(100)
                    + blocks
                    + "|END PGM A MM|")
                .replace('|', '\n'));
    file("swarf-mill.machine", "format = 1\n" + allows);
    assertEquals(0, call(Stream.of("check", program)), out + err);
    file("swarf-mill.machine", "format = 1\n" + forbids);
    assertEquals(1, call(Stream.of("check", program)));
    assertTrue(out.contains("[" + code + "]"), out);
  }

  @Test
  void aFolderHasAMachineForEachFamilyAndTheOptionGoesFirst() throws IOException {
    Path milling = file("a.h", MILLING);
    Path turning = file("a.nc", TURNING);
    file("Swarf-Mill.machine", "format = 1\nmp7470 = 450\n");
    assertEquals(450, lastFeed(milling));
    assertEquals(200, lastFeed(turning));
    file("swarf-lathe.machine", "format = 1\nspindle.max = 500\n");
    assertEquals(100, lastFeed(turning));
    assertEquals(600, lastFeed(milling, "--machine", "vertical-mill"));
    Path below = Files.move(milling, Files.createDirectory(folder.resolve("job 1")).resolve("a.h"));
    assertEquals(600, lastFeed(below));
    assertEquals(450, lastFeed(below, "--root", folder));
  }

  @Test
  void aMachineChoosesTheControlWithinItsFamily() throws IOException {
    Path turning = file("a.nc", TURNING);
    file("swarf-lathe.machine", "format = 1\ncontrol = PILOT640\n");
    call(Stream.of("check", turning, "--json"));
    assertTrue(out.contains("pilot640") && !out.contains("not-a-program"), out);
    assertEquals(2, call(Stream.of("moves", turning, "--machine", "vertical-mill")));
    assertTrue(err.contains("Choose another machine"), err);
    file("swarf-lathe.machine", "format = 1\ncontrol = fanuc\n");
    assertEquals(2, call(Stream.of("moves", turning)));
    assertTrue(err.contains("is no control"), err);
    file("swarf-lathe.machine", "turret = 12\nformat = 2\n");
    assertEquals(2, call(Stream.of("moves", turning)));
    assertTrue(err.contains("newer Swarf"), err);
  }

  private int simulate(String program, String settings) throws IOException {
    file("swarf-lathe.machine", "format = 1\n" + settings);
    return call(Stream.of("simulate", file("a.nc", program), "--cell", "0.5"));
  }

  /** The blank ends at Z-59, its jaws reach to Z-69, and the chuck's body begins there. */
  @Test
  void theChuckAndTheProtectionZoneAreInTheWay() throws IOException {
    Starters.install(Control.Family.LATHE, folder);
    String past = TURNING.replace("N6 M30", "N6 G0 X80\nN7 G0 Z-75\nN8 M30");
    assertEquals(0, simulate(past, ""), err);
    assertEquals(0, simulate(past, "chuck.diameter = 78"), err);
    assertEquals(1, simulate(past, "chuck.diameter = 160"));
    assertTrue(err.contains("chuck.diameter"), err);
    assertEquals(1, simulate(past, "chuck.jaw = 25"));
    assertEquals(0, simulate(TURNING, "protection.z = -21"), err);
    assertEquals(1, simulate(TURNING, "protection.z = -19"));
    assertEquals(0, simulate(TURNING, "chuck.grip = 45"), err);
    assertEquals(1, simulate(TURNING.replace(" B15 J1", ""), "chuck.grip = 45"));
  }

  @Test
  void drivenToolsHaveTheirOwnTopSpeed() throws IOException {
    Starters.install(Control.Family.LATHE, folder);
    file("swarf-lathe.machine", "format = 1\nspindle.max = 1000\nspindle.driven.max = 2000\n");
    assertEquals(
        200,
        lastFeed(
            file(
                "a.nc",
                TURNING.replace("T1 G95 F0.2 G97 S1000 M3", "T20 G195 F0.1 G197 S3000 M103"))));
  }

  @Test
  void everyShippedMachineRunsTheStarterTools() throws IOException {
    for (Control.Family family : Control.Family.values()) {
      Starters.install(family, folder);
      assertThrows(IOException.class, () -> Starters.install(family, folder));
      for (String name : Starters.files(family)) {
        Table table = Table.read(name, Files.readString(folder.resolve(name)));
        assertEquals(List.of(), new Checks(table).all(), name);
      }
    }
    for (String name : MachineSource.SHIPPED) {
      boolean mill =
          MachineSource.shipped(name).control(CONTROLS).orElseThrow().family()
              == Control.Family.MILL;
      assertEquals(
          0,
          call(
              Stream.of(
                  "simulate",
                  mill ? file("a.h", MILLING) : file("a.nc", TURNING),
                  "--machine",
                  name,
                  "--cell",
                  "1")),
          err);
      assertEquals("", err, name);
    }
  }

  @Test
  void everyNewTableIsOfItsKindAndSound() throws IOException {
    for (TableKind kind : EnumSet.complementOf(EnumSet.of(TableKind.LIST))) {
      Table table = Table.read(kind.usualName(), Starters.blank(kind, kind.usualName()));
      assertEquals(
          List.of(kind, 1, List.of()),
          List.of(table.kind(), table.size(), new Checks(table).all()));
    }
  }

  @Test
  void aWornEdgeIsReportedAndAZeroDoesNotLockATool() throws IOException {
    file("tools.csv", "T,type,WO,R,PZ,RZ\n1,turning,1,0.8,50,0\n");
    call(Stream.of("check", file("a.nc", TURNING)));
    assertTrue(out.contains("[tool-life]"), out);
    for (String flag : List.of("0", "1", "L")) {
      file("TOOL.T", "BEGIN TOOL.T MM\nT R  TL\n1 +5 " + flag + "\n[END]\n");
      call(Stream.of("check", file("a.h", MILLING)));
      assertEquals(!flag.equals("0"), out.contains("[tool-locked]"), out);
    }
  }

  /** M3 and M30 take two seconds each, and M3 another one and a half. */
  @Test
  void mFunctionsTakeTheirTime() throws IOException {
    file("swarf-lathe.machine", "format = 1\ntime.m = 2\ntime.m.extra = 03:1,5 8:7\n");
    assertEquals(0, call(Stream.of("moves", file("a.nc", TURNING))), err);
    int seconds = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf("seconds");
    assertEquals(
        List.of("3.5", "2"),
        out.lines()
            .filter(row -> row.contains("dwell"))
            .map(row -> row.split(",")[seconds])
            .toList());
  }

  @Test
  void theMillHeedsToolLifeAndTheParametersOfItsTable() throws IOException {
    Path program = file("a.h", MILLING.replace("CALL 1", "CALL 1.2"));
    file("TOOL.T", "BEGIN TOOL.T MM\nT   R  TIME2 CUR_TIME\n1.2 +5 30    30\n[END]\n");
    for (Map.Entry<String, String> each :
        Map.of("mp7262 = 2", "tool-life", "mp7262 = 1", "tool-index", "mp7260 = 0", "tool-unknown")
            .entrySet()) {
      file("swarf-mill.machine", "format = 1\n" + each.getKey());
      assertEquals(
          each.getValue().equals("tool-index") ? 1 : 0, call(Stream.of("check", program)), out);
      assertTrue(out.contains("[" + each.getValue() + "]"), out);
    }
  }

  private CuttingAdvice advice(String cells, String settings) throws IOException {
    file(
        "PRO1.CDT",
        "BEGIN PRO1.CDT MM\n"
            + "NR WMAT TMAT Vc1 F1\n"
            + "0  ST65 HM   90  0.1\n"
            + "1  ST65 HSS  40  0,06\n"
            + "[END]\n");
    Path tools =
        file(
            "TOOL.T",
            "BEGIN TOOL.T MM\nT R  CUT. TMAT CDT  TYP   NMAX\n2 +5 4    HSS  PRO1 "
                + cells
                + "\n[END]\n");
    Control mill = control("itnc530");
    return new CuttingAdvice(
        tools, "2", mill, MachineFile.read(tools, "format = 1\n" + settings, mill));
  }

  /** The first case is the example of the iTNC 530's manual, in section 5.5. */
  @Test
  void speedAndFeedFollowFromCuttingData() throws IOException, Refusal {
    CuttingAdvice advice = advice("MILL", "");
    assertEquals(List.of(new CuttingAdvice.Pair("ST65", 1, 40, 0.06)), advice.pairs());
    String program = "0 BEGIN PGM A MM\n1 WMAT \"ST65\"\n2 TOOL CALL 2 Z DR+0.1 ; S1 F2\n3 L Z+5";
    ToolCall call = ToolCall.at(program, program.length()).orElseThrow();
    assertEquals("ST65", call.material());
    assertEquals("2 TOOL CALL 2 Z S1273 F305 DR+0.1 ; S1 F2", call.with(advice.work(40, 0.06)));
    assertEquals(76, advice("DRILL", "").work(40, 0.06).feed(), 1e-9);
    assertEquals(
        new CuttingAdvice.Result(1000, 240, "NMAX"), advice("MILL  1000", "").work(40, 0.06));
    assertEquals(
        new CuttingAdvice.Result(500, 120, "MP1010"),
        advice("MILL", "mp1010 = 120").work(40, 0.06));
  }

  private static ToolCall last(String program) {
    return ToolCall.at(program, program.length()).orElseThrow();
  }

  @Test
  void speedAndFeedReplaceWhatACallHas() {
    CuttingAdvice.Result result = new CuttingAdvice.Result(2000, 254, "");
    assertEquals(
        "TOOL CALL \"S5 F1\" Z S2000 F100",
        last("BEGIN PGM A INCH\nTOOL CALL \"S5 F1\" Z SQ1 FZ0,1").with(result));
    assertEquals(
        "N2 T1 G17 S2000 F254 *", last("%A G71 *\nN2 T1 G17 *\nN3 G99 T2 L+0 R+1 *").with(result));
  }

  @Test
  void aLatheCallTakesTheDataOfItsTool() throws IOException {
    Path list = Starters.install(Control.Family.LATHE, folder);
    assertEquals(
        "N2 T1 G95 F0.3 G96 S180 M3 [T9]",
        last("N2 T1 G94 F90 M4 [T9]".replace("F90", "F90 G97 S5")).withDataOf(list, false));
    String driven = last("N2 T2001").withDataOf(list, false);
    assertEquals("N2 T2001 G195 F0.1 G197 S3500 M103", driven);
    assertEquals(350, lastFeed(file("a.nc", TURNING.replaceFirst("N2.*", driven))));
    assertEquals("N2 T1 G95 F0.0118 G96 S590.6 M3", last("N2 T1").withDataOf(list, true));
  }

  @Test
  void theFormChangesOneLineAndRefusesWhatARunWould() throws Refusal {
    String text = "Format=1\r\n# bay 2\r\nRAPID = 9000   # measured\r\ntravel.max.x = 10";
    MachineForm form = new MachineForm(new MachineSource(Path.of("m.machine"), text), CONTROLS);
    assertEquals(text.replace("9000", "12000"), form.with("rapid", "12000"));
    assertEquals(text.replace("RAPID = 9000   ", ""), form.with("rapid", ""));
    assertEquals(text + "\r\ntoolchange = 2,5\r\n", form.with("toolchange", "2,5"));
    for (String wrong :
        List.of("rapid 20.000", "travel.min.x 11", "kinematics hexapod", "name a#b", "control x")) {
      assertThrows(Refusal.class, () -> form.with(wrong.split(" ")[0], wrong.split(" ")[1]), wrong);
    }
  }

  @Test
  void theFormOffersEverySettingAndItsFallbacksAreTheBuiltInOnes() throws IOException, Refusal {
    for (Control control : CONTROLS) {
      String text = "format = 1\ncontrol = " + control.id() + "\n";
      List<Field> fields =
          new MachineForm(new MachineSource(Path.of("m"), text), CONTROLS).fields();
      assertTrue(
          fields.stream()
              .map(Field::key)
              .toList()
              .containsAll(control.catalog().settings().keySet()));
      for (Field field :
          fields.stream().filter(each -> Cells.number(each.fallback()).isPresent()).toList()) {
        text =
            new MachineForm(new MachineSource(Path.of("m"), text), List.of(control))
                .with(field.key(), field.fallback());
      }
      Machine machine = MachineFile.read(Path.of("m"), text, control);
      assertEquals(control.builtInMachine().dynamics(), machine.dynamics());
      assertEquals(control.builtInMachine().home(), machine.home());
    }
  }
}
