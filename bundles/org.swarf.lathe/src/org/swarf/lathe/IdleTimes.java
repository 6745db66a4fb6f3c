package org.swarf.lathe;

import java.util.stream.Stream;
import org.swarf.control.Cells;
import org.swarf.control.Settings;

/** The time that the machine file allows for M functions. It counts as a dwell. */
final class IdleTimes {
  private IdleTimes() {}

  static double of(Settings settings, String function) {
    return settings.number("time.m")
        + Stream.of(settings.text("time.m.extra").split(" "))
            .map(pair -> pair.split(":"))
            .filter(pair -> pair.length == 2 && function.equals("M" + Integer.parseInt(pair[0])))
            .mapToDouble(pair -> Cells.number(pair[1]).orElseThrow())
            .sum();
  }
}
