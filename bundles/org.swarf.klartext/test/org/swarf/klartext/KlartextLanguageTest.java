package org.swarf.klartext;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.model.Arithmetic;
import org.swarf.model.Flaw;
import org.swarf.model.Language;
import org.swarf.model.ParsedBlock;
import org.swarf.model.PlainMove;
import org.swarf.model.Program;
import org.swarf.model.Proposal;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Binary;
import org.swarf.model.program.Command;
import org.swarf.model.program.Unary;

class KlartextLanguageTest {
  private static final Catalog CATALOG = Catalog.of("itnc530");
  private static final Language KLARTEXT = new KlartextLanguage(CATALOG);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/93 M30",
        "93 /L X1",
        "L X100. Z-.5 F MAX M03",
        "l x+1,5 fmax",
        "L\tZ + Q1 FQ2",
        "CYCL DEF9 .0 VARAKOZASI IDO",
        "CYCL DEF9.1 V.IDO0.5",
        "FN0 : Q1=2",
        "FN 0:Q2=802",
        "LBL1",
        "CALL LBL 1 REP 6/6",
        "CALL LBL \"A B\" REPQ4",
        "BEGIN PGM 2.5D PLATE MM",
        "TOOL CALL S2000",
        "TOOL CALL 5.2 Z S2500 F350 DL+0,2 DR-1 DR2+0,05",
        "TOOL CALL QS3 Z SQ5",
        "TOOL DEF 1 L0 R0",
        "C DR+",
        "L FMAX M99",
        "L X1 M3 F100",
        "L M128 F3000. X5",
        "M140 MB MAX",
        "L X1 M140 MB 50 F750",
        "L X1 M120 LA5",
        "M94 C",
        "X+10 R+ F100",
        "C+90 R0 FMAX",
        "RND R0.5 F10",
        "RND 5",
        "CHF 12 F250",
        "CR X1 Y1 R5 DR+ R0",
        "APPR LT X+Q1 IZ - 2.5 LEN10 RR",
        "DEP CT CCA 180 R+8",
        "FL AN-120 PDX+30 PDY+30 D10",
        "FCT DR- R15 CCX+5 P1X+3 P1Y+4 CLSD-",
        "FL IX+20 RX 12 PAR21 DP30",
        "FSELECT 2",
        "LN X+1 Y+2 Z+3 NX+0.2 NY+0 NZ+0.9 TX+0 TY+0 TZ+1 RL F100",
        "SPL X+28.3 K3X-0.441 K2X+4,983E-002 K1X+2",
        "PLANE SPATIAL SPA90 SPB0 SPC90 TURN MB MAX FMAX SEQ+ TABLE ROT",
        "PLANE RESET STAY",
        "FUNCTION TCPM F TCP AXIS POS PATHCTRL AXIS",
        "FUNCTION DWELL TIME+Q1",
        "TRANS DATUM AXIS X+10",
        "BLK FORM CYLINDER Z R50 L105 DIST+5",
        "CYCL DEF 7.1 Z-Q16",
        "CYCL DEF 7.1 #5",
        "CYCL DEF 8.1 X Y",
        "CYCL DEF 14.1 KONTURLABEL1 /2 /3",
        "CYCL DEF 32.2 HSC-MODE:1 TA5",
        "CYCL DEF 12.1 PGM TNC:\\A\\50.H",
        "CYCL DEF 4.6 F888 DR- RADIUS 5",
        "CYCL DEF 1.2 PROF\u00d6ND. -3",
        "CYCL DEF 203 UNIV Q200=2 Q208= MAX Q206=FU0.1 Q204=PREDEF",
        "CYCL DEF 225 ENGRAVE ~\n QS500=\"a;b\" ;TEXT~\n Q513=+10",
        "TCH PROBE 0.0 REF. PLANE Q5 X-",
        "TCH PROBE 3.3 ABST+10 F100 MB1 SYSTEM:0",
        "GLOBAL DEF 100 GENERAL ~\n Q200=+2",
        "PATTERN DEF ~\n POS1( X+25 Y+33.5 Z+0 ) ~\n ROW1( X+1 Y+2 D+8 NUM5 ROT+0 Z+0 )",
        "CYCL CALL POS X+5 Y+5 Z+0 FMAX M3",
        "SEL PATTERN \"TAB1\"",
        "CALL PGM TNC:\\my dir\\a.b.H",
        "CALL PGM100",
        "DECLARE CONTOUR QC1 = \"A\" DEPTH5",
        "QC10 = ( QC 1 | QC2 ) \\ #QC3 & QC4",
        "DECLARE STRING QS1 = \"x\"",
        "QS1 = QS2 || TOCHAR( DAT+Q1 DECIMALS3 )",
        "Q1 = INSTR( SRC_QS10 SEA_QS13 BEG4 )",
        "QL1 = SQRT(Q2) * -SIN Q3 % 360",
        "Q1 = SQ5",
        "FN 8: Q10 = +5 LEN +4",
        "FN12: IF+Q5 LT+0 GOTO LBL1",
        "FN 9: IF +Q1 IS UNDEFINED GOTO LBL \"X\"",
        "FN 14: ERROR= 902",
        "FN15: PRINT Q1/Q2/3",
        "FN 16: F-PRINT TNC:\\m.a / SCREEN:",
        "FN 17: SYSWRITE ID 50 NR11 IDXQ1 =+Q2",
        "FN 18: SYSREAD Q2 = ID50 NRQ5 IDX1",
        "FN 19: PLC=+10/+Q3",
        "FN 20: WAIT FOR M4095==1",
        "FN 23: Q20 = CDATA Q30",
        "FN 25: PRESET = Z/+Q12/-20",
        "FN 26: TABOPEN TNC:\\T.TAB",
        "FN 27: TABWRITE 5/\"A,B\" = Q5",
        "FN 28: TABREAD Q10 = 6/\"A,B\"",
        "FN 32: AXIS0:+0 AXIS1:+Q0",
        "FN 38: SEND /\"x\" /Q1",
        "WRITE TO PLC KEY \"k\" =+1004",
        "SQL SELECT QL0 \"SELECT X FROM T\"",
        "WMAT \"ST65\"",
        "STOP M6",
        "* - heading; more",
        "7 ;",
        "12"
      })
  void reads(String block) {
    assertEquals(Optional.empty(), KLARTEXT.parse(block).flaw());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          11G21                      | syntax         | 2  | ISO block in a Klartext program
          3 CYCLE DEF 9.0 DWELL      | syntax         | 2  | CYCL, not CYCLE
          L X+1 Ynan                 | syntax         | 6  | holds no number
          L X+1 RO                   | syntax         | 6  | with a zero
          L X+1 Y                    | syntax         | 6  | needs a number
          L X1 Y2 = 5                | syntax         | 8  | Cannot read '= 5'
          Q1 = (2 + 3                | syntax         | 10 | bracket is not closed
          FN 1: Q1 = +2              | syntax         | 12 | ends too early
          FN 9: IF 1 GT 2 GOTO LBL 1 | syntax         | 9  | compares with EQU
          L X1 IX2                   | duplicate-word | 5  | X and IX exclude each other
          C X1 Y1                    | missing-word   | 0  | needs DR
          L X100000                  | out-of-range   | 2  | -99999.9999 to 99999.9999
          """)
  void namesTheFault(String block, String code, int start, String message) {
    Flaw flaw = KLARTEXT.parse(block).flaw().orElseThrow();
    assertEquals(code + " at " + start, flaw.code() + " at " + flaw.start());
    assertTrue(flaw.message().contains(message), flaw.message());
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertEquals(
        Optional.empty(), KLARTEXT.parse("Q1 = " + "(".repeat(64) + "1" + ")".repeat(64)).flaw());
    for (String block :
        List.of(
            "Q1 = " + "(".repeat(65) + "1" + ")".repeat(65),
            "Q1 = " + "-".repeat(30_000) + "1",
            ";" + "x".repeat(70_000))) {
      assertEquals("limit", KLARTEXT.parse(block).flaw().orElseThrow().code());
    }
  }

  @Test
  void formulaIsATreeWithTheControlsPrecedence() {
    Assignment formula =
        KLARTEXT.parse("Q2 = SQ 10 - 3^3").statements(Assignment.class).findFirst().orElseThrow();
    Binary difference = assertInstanceOf(Binary.class, formula.getValue());
    assertEquals("SQ", assertInstanceOf(Unary.class, difference.getLeft()).getOperator());
    assertEquals("^", assertInstanceOf(Binary.class, difference.getRight()).getOperator());
  }

  @Test
  void cycleIsOneBlockWithOrWithoutTildes() {
    Program program =
        new Program(
            "",
            "CYCL DEF 200 A~\r\n"
                + " Q200=2 ;X~\r\n"
                + " Q201=-5\r\n\r\n"
                + "CYCL DEF 200 B\n"
                + "Q200=2\n"
                + "Q201=-5\n"
                + "Q1 = Q2 + 1\n"
                + "; note ~\n"
                + "L X1",
            KLARTEXT);
    assertEquals(
        List.of(1, 5, 8, 9, 10),
        IntStream.range(0, program.size()).mapToObj(program::line).toList());
  }

  @Test
  void everyTemplateOfTheCatalogParses() {
    List<String> templates =
        CATALOG.entries().stream()
            .filter(entry -> entry.template().length() > entry.name().length())
            .map(Entry::template)
            .toList();
    assertFalse(templates.isEmpty());
    for (String template : templates) {
      Program program = new Program("", template, KLARTEXT);
      IntStream.range(0, program.size())
          .forEach(block -> assertEquals(Optional.empty(), program.parse(block).flaw(), template));
    }
  }

  @Property(seed = "5", tries = 3000)
  void whatTheScannerAcceptsTheGrammarReadsTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    String[] words = {
      "X", "Y", "Z", "X", "Y", "Z", "A", "B", "C", "F", "FMAX", "F MAX", "R0", "RL", "RR", "DR+",
      "DR-", "IX", "M3", "R"
    };
    StringBuilder block =
        new StringBuilder(random.nextBoolean() ? "" : "12  ")
            .append(List.of("L", "L", "CC", "C").get(random.nextInt(4)));
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      String word = words[random.nextInt(words.length)];
      block.append(random.nextInt(20) == 0 ? "" : " ").append(word);
      if (word.length() == 1 || random.nextInt(20) == 0) {
        block
            .append(List.of("", "+", "-").get(random.nextInt(3)))
            .append(random.nextInt(9) == 0 ? "" : random.nextInt(120_000))
            .append(List.of("", ".", ",", ".").get(random.nextInt(4)))
            .append(random.nextBoolean() ? "" : random.nextInt(1000));
      }
    }
    String text = block.toString();
    PlainMove plain = new PlainMove();
    if (!KLARTEXT.scan(text, 0, text.length(), plain)) {
      return;
    }
    ParsedBlock parsed = KLARTEXT.parse(text);
    assertEquals(Optional.empty(), parsed.flaw(), text);
    Command command = parsed.statements(Command.class).findFirst().orElseThrow();
    Arguments read =
        new Arguments(
            CATALOG.find(command).orElseThrow(), command, new Arithmetic(none -> Double.NaN));
    assertEquals(command.getName(), plain.command);
    assertArrayEquals(
        Stream.of("X", "Y", "Z", "A", "B", "C", "feed")
            .mapToDouble(role -> read.symbol(role).isEmpty() ? read.number(role) : Double.NaN)
            .toArray(),
        plain.values,
        text);
    assertEquals(read.address("side"), Objects.toString(plain.side, ""));
    assertEquals(read.symbol("feed").equals("MAX"), plain.rapid);
    assertEquals(read.symbol("sense"), List.of("-", "", "+").get(plain.sense + 1));
  }

  @Test
  void scannerTakesTheBlocksOfCamPrograms() {
    for (String block :
        List.of("12 L X-1.5 Y2 Z.3 F500", "L  Z+5 R0 F MAX ", "7 CC X1 Y2", "8 C X1,5 DR-")) {
      assertTrue(KLARTEXT.scan(block, 0, block.length(), new PlainMove()), block);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
          5 |TOOL CALL|RL
          5 appr l|APPR LCT|APPR CT
          L X+1 |FMAX|X
          L X+1 |M3|TOOL CALL
          L X+1 RL |Y|RR
          L X+1 FM|FMAX|FAUTO
          C X+1 D|DR+|R0
          CYCL DEF 2|CYCL DEF 200|CYCL DEF 7
          Q1 = 2 * S|SQRT|STOP
          FN 9: IF +1 |EQU|SIN
          """)
  void proposesWhatMayFollow(String typed, String offered, String notOffered) {
    List<String> labels = KLARTEXT.propose(typed).stream().map(Proposal::label).toList();
    assertTrue(labels.contains(offered), labels.toString());
    assertFalse(labels.contains(notOffered), labels.toString());
  }
}
