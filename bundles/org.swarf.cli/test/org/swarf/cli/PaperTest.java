package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-up sheet and the listing. */
class PaperTest extends Terminal {
  private static final String PLATE =
      """
      0 BEGIN PGM P MM
      1 BLK FORM 0.1 Z X-10 Y+0 Z-20
      2 BLK FORM 0.2 X+90 Y+60 Z+1
      3 * - Slot <script>alert(1)</script> & more
      4 TOOL CALL 1 Z S3000
      5 L X-20 Y+30 Z-4 R0 FMAX M3
      6 L X+100 F120
      7 L Z+50 FMAX
      8 * - Hole
      9 TOOL CALL 2 Z S900
      10 CYCL DEF 200 DRILLING Q200=2 Q201=-12 Q206=60 Q202=12 Q210=0 Q203=+1 Q204=20 Q211=0
      11 L X+20 Y+10 FMAX M3 M99
      12 END PGM P MM
      """;

  @TempDir Path folder;

  private String sheet(Path program, int status) throws IOException {
    Path page = folder.resolve("sheet.html");
    assertEquals(
        status, call(Stream.of("simulate", program, "--report", page, "--cell", "1")), err);
    return Files.readString(page);
  }

  private Path plate(String text) throws IOException {
    Files.writeString(
        folder.resolve("TOOL.T"),
        "BEGIN TOOL.T MM\n"
            + "T   NAME      L     R\n"
            + "1   MILL<8>   +50   +4\n"
            + "2   DRILL     +70   +3\n"
            + "[END]\n");
    return Files.writeString(folder.resolve("p.h"), text);
  }

  /** Its text, with a bar after each cell. */
  private static String cells(String html) {
    return html.replaceAll("</t[dh]>\\n", "|").replaceAll("<[^>]*>", "").replace('\u00a0', ' ');
  }

  @Test
  void aMilledPartHasItsDatumToolsAndOperations() throws IOException {
    String html = sheet(plate(PLATE), 0);
    String text = cells(html);
    assertTrue(
        text.contains("X|-10 to 90|-20 to 100|") && text.contains("Z|-20 to 1|-11 to 3|"), text);
    // 120 mm at 120 mm/min, and some seconds for the change and the rapids.
    assertTrue(
        text.matches("(?s).*1\\|MILL&lt;8&gt;\\|\u00d8 8\\nL 50, R 4\\|-4\\|120\\|1:0\\d\\|.*"),
        text);
    assertTrue(text.contains("Hole\nCYCL DEF 200 Drilling|11|2|-11|60|"), text);
    assertTrue(text.contains("The simulation has found none."), text);
    assertFalse(html.contains("<script") || html.contains("class=\"alarm\""));
    assertEquals(
        List.of(),
        Pattern.compile("(src|href)=\"(?!data:)|url\\(|@import").matcher(html).results().toList());
    List<BufferedImage> pictures = new ArrayList<>();
    for (MatchResult png : Pattern.compile("base64,([^\"]*)").matcher(html).results().toList()) {
      pictures.add(
          ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png.group(1)))));
    }
    assertEquals(2, pictures.size());
    assertFalse(Arrays.equals(pixels(pictures.get(0)), pixels(pictures.get(1))));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void aCollisionAndAnIncompleteRunAreSaidAtTheTop() throws IOException {
    String text =
        cells(
            sheet(
                plate(
                    PLATE
                        .replace("X+100 F120", "X+100 FMAX")
                        .replace("12 END", "12 L U+5 F9\n13 END")),
                1));
    assertTrue(
        text.indexOf("Do not run this program") < text.indexOf("Datum and extents")
            && text.contains("Do not run"),
        text);
    assertTrue(
        text.contains("Not everything was simulated") && text.contains("Error|7|Block 6: "), text);
  }

  @Test
  void aCycleProgramListsItsCyclesWithDiameters() throws IOException {
    Path program = new CycleShop(folder).furnished().write("turn-z: X62 Z2 X1=40 Z2=-30 P20 T1");
    assertTrue(cells(sheet(program, 0)).contains("N2 Turning along Z||1|40 to 64|-30|"));
    assertEquals(0, call(Stream.of("convert", program, folder.resolve("list.html"))));
    assertTrue(
        cells(Files.readString(folder.resolve("list.html")))
            .contains("N2 Turning along Z|X 62, Z 2, X1 40, Z2 -30, P 20, T 1|"));
  }

  @Test
  void aListingHasEveryCharacterOfEveryBlock() throws IOException {
    assertEquals(0, call(Stream.of("convert", plate(PLATE), folder.resolve("list.html"))));
    String html = Files.readString(folder.resolve("list.html"));
    assertTrue(
        cells(html)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
            .contains(PLATE));
    assertFalse(html.contains("<script"));
  }
}
