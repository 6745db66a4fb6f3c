package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.transfer.LineSettings;
import org.swarf.transfer.Parcel;
import org.swarf.transfer.Progress;
import org.swarf.transfer.SerialLine;

/** Transfers over a pair of pseudo-terminals, at whose other end the test plays the control. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialLineTest extends Terminal {
  private static final int XON = 17;
  private static final int XOFF = 19;
  private static final int ETX = 3;

  @TempDir Path folder;
  private Process cable;
  private Path port;
  private FileInputStream fromSwarf;
  private FileOutputStream toSwarf;
  private Path inbox;

  @BeforeEach
  void connect() throws Exception {
    port = folder.resolve("near");
    Path far = folder.resolve("far");
    inbox = Files.createDirectory(folder.resolve("inbox"));
    cable =
        new ProcessBuilder("socat", "pty,raw,echo=0,link=" + port, "pty,raw,echo=0,link=" + far)
            .start();
    while (!Files.exists(port) || !Files.exists(far)) {
      Thread.sleep(10);
    }
    fromSwarf = new FileInputStream(far.toFile());
    toSwarf = new FileOutputStream(far.toFile());
  }

  @AfterEach
  void disconnect() throws Exception {
    cable.destroyForcibly().waitFor();
    fromSwarf.close();
    toSwarf.close();
  }

  private static String program(int blocks) {
    return IntStream.rangeClosed(1, blocks)
        .mapToObj(i -> i + " L X+" + i + " Y+0 Z+9 FMAX\r\n")
        .collect(
            Collectors.joining(
                "", "0 BEGIN PGM PART MM\r\n", (blocks + 1) + " END PGM PART MM\r\n"));
  }

  private CompletableFuture<Integer> start(String command, Path path, String... more) {
    return CompletableFuture.supplyAsync(
        () ->
            call(
                Stream.concat(
                    Stream.of(command, path, "--port", port, "--baud", "115200"), Stream.of(more))),
        task -> new Thread(task).start());
  }

  private CompletableFuture<Integer> send(int blocks, String... more) throws IOException {
    return start(
        "send",
        Files.writeString(folder.resolve("PART.H"), program(blocks).replace("\r", "")),
        more);
  }

  private String take(int bytes) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.length() < bytes) {
      text.append((char) fromSwarf.read());
    }
    return text.toString();
  }

  /** Swarf's first XON says that it listens. */
  private void answer(String text) throws IOException {
    assertEquals(XON, fromSwarf.read());
    toSwarf.write(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void aSlowReceiverHoldsTheSenderBackAndLosesNothing() throws Exception {
    CompletableFuture<Integer> status = send(600);
    StringBuilder text = new StringBuilder();
    for (int pause = 0; pause < 3; pause++) {
      text.append(take(500));
      toSwarf.write(XOFF);
      Thread.sleep(300);
      text.append(take(fromSwarf.available()));
      Thread.sleep(200);
      assertEquals(0, fromSwarf.available(), "Bytes came while the line was held");
      assertFalse(status.isDone());
      toSwarf.write(XON);
    }
    text.append(take(program(600).length() + 1 - text.length()));
    assertEquals(program(600) + (char) ETX, text.toString());
    assertEquals(0, status.get(), err);
  }

  @Test
  void theSenderCanWaitUntilTheControlIsReady() throws Exception {
    CompletableFuture<Integer> status = send(3, "--handshake", "ready", "--frame", "8n2");
    Thread.sleep(500);
    assertEquals(0, fromSwarf.available());
    while (fromSwarf.available() == 0 && !status.isDone()) {
      toSwarf.write(XON);
      Thread.sleep(100);
    }
    assertEquals(0, status.get(), err);
    assertEquals(program(3), take(program(3).length()));
  }

  @Test
  void aLineThatDropsWhileSendingIsToldOf() throws Exception {
    CompletableFuture<Integer> status = send(5000);
    take(500);
    cable.destroy();
    assertEquals(2, status.get());
    assertTrue(
        err.contains("PART.H was not sent whole: the line has dropped")
            && err.contains("Delete the part"),
        err);
  }

  @Test
  void aLineThatStaysHeldEndsTheSending() throws Exception {
    CompletableFuture<Integer> status = send(5000, "--timeout", "1");
    take(500);
    toSwarf.write(XOFF);
    assertEquals(2, status.get());
    assertTrue(err.contains("has held the line for 1 seconds"), err);
  }

  @Test
  void sendingCanBeCancelledAndTellsItsProgress() throws IOException {
    List<Long> steps = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void at(String name, long done, long total) {
            steps.add(done);
          }

          @Override
          public boolean isCancelled() {
            return steps.size() == 3;
          }
        };
    try (SerialLine line =
        new SerialLine(
            new LineSettings(port.toString(), 9600, "8N1", LineSettings.Handshake.NONE, 9))) {
      String message =
          assertThrows(
                  IOException.class,
                  () -> line.send(new Parcel(Path.of("A.H"), new byte[9000]), progress))
              .getMessage();
      // At 960 characters a second, a piece of 20 ms has 20.
      assertEquals(List.of(20L, 40L, 60L), steps);
      assertTrue(message.contains("it was cancelled. 60 of 9001 bytes"), message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'0 BEGIN PGM PART MM|1 END PGM PART MM|',PART.H,3",
    "'%7.nc|N1 T1|END|',7.nc,0",
    "'%A G71 *|N10 G00 X+1 *|N99999999 %A G71 *|',A.I,3",
    "'BEGIN TOOL .T MM|T L|[END]|',TOOL.T,3",
    "'0 BEGIN PGM ../../x MM|1 END PGM x MM|',_._.._x.H,3"
  })
  void aFileArrivesUnderTheNameInItsFirstBlock(String blocks, String name, int end)
      throws Exception {
    CompletableFuture<Integer> status = start("receive", inbox);
    String text = blocks.replace("|", "\r\n");
    answer("\0\0\0" + text + (char) end);
    assertEquals(0, status.get(), err);
    assertEquals(text, Files.readString(inbox.resolve(name)));
  }

  @ParameterizedTest
  @CsvSource({
    "(?s)30 L.*,'',nothing has come for 1 seconds",
    "(?s)30 L.*,'#',its last block is missing",
    "20 L X.*\\s+,'',block 20 was lost",
    "X\\+17,X+~7,damaged characters",
    "0 BEGIN.*\\s+,'',its first block is missing"
  })
  void aBrokenFileIsNotKept(String from, String to, String cause) throws Exception {
    Path old = Files.writeString(inbox.resolve("PART.H"), "old");
    CompletableFuture<Integer> status = start("receive", old, "--timeout", "1", "--overwrite");
    answer(program(40).replaceFirst(from, to).replace('#', (char) ETX).replace('~', '\0'));
    assertEquals(2, status.get());
    assertTrue(err.contains("No whole file was received") && err.contains(cause), err);
    assertEquals(List.of("PART.H"), List.of(inbox.toFile().list()));
    assertEquals("old", Files.readString(old));
  }

  @Test
  void aLineThatDropsWhileReceivingLeavesNoFile() throws Exception {
    CompletableFuture<Integer> status = start("receive", inbox);
    answer(program(40).substring(0, 300));
    Thread.sleep(200);
    cable.destroy();
    assertEquals(2, status.get());
    assertTrue(err.contains("the line has dropped"), err);
    assertEquals(0, inbox.toFile().list().length);
  }

  @Test
  void wrongSettingsAreNamed() throws Exception {
    assertEquals(2, send(1, "--frame", "9X1").get());
    assertTrue(err.contains("'9X1' is no frame"), err);
    port = folder.resolve("missing");
    assertEquals(2, send(1).get());
    assertTrue(err.contains("There is no serial port"), err);
  }
}
