package org.swarf.din;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.catalog.Catalog;
import org.swarf.model.Flaw;
import org.swarf.model.Language;
import org.swarf.model.Proposal;

class DinLanguageTest {
  private static final Language DIN = new DinLanguage(Catalog.of("manualplus4110"));
  private static final Language PLUS = new DinLanguage(Catalog.of("pilot640"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%shaft 1.nc",
        "[a [nested] note]",
        "N10 G1 X100 Z2 M8 [note]",
        "N 7 G01 Zi-6 XI2,5 B-.5",
        "/N3 T71G197 S1010 G193 F0.08 M104",
        "N1 G1 G40 X82",
        "N1 G1 X1 F0.2",
        "N2 G2 X100 Z? R20",
        "N1 #1=PARA(1,7,2)",
        "N1 #256=#__la+SQRTA(3,4) #2=1",
        "N1 G1 X(3*SIN(#30)) Z-#31",
        "N1 V{M1[Z]=300}",
        "N1 G0 Z{M1[Z]} X{V12+1}",
        "N1 IF{E1[1]==0}",
        "N1 IF (#1<=2 AND #2<>3)",
        "N2 THEN",
        "N3 ELSE",
        "N4 ENDIF",
        "N1 WHILE #1<5",
        "N2 ENDWHILE",
        "N1 L\"sub\" V1 LA5 Q3",
        "N1 INPUT(\"Size\",#1)",
        "N1 PRINT(\"a\",#1)",
        "N5 G744 X102 Z-10 ZE-35 C0 Wi90 Q5",
        "N9 M99 NS10",
        "N1 M19 C90",
        "RETURN",
        "end"
      })
  void reads(String block) {
    assertEquals(Optional.empty(), DIN.parse(block).flaw());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%A.NC \"TURN_V1.0\"",
        "#MATERIAL Steel",
        "REVOLVER 1",
        "T1 ID\"ROUGH\"",
        "FINISHED PART",
        "FACE_C Z0",
        "N3 G1 X24 BR-1.5 AN30",
        "N8 G308 ID\"P\" P-3",
        "N4 UNIT ID\"START\" [start]",
        "N9 END_OF_UNIT S123456",
        "ENDE"
      })
  void readsSectionedPrograms(String block) {
    assertEquals(Optional.empty(), PLUS.parse(block).flaw());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N10 G1 X100 Z2 G2 X100 Z2 R30 | duplicate-word        | X is used twice
          N10 M3 M4                     | opposing-functions    | M3 and M4
          N10 X20 Z5                    | word-without-function | write G0 or G1
          N10 G1 X20 [open              | syntax                | not closed
          N10 G1 X(1+                   | syntax                | bracket
          N10 G0 X1 R5                  | syntax                | G0 has no word 'R'
          N10 G14 Q7                    | out-of-range          | 0 to 4
          HELLO                         | syntax                | no keyword
          """)
  void namesTheFault(String block, String code, String message) {
    Flaw flaw = DIN.parse(block).flaw().orElseThrow();
    assertEquals(code, flaw.code());
    assertTrue(flaw.message().contains(message), flaw.message());
  }

  @Test
  void proposesFunctionsAndTheirMissingWords() {
    assertTrue(
        DIN.propose("N1 G4").stream()
            .map(Proposal::label)
            .toList()
            .containsAll(List.of("G4", "G42")));
    List<String> labels = DIN.propose("N1 G2 X10 ").stream().map(Proposal::label).toList();
    assertTrue(labels.containsAll(List.of("Z", "R", "M3")), labels.toString());
    assertFalse(labels.contains("X"));
  }
}
