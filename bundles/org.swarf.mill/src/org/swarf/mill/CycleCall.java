package org.swarf.mill;

import org.swarf.catalog.Entry;
import org.swarf.catalog.Parameter;
import org.swarf.catalog.Unit;
import org.swarf.engine.Feed;
import org.swarf.geometry.Decimals;
import org.swarf.model.Fault;
import org.swarf.model.Limits;

/**
 * What a machining cycle works with. Its values are ordinary Q parameters and are read at the call,
 * so a program may change them after the definition. Heights are in the program's coordinates.
 */
final class CycleCall {
  private final Mill mill;
  private final Entry entry;

  CycleCall(Mill mill, Entry entry) {
    this.mill = mill;
    this.entry = entry;
  }

  private Parameter parameter(String role) {
    return entry.parameters().stream()
        .filter(known -> known.role().equals(role))
        .findFirst()
        .orElseThrow();
  }

  /** A value by its role in the catalog; a length in millimetres. */
  double get(String role) {
    Parameter parameter = parameter(role);
    double value = mill.parameters.get(parameter.address());
    parameter
        .objection(value)
        .ifPresent(
            why -> {
              throw Fault.error("out-of-range", why);
            });
    return parameter.unit() == Unit.LENGTH ? value * mill.unit() : value;
  }

  Feed feed(String role) {
    return mill.feeds.of(
        new Feeds.Given(mill.parameters.mode(parameter(role).address()), get(role)), 0);
  }

  void rapidTo(double height) {
    feedTo(height, Feed.RAPID);
  }

  void feedTo(double height, Feed feed) {
    mill.positioning.moveToHeight(height + mill.plane.height(mill.datum.zero()), feed);
  }

  void dwell(double seconds) {
    mill.positioning.dwell(seconds);
  }

  void warn(String code, String message) {
    mill.run.warn(mill.place(), code, message);
  }

  void giveUp(String why) {
    mill.unsupportedMove(entry.label() + " " + why);
  }

  /** Refuses a cycle that would make more moves than the limit. */
  void expectMoves(double count) {
    if (count > Limits.MOVES_OF_ONE_CYCLE) {
      throw Fault.error(
          "limit",
          entry.label()
              + " would make "
              + Decimals.of(count, 0)
              + " moves; the limit is "
              + Limits.MOVES_OF_ONE_CYCLE
              + ". Use a larger infeed.");
    }
  }
}
