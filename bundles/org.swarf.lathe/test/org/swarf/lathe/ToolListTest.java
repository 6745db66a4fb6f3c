package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.swarf.model.Fault;

/** The cutting data and texts of tools.csv. */
class ToolListTest {
  private static LatheTool tool(String cells) throws IOException {
    return new ToolList(
            Path.of("tools.csv"), "T;type;WO;R;MD;TS;TN;TF;Text\n1;turning;1;0,8;" + cells)
        .find(1)
        .orElseThrow();
  }

  @Test
  void cuttingDataAreASpeedOfOneKindAFeedAndADirection() throws IOException {
    assertEquals(new LatheTool.Cutting(4, 180, false, 0.25), tool("4;180;;0,25").cutting());
    assertEquals(new LatheTool.Cutting(3, 900, true, 0.1), tool("M3;;900;0.1").cutting());
    assertEquals(new LatheTool.Cutting(0, Double.NaN, false, Double.NaN), tool("").cutting());
  }

  @Test
  void theTextKeepsItsLetterCase() throws IOException {
    assertEquals("CNMG; Schruppen", tool(";;;;\"CNMG; Schruppen\"").text());
  }

  @Test
  void wrongCuttingDataStopOnlyThoseWhoAskForThem() throws IOException {
    LatheTool tool = tool("5");
    assertEquals(0.8, tool.noseRadius());
    assertTrue(assertThrows(Fault.class, tool::cutting).getMessage().contains("3 for M3"));
    assertThrows(Fault.class, tool("3;180;900")::cutting);
  }
}
