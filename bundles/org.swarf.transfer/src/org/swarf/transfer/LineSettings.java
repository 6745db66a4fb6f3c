package org.swarf.transfer;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/**
 * How a serial line is set up. Both ends must agree.
 *
 * @param frame data bits, parity and stop bits, as in 7E1 or 8N1.5
 * @param patience the seconds for which the other end may stay silent or hold the line
 */
public record LineSettings(String port, int baud, String frame, Handshake handshake, int patience) {
  public static final List<Integer> BAUDS =
      List.of(110, 150, 300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200);
  public static final LineSettings USUAL = new LineSettings("", 9600, "7E1", Handshake.XON, 60);

  /** How the receiver holds the sender back. */
  public enum Handshake {
    XON,
    /** As XON, and the sender waits for a first XON. */
    READY,
    RTS,
    NONE
  }

  /** The exception's message says which value will not do. */
  public LineSettings {
    frame = frame.toUpperCase(Locale.ROOT);
    if (!BAUDS.contains(baud)) {
      throw new IllegalArgumentException(
          Phrase.of(
              "{0} is no baud rate of the controls. Choose one of {1}.",
              baud, BAUDS.stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }
    if (!frame.matches("[78][NEO](1|1\\.5|2)")) {
      throw new IllegalArgumentException(
          Phrase.of(
              "{0} is no frame. Write 7 or 8 bits, the parity N, E or O, and 1, 1.5 or 2 stop bits,"
                  + " as in 7E1.",
              Excerpt.of(frame)));
    }
    if (patience < 1) {
      throw new IllegalArgumentException(Phrase.of("The time to wait must be at least 1 second."));
    }
  }

  public boolean isSevenBits() {
    return frame.startsWith("7");
  }

  /** With its start bit. */
  double secondsPerCharacter() {
    return (1
            + (isSevenBits() ? 7 : 8)
            + (frame.contains("N") ? 0 : 1)
            + Double.parseDouble(frame.substring(2)))
        / baud;
  }
}
