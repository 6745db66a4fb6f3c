package org.swarf.cli;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.control.Control;
import org.swarf.tables.workshop.Starters;

/** The listings of each of the manual's walk-throughs make one program, which does as they say. */
class FirstPartsTest extends Terminal {
  /** What a rounding of radius 1 takes from a square corner. */
  private static final double CORNER = 1 - PI / 4;

  @TempDir Path folder;

  private static String page(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("swarf.home"), "docs", name));
  }

  private static String listings(String page) {
    return page.lines()
        .filter(line -> line.startsWith("    "))
        .map(line -> line.substring(4) + "\n")
        .collect(Collectors.joining());
  }

  private JsonObject simulate(String name, String program, int status) throws IOException {
    Path file = Files.writeString(folder.resolve(name), program);
    assertEquals(status, call(Stream.of("simulate", file, "--json")), err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  private static List<String> problems(JsonObject result, String... keys) {
    return result.getAsJsonArray("problems").asList().stream()
        .map(
            problem ->
                Stream.of(keys)
                    .map(key -> problem.getAsJsonObject().get(key).getAsString())
                    .collect(Collectors.joining(" ")))
        .distinct()
        .toList();
  }

  private void assertProved(String page, String name, double volume) throws IOException {
    JsonObject result = simulate(name, listings(page), 0);
    assertEquals(List.of(), problems(result, "code"));
    assertTrue(result.get("complete").getAsBoolean());
    assertEquals(volume, result.get("removed_mm3").getAsDouble(), volume / 1000);
    assertEquals(volume, Double.parseDouble(page.split("It removes | mm³")[1]), 1);
  }

  @Test
  void thePlate() throws IOException {
    Starters.install(Control.Family.MILL, folder);
    String page = page("first-mill.md");
    double rim = (80 * 60 - 70 * 50 + 4 * CORNER * 10 * 10) * 5;
    assertProved(page, "PLATE.h", rim + 2 * PI * 3.4 * 3.4 * 15);

    // Block 22 is on line 31, after the eight lines of the cycle's list.
    JsonObject crash = simulate("PLATE.h", listings(page).replace("21 L Z+50", "21 L Z-5"), 1);
    assertEquals(List.of("31 rapid-into-stock"), problems(crash, "line", "code"));
  }

  @Test
  void theShaft() throws IOException {
    Starters.install(Control.Family.LATHE, folder);
    String page = page("first-lathe.md");
    double face = PI * 20 * 20;
    double steps = PI * (20 * 20 - 10 * 10) * 20 + PI * (20 * 20 - 15 * 15) * 25;
    double chamfer = 2 * 2 * PI * (10 - 2.0 / 3);
    // The shoulder's R3 and the nose's R0.4 stay. A corner's centroid lies 0.2234 R from its legs.
    double fillets = 2 * PI * CORNER * (9 * (15 + 0.2234 * 3) + 0.16 * (10 + 0.2234 * 0.4));
    assertProved(page, "SHAFT.nc", face + steps + chamfer - fillets);

    JsonObject crash = simulate("SHAFT.nc", listings(page).replace("B20", "B40"), 1);
    assertEquals(List.of("chuck-contact"), problems(crash, "code"));
  }
}
