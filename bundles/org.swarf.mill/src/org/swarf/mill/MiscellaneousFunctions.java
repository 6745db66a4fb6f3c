package org.swarf.mill;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Entry;
import org.swarf.engine.Feed;
import org.swarf.model.program.Miscellaneous;

/** Runs M functions. Some act before their block's move, the others after it. */
final class MiscellaneousFunctions {
  private static final Set<String> NO_MOVE = Set.of("CC", "CHF", "RND", "STOP", "CYCL CALL");

  private final Mill mill;

  MiscellaneousFunctions(Mill mill) {
    this.mill = mill;
  }

  void atStart(Miscellaneous function) {
    Optional<Entry> entry = mill.catalog.find(function);
    if (entry.isEmpty()) {
      mill.run.warnOnce(
          function.getName(),
          mill.place(),
          "machine-function",
          function.getName()
              + " belongs to the machine's builder. Swarf takes it that it does not move the tool;"
              + " see the machine's manual.");
    } else if (!entry.get().runs()) {
      mill.unsupported(entry.get().label(), "The run goes on without it.");
    }
    switch (function.getName()) {
      case "M3", "M13" -> mill.feeds.startSpindle(true);
      case "M4", "M14" -> mill.feeds.startSpindle(false);
      case "M126", "M127" -> mill.smoothing.shortestTurn(function.getName().equals("M126"));
      case "M128" -> mill.datum.followTip(true);
      case "M136", "M137" -> mill.feeds.feedPerRevolution(function.getName().equals("M136"));
      case "M89", "M99" -> mill.cycles.callAfterEveryMove(function.getName().equals("M89"));
      default -> {}
    }
  }

  /** Runs the modal cycle call of M89. */
  void afterMove(String command) {
    if (mill.cycles.isCalledAfterEveryMove() && !NO_MOVE.contains(command)) {
      mill.cycles.call();
    }
  }

  void atEnd(String command, List<Miscellaneous> functions) {
    for (Miscellaneous function : functions) {
      if (function.getName().equals("M140")) {
        retract(mill.arguments(function));
      }
    }
    if (functions.stream().anyMatch(function -> function.getName().equals("M99"))) {
      mill.cycles.call();
    } else if (command.matches("LP?|C[PRT]?|CTP|M89")) {
      afterMove(command);
    }
    for (Miscellaneous function : functions) {
      switch (function.getName()) {
        case "M0" -> {
          mill.watch.stopping(false);
          mill.feeds.stopSpindle();
        }
        case "M1" -> mill.watch.stopping(true);
        case "M5", "M6" -> mill.feeds.stopSpindle();
        case "M129" -> mill.datum.followTip(false);
        case "M2", "M30" -> mill.flow.endRun();
        default -> {}
      }
    }
  }

  private void retract(Arguments words) {
    double now = mill.plane.height(mill.way.position());
    double top = mill.positioning.highest();
    double height =
        words.symbol("retraction").isEmpty()
            ? now + words.number("retraction") * mill.unit()
            : now > top ? now : top;
    Feeds.Given feed = Feeds.Given.in(words, "ownFeed");
    mill.positioning.moveToHeight(height, feed == null ? Feed.RAPID : mill.feeds.of(feed, 0));
  }
}
