package org.swarf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.model.TextFile;

/** A file as editors, spreadsheets and serial lines leave it gives what the clean file gives. */
class RealFilesTest extends Terminal {
  private static final String MARK = "\ufeff";
  private static final Locale USUAL = Locale.getDefault();

  @TempDir Path temporary;

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(USUAL);
  }

  /** Has a space, and an accent where the platform can name one. */
  private Path folder() throws IOException {
    boolean accents = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    return Files.createDirectories(temporary.resolve(accents ? "Geh\u00e4use \u0130" : "a b"));
  }

  private static Function<String, byte[]> utf8(UnaryOperator<String> change) {
    return text -> change.apply(text).getBytes(UTF_8);
  }

  private static byte[] withCtrlZ(byte[] bytes) {
    byte[] longer = Arrays.copyOf(bytes, bytes.length + 1);
    longer[bytes.length] = 0x1a;
    return longer;
  }

  /** What can happen to a file of any kind. */
  private static Map<String, Function<String, byte[]>> transfers() {
    Map<String, Function<String, byte[]>> all = new LinkedHashMap<>();
    all.put("UTF-8 mark", utf8(text -> MARK + text));
    all.put("two marks", utf8(text -> MARK + MARK + text));
    for (Charset wide : List.of(UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
      all.put(wide.name(), text -> text.getBytes(wide));
      all.put(wide + " mark", text -> (MARK + text).getBytes(wide));
      all.put(wide + " Ctrl-Z", text -> withCtrlZ((MARK + text).getBytes(wide)));
      all.put(wide + " leader", text -> ("\0".repeat(60) + text).getBytes(wide));
    }
    for (String end : List.of("\r\n", "\r", "\0", "\r\n\0\0\0", "\r\r\n", "\n\r", " \t\n")) {
      all.put("ends " + Arrays.toString(end.getBytes(UTF_8)), utf8(t -> t.replace("\n", end)));
    }
    all.put("no last end", utf8(String::stripTrailing));
    all.put("leader", utf8(text -> "\0".repeat(100) + text + "\0".repeat(100)));
    all.put("Ctrl-Z", utf8(text -> text + "\032"));
    all.put("Ctrl-Z in the last line", utf8(text -> text.stripTrailing() + "\032\032\032"));
    all.put("DC2 and DC4", utf8(text -> "\022" + text + "\024"));
    all.put("STX and ETX", utf8(text -> "\002" + text + "\003\004"));
    all.put("XOFF and XON", utf8(text -> text.replace("0", "\023\0210")));
    all.put("empty lines", utf8(text -> "\n\n" + text.replace("\n", "\n\n")));
    return all;
  }

  private static Map<String, Function<String, byte[]>> ofPrograms(boolean lathe) {
    Map<String, Function<String, byte[]>> all = transfers();
    all.put("tabs", utf8(text -> text.replace(' ', '\t')));
    all.put("no-break spaces", utf8(text -> text.replace(' ', '\u00a0')));
    all.put("indented", utf8(text -> text.replaceAll("(?m)^", "  ")));
    all.put("lower case", utf8(text -> text.toLowerCase(Locale.ROOT)));
    all.put(
        "decimal commas",
        utf8(text -> text.replaceAll("(?<!FORM 0|DEF \\d{1,2})(?<=\\d)\\.(?=\\d)", ",")));
    Function<String, UnaryOperator<String>> comment =
        words ->
            text -> text.replaceFirst("\n", lathe ? "\n[" + words + "]\n" : "\n;" + words + "\n");
    Map.of(
            "windows-1252", "Fr\u00e4ser \u00d812 \u2026",
            "IBM850", "gr\u00f6\u00dfer \u00fcber \u00e0",
            "windows-1251", "\u0444\u0440\u0435\u0437\u0430",
            "Shift_JIS", "\u30be\u30fc\u30f3 \u8868",
            "GBK", "\u94e3\u5200",
            "UTF-16LE", "\u94e3\u5200".repeat(40))
        .forEach(
            (page, words) ->
                all.put(
                    page + " comment",
                    text -> comment.apply(words).apply(text).getBytes(Charset.forName(page))));
    all.put(
        "UTF-8 mark on a code page",
        text -> ("\u00ef\u00bb\u00bf" + comment.apply("\u00e4").apply(text)).getBytes(ISO_8859_1));
    return all;
  }

  /** The moves without their lines, which some variants shift. */
  private String moves(Path file) {
    return call(Stream.of("moves", file)) + out.replaceAll("(?m)^,\\d+,", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mill/bearing-plate.h", "mill/pump-cover.i", "lathe/threaded-shaft.nc"})
  void programGivesTheSameMoves(String name) throws IOException {
    Path example = Drafts.EXAMPLES.resolve(name);
    String clean = moves(example);
    assertTrue(clean.startsWith("0") && clean.lines().count() > 20, clean);
    String tools = name.startsWith("mill") ? "TOOL.T" : "tools.csv";
    Files.copy(example.resolveSibling(tools), folder().resolve(tools));
    Locale.setDefault(Locale.forLanguageTag(name.endsWith(".i") ? "tr-TR" : "de-DE"));
    String text = Files.readString(example);
    List<String> differing = new ArrayList<>();
    for (var variant : ofPrograms(name.startsWith("lathe")).entrySet()) {
      Path file = folder().resolve(example.getFileName());
      if (!moves(Files.write(file, variant.getValue().apply(text))).equals(clean)) {
        differing.add(
            variant.getKey()
                + ": "
                + err.replace(folder() + "/", "").lines().findFirst().orElse(""));
      }
    }
    for (String other : List.of("part", "part.txt", "PART.H", "PART.I", "part.NC", "part.p")) {
      if (!moves(Files.writeString(folder().resolve(other), text)).equals(clean)) {
        differing.add(
            other + ": " + err.replace(folder() + "/", "").lines().findFirst().orElse(""));
      }
    }
    assertEquals("", String.join("\n", differing));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mill/rocker.h", "mill/pump-cover.i", "lathe/bushing.nc"})
  void textBeforeTheHeaderIsNamedOnce(String name) throws IOException {
    Path example = Drafts.EXAMPLES.resolve(name);
    String tools = name.startsWith("mill") ? "TOOL.T" : "tools.csv";
    Files.copy(example.resolveSibling(tools), folder().resolve(tools));
    Path file = folder().resolve(example.getFileName());
    Files.writeString(file, "Customer: Meier\n%\nPlease check!\n\n" + Files.readString(example));
    assertEquals(moves(example).substring(1), moves(file).substring(1));
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains(":1:1: error: This text stands before the program"), err);
    assertTrue(err.contains("line 5"), err);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lathe/stud.cyc", "lathe/tools.csv", "mill/TOOL.T", "contours/ball-pin.icp"})
  void formatLeavesOtherFilesAlone(String name) throws IOException {
    Path example = Drafts.EXAMPLES.resolve(name);
    Path file = Files.copy(example, temporary.resolve(example.getFileName()));
    assertEquals(2, call(Stream.of("format", file, "--write")));
    assertEquals(-1, Files.mismatch(example, file));
  }

  @Test
  void nulThatMayBeALostDigitIsAnError() throws IOException {
    Path file = folder().resolve("a.h");
    Files.writeString(file, "BEGIN PGM A MM\r\nL X+1\0" + "5 FMAX\r\nEND PGM A MM\r\n");
    assertEquals(1, call(Stream.of("check", file)));
    assertTrue(out.contains(":2:") && out.contains("\u2400"), out);
  }

  @ParameterizedTest
  @EnumSource(
      value = FileKind.class,
      mode = EnumSource.Mode.MATCH_NONE,
      names = "KLARTEXT|ISO|MANUALPLUS|PILOT.*|BLOCKS|LESSON|EXERCISE")
  void otherFileGivesTheSameResult(FileKind kind) throws IOException {
    Pipeline pipeline = new Pipeline(kind, folder());
    Path file = folder().resolve(kind.fileName);
    String text = Files.readString(file);
    String clean = result(pipeline, kind);
    assertTrue(clean.startsWith("0"), clean);
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    List<String> differing = new ArrayList<>();
    for (var variant : transfers().entrySet()) {
      Files.write(file, variant.getValue().apply(text));
      if (!result(pipeline, kind).equals(clean)) {
        differing.add(
            variant.getKey()
                + ": "
                + pipeline.err.replace(folder() + "/", "").lines().findFirst().orElse(""));
      }
    }
    assertEquals("", String.join("\n", differing));
  }

  private String result(Pipeline pipeline, FileKind kind) throws IOException {
    String command = kind.commands.get(0);
    int status = pipeline.command(command);
    return status
        + pipeline.out
        + (command.startsWith("convert") && status == 0
            ? Files.readString(folder().resolve(command.split(" ")[2]))
            : "");
  }

  @Test
  void openAndSaveChangesNoByteOfAnyVariant() throws IOException {
    String text = Files.readString(Drafts.EXAMPLES.resolve("mill/rocker.h"));
    for (var variant : ofPrograms(false).entrySet()) {
      byte[] bytes = variant.getValue().apply(text);
      assertUnchangedBySaving(Files.write(temporary.resolve("in"), bytes), variant.getKey());
    }
  }

  @Test
  void openAndSaveChangesNoByteOfAFileFromAShop() throws IOException {
    Path field = Pipeline.HOME.resolveSibling("shared/field");
    assumeTrue(Files.isDirectory(field));
    try (Stream<Path> all = Files.walk(field.toRealPath())) {
      List<Path> files = all.filter(Files::isRegularFile).toList();
      assertFalse(files.isEmpty());
      for (Path file : files) {
        assertUnchangedBySaving(file, file.toString());
      }
    }
  }

  private void assertUnchangedBySaving(Path path, String what) throws IOException {
    TextFile file = TextFile.read(path);
    file.write(temporary.resolve("saved"), file.text());
    assertArrayEquals(
        Files.readAllBytes(path), Files.readAllBytes(temporary.resolve("saved")), what);
  }
}
