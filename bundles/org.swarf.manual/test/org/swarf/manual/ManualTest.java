package org.swarf.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.swarf.manual.Passage.Mark;
import org.swarf.manual.Passage.Span;

/** Reading and searching, on pages of the test's own. */
class ManualTest {
  private static final String CONTENTS =
      "# Contents\n\n## Lathe\n\n| Page |\n| --- |\n| [A](a.md), [B](b.md#threads) |\n";

  private static Manual manual(Map<String, String> files) throws IOException {
    return new Manual(
        path -> {
          if (!files.containsKey(path)) {
            throw new NoSuchFileException(path);
          }
          return files.get(path).getBytes(StandardCharsets.UTF_8);
        });
  }

  private static List<Block> blocks(String markdown) {
    return Page.read("a.md", markdown).blocks();
  }

  @Test
  void marksLieOnTheirText() {
    assertEquals(
        new Passage(
            "See G1 and <b> now",
            List.of(
                new Span(4, 6, Mark.CODE, ""),
                new Span(4, 10, Mark.LINK, "b.md#x"),
                new Span(15, 18, Mark.BOLD, ""))),
        blocks("See [`G1`\nand](b.md#x) <b> **now**").get(0).passages().get(0));
  }

  @Test
  void listsKeepTheirNumbersAndDepths() {
    assertEquals(
        List.of(
            new Block.Paragraph(1, "3.", Passage.plain("a")),
            new Block.Code(1, "G0 X1"),
            new Block.Paragraph(1, "", Passage.plain("b")),
            new Block.Paragraph(1, "4.", Passage.plain("c")),
            new Block.Paragraph(2, "•", Passage.plain("d")),
            new Block.Picture(0, "p.png", "A part")),
        blocks("3. a\n\n       G0 X1\n\n   b\n4. c\n   - d\n\n![A part](p.png)\n\n<!-- no -->"));
  }

  @Test
  void aShortRowIsFilledUp() {
    assertEquals(
        List.of("a", "b", "x|y", ""),
        blocks("| a | b |\n| - | - |\n| `x\\|y` |").get(0).passages().stream()
            .map(Passage::text)
            .toList());
  }

  @Test
  void anchorsDropPunctuationAndCountRepeats() {
    assertEquals(
        List.of("itnc-530-diniso", "toolscsv", "toolscsv-1", "maße"),
        Page.read("a.md", "# iTNC 530, DIN/ISO\n## `tools.csv`\n## tools.csv\n## Maße")
            .all(Block.Heading.class)
            .map(Block.Heading::anchor)
            .toList());
  }

  @Test
  void aSearchPutsTitlesFirstAndTakesNumbersWhole() throws IOException {
    Manual manual =
        manual(
            Map.of(
                Manual.CONTENTS,
                CONTENTS,
                "a.md",
                "# Turning\n\nG81 cuts no thread, no thread at all.\n\n## Stops\n\nG8 (exact)",
                "b.md",
                "# Grooves\n\n## Threads\n\nG31"));
    assertEquals(List.of("Lathe"), manual.chapters().stream().map(Manual.Chapter::title).toList());
    assertEquals(List.of("threads", "turning"), found("THREAD", manual));
    assertEquals(List.of("stops"), found("g8", manual));
    assertEquals(List.of("turning"), found("81", manual));
    assertEquals(List.of("threads"), found("thr G31", manual));
    assertEquals(List.of("stops"), found("(exact", manual));
    assertEquals(List.of(), found("read", manual));
    assertEquals(List.of(), found("  ", manual));
  }

  private static List<String> found(String query, Manual manual) {
    return new Search(query).in(manual).stream().map(hit -> hit.place().anchor()).toList();
  }

  @Test
  void aMissingPageIsNamed() {
    assertEquals(
        "a.md",
        assertThrows(IOException.class, () -> manual(Map.of(Manual.CONTENTS, CONTENTS)))
            .getMessage());
  }
}
