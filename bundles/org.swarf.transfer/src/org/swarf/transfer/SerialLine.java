package org.swarf.transfer;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.model.Excerpt;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;

/**
 * An open serial port, in the controls' plain transmission: text, and no blocks or check sums.
 *
 * <p>The handshake is left to the port's driver, which reacts within a character. Data go out in
 * small pieces no faster than the line carries them, so little waits in buffers, and progress and
 * cancelling are true.
 */
public final class SerialLine implements AutoCloseable {
  private static final byte ETX = 3;
  private static final byte EOT = 4;
  private static final byte XON = 17;
  private static final long TICK = 5_000_000;
  private static final double PIECE_SECONDS = 0.02;

  /** After a last block, so long a silence ends a file that has no ETX. */
  private static final long LAST_SILENCE = 1_500_000_000;

  private static final int MOST_BYTES = 256 << 20;

  private final LineSettings settings;
  private final SerialPort port;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "Serial line");
            thread.setDaemon(true);
            return thread;
          });

  /** The exception's message names the port and the cause. */
  public SerialLine(LineSettings settings) throws IOException {
    this.settings = settings;
    try {
      port = SerialPort.getCommPort(settings.port());
    } catch (SerialPortInvalidPortException | LinkageError e) {
      throw new IOException(
          Phrase.of(
              "There is no serial port {0}. Found: {1}.", Excerpt.of(settings.port()), listed()),
          e);
    }
    String frame = settings.frame();
    port.setComPortParameters(
        settings.baud(),
        settings.isSevenBits() ? 7 : 8,
        frame.endsWith("5")
            ? SerialPort.ONE_POINT_FIVE_STOP_BITS
            : frame.endsWith("2") ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        frame.contains("E")
            ? SerialPort.EVEN_PARITY
            : frame.contains("O") ? SerialPort.ODD_PARITY : SerialPort.NO_PARITY);
    port.setFlowControl(
        settings.handshake() == LineSettings.Handshake.READY
            ? SerialPort.FLOW_CONTROL_DISABLED
            : flowControl());
    if (!port.openPort()) {
      throw new IOException(
          Phrase.of(
              "Cannot open {0} (error {1}). Another program may be using it, or you may lack the"
                  + " right to; on Linux, join the group dialout.",
              settings.port(), port.getLastErrorCode()));
    }
  }

  /** The serial ports of this computer. */
  public static List<String> ports() {
    try {
      return Stream.of(SerialPort.getCommPorts())
          .map(SerialPort::getSystemPortName)
          .sorted()
          .toList();
    } catch (LinkageError noDriver) {
      return List.of();
    }
  }

  private static String listed() {
    return ports().isEmpty() ? Phrase.of("none") : String.join(", ", ports());
  }

  private int flowControl() {
    return switch (settings.handshake()) {
      case XON, READY ->
          SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
      case RTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
      case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
    };
  }

  /**
   * Gives what to say of it. The exception's message says how far it came, also after cancelling.
   */
  public String send(Parcel parcel, Progress progress) throws IOException {
    boolean lathe = Conversion.extensionOf(parcel.name()).matches("ncs?");
    byte[] bytes = Arrays.copyOf(parcel.bytes(), parcel.bytes().length + (lathe ? 0 : 1));
    Arrays.fill(bytes, parcel.bytes().length, bytes.length, ETX);
    int done = 0;
    try {
      if (settings.handshake() == LineSettings.Handshake.READY) {
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        await(
            () -> contains(read(), XON),
            progress,
            Phrase.of("the control did not say that it is ready"));
        port.setFlowControl(flowControl());
      }
      int piece = (int) Math.ceil(PIECE_SECONDS / settings.secondsPerCharacter());
      while (done < bytes.length) {
        long begun = System.nanoTime();
        int count = write(bytes, done, Math.min(piece, bytes.length - done), progress);
        done += count;
        read();
        progress.at(parcel.label(), done, bytes.length);
        LockSupport.parkNanos(
            begun + (long) (count * settings.secondsPerCharacter() * 1e9) - System.nanoTime());
      }
      read();
      return Phrase.of(
          "{0}: sent, {1} bytes. A serial line cannot be read back.", parcel.label(), done);
    } catch (IOException e) {
      throw new IOException(
          Phrase.of("{0} was not sent whole: {1}.", parcel.label(), e.getMessage())
              + (done == 0
                  ? ""
                  : " "
                      + Phrase.of(
                          "{0} of {1} bytes have gone. Delete the part that the control may hold,"
                              + " and do not run it.",
                          done, bytes.length)),
          e);
    }
  }

  /** A write may block for as long as the other end holds the line, so another thread makes it. */
  private int write(byte[] bytes, int from, int count, Progress progress) throws IOException {
    CompletableFuture<Integer> written =
        CompletableFuture.supplyAsync(() -> port.writeBytes(bytes, count, from), writer);
    await(
        () -> {
          if (port.bytesAvailable() < 0) {
            throw dropped();
          }
          return written.isDone() && port.bytesAwaitingWrite() <= 0;
        },
        progress,
        Phrase.of("the control has held the line for {0} seconds", settings.patience()));
    if (written.join() < 0) {
      throw dropped();
    }
    return written.join();
  }

  private interface Condition {
    boolean holds() throws IOException;
  }

  private void await(Condition condition, Progress progress, String otherwise) throws IOException {
    long end = System.nanoTime() + settings.patience() * 1_000_000_000L;
    do {
      if (progress.isCancelled()) {
        throw new IOException(Phrase.of("it was cancelled"));
      }
      if (System.nanoTime() > end) {
        throw new IOException(otherwise);
      }
      LockSupport.parkNanos(TICK);
    } while (!condition.holds());
  }

  private static IOException dropped() {
    return new IOException(Phrase.of("the line has dropped"));
  }

  /** What has come, without waiting. */
  private byte[] read() throws IOException {
    int waiting = port.bytesAvailable();
    byte[] bytes = new byte[Math.max(0, waiting)];
    int count = waiting > 0 ? port.readBytes(bytes, waiting) : waiting;
    if (count < 0) {
      throw dropped();
    }
    for (int i = 0; i < count && settings.isSevenBits(); i++) {
      bytes[i] &= 0x7f;
    }
    return Arrays.copyOf(bytes, count);
  }

  private static boolean contains(byte[] bytes, byte wanted) {
    return IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == wanted);
  }

  /** Takes one file. The exception's message says why it is not whole; nothing is kept then. */
  public Parcel receive(Progress progress) throws IOException {
    Arrival arrival = new Arrival();
    try {
      if (settings.handshake() == LineSettings.Handshake.XON
          || settings.handshake() == LineSettings.Handshake.READY) {
        port.setFlowControl(flowControl());
        write(new byte[] {XON}, 0, 1, progress);
      }
      boolean[] ended = {false};
      while (!ended[0]) {
        long since = System.nanoTime();
        await(
            () -> {
              byte[] more = read();
              arrival.add(more);
              ended[0] =
                  arrival.size() > 0 && (contains(more, ETX) || contains(more, EOT))
                      || more.length == 0
                          && System.nanoTime() - since
                              > Math.min(LAST_SILENCE, settings.patience() * 500_000_000L)
                          && arrival.hasEnd();
              return ended[0] || more.length > 0;
            },
            progress,
            Phrase.of("nothing has come for {0} seconds", settings.patience()));
        progress.at(settings.port(), arrival.size(), 0);
        if (arrival.size() > MOST_BYTES) {
          throw new IOException(Phrase.of("it has not ended after 256 MB"));
        }
      }
      return arrival.parcel();
    } catch (IOException e) {
      throw new IOException(
          Phrase.of(
              "No whole file was received: {0}. The {1} bytes that came are not kept.",
              e.getMessage(), arrival.size()),
          e);
    }
  }

  @Override
  public void close() {
    writer.shutdown();
    port.closePort();
  }
}
