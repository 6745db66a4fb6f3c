package org.swarf.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.text.Tongue;

/** Where the window keeps its files, and what it is started with. */
class LauncherTest {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String SETTINGS =
      ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.swarf.ui.prefs";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private String refusal(String... arguments) {
    return assertThrows(StartException.class, () -> WindowRequest.parse(List.of(arguments), folder))
        .getMessage();
  }

  @Test
  void theUsersFolderFollowsTheSystem() {
    Path other = folder.resolve("other");
    String named = other.toString();
    assertEquals(folder.resolve(".config/swarf"), UserFolder.of(Map.of(), false, folder));
    assertEquals(
        other.resolve(".config/swarf"),
        UserFolder.of(Map.of("HOME", named, "XDG_CONFIG_HOME", ""), false, folder));
    assertEquals(
        other.resolve("swarf"), UserFolder.of(Map.of("XDG_CONFIG_HOME", named), false, folder));
    assertEquals(folder.resolve("AppData/Roaming/Swarf"), UserFolder.of(Map.of(), true, folder));
    assertEquals(other.resolve("Swarf"), UserFolder.of(Map.of("AppData", named), true, folder));
    assertEquals(other, UserFolder.of(Map.of("SWARF_DATA", '"' + named + '"'), true, folder));
  }

  @Test
  void theOptionWinsOverTheStoredLanguage() throws Exception {
    assertEquals(Optional.empty(), WindowRequest.parse(List.of(), folder).tongue());
    write(SETTINGS, "format=1\r\nlanguage=de\r\n");
    assertEquals(Optional.of(Tongue.GERMAN), WindowRequest.parse(List.of(), folder).tongue());
    String part = write("100% a!.h", "").toString();
    List<String> arguments =
        WindowRequest.parse(List.of("--language", "en", part), folder).platformArguments(folder);
    assertEquals(List.of("-data", folder.toString(), "-nl", "en"), arguments.subList(0, 4));
    assertEquals(List.of("-open", part), arguments.subList(7, 9));
  }

  @Test
  void damagedSettingsDoNotKeepTheWindowShut() throws Exception {
    write(SETTINGS, "language=\\u00");
    assertEquals(Optional.empty(), WindowRequest.parse(List.of(), folder).tongue());
  }

  @Test
  void badArgumentsAreNamed() {
    assertEquals("--language takes en or de.", refusal("--language"));
    assertEquals("--language takes en or de.", refusal("--language", "fr"));
    assertEquals(
        "The window takes files and folders, and no option -x. See swarf --help.", refusal("-x"));
    for (String name : List.of("chek", "", "a\0b")) {
      assertEquals(
          "There is no file, folder or command '" + name + "'. See swarf --help.", refusal(name));
    }
  }

  @Test
  void examplesAreCopiedWritableAndNeverOverwritten() throws IOException {
    assertTrue(write("product/examples/mill/a.h", "shipped").toFile().setReadOnly());
    write("product/examples/mill/b.h", "shipped");
    Path changed = write("data/examples/mill/b.h", "mine");
    new Installation(folder.resolve("product")).copyExamplesTo(folder.resolve("data"));
    assertEquals("shipped", Files.readString(changed.resolveSibling("a.h")));
    assertTrue(Files.isWritable(changed.resolveSibling("a.h")));
    assertEquals("mine", Files.readString(changed));
  }

  @Test
  void eachReleaseHasItsOwnCacheUntilItIsLongUnused() throws IOException {
    Installation installation = new Installation(folder.resolve("product"));
    write("product/" + BUNDLES, "first");
    Path first = installation.cacheIn(folder);
    assertEquals(first, installation.cacheIn(folder));
    write("product/" + BUNDLES, "second");
    assertNotEquals(first, installation.cacheIn(folder));
    assertTrue(Files.exists(first));

    Path foreign = write("cache/my parts/a.h", "").getParent();
    Files.writeString(first.resolve("state"), "");
    for (Path old : List.of(first, foreign)) {
      Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(31))));
    }
    installation.cacheIn(folder);
    assertFalse(Files.exists(first));
    assertTrue(Files.exists(foreign));
  }

  @Test
  void theFrameworkRunsFromACopyWhereItWouldMisreadThePath() throws IOException {
    Installation plain = new Installation(folder.resolve("My CNC! 1"));
    assertEquals(plain, plain.runnable(folder));
    for (String name : List.of("100%", "No #1", "Wow!")) {
      write(name + "/" + BUNDLES, "");
      write(name + "/plugins/org.eclipse.equinox.launcher_1.jar", name);
      Installation awkward = new Installation(folder.resolve(name));
      Installation copy = awkward.runnable(awkward.cacheIn(folder));
      assertTrue(copy.isComplete() && copy.folder().startsWith(folder.resolve("cache")));
      assertEquals(name, Files.readString(copy.equinoxLauncher()));
    }
  }

  @Test
  void theStartScriptsKnowEveryCommandOfTheHelp() throws IOException {
    Path home = Path.of(System.getProperty("swarf.home"));
    List<String> known = Files.readAllLines(home.resolve("releng/start/commands.txt"));
    List<String> described =
        Pattern.compile("(?m)^  swarf ([a-z]+)")
            .matcher(
                Files.readString(
                    home.resolve("bundles/org.swarf.cli/src/org/swarf/cli/help-en.txt")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertTrue(described.contains("check"));
    assertEquals(List.of(), described.stream().filter(name -> !known.contains(name)).toList());
  }
}
