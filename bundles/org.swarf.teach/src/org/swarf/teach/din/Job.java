package org.swarf.teach.din;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.catalog.Parameter;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.Severity;
import org.swarf.teach.Cycle;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** One cycle being translated: its values, and the blocks that it has written. */
final class Job {
  final Cycle cycle;
  final Shop shop;
  final Spindles spindles;

  private final List<Cycle> cycles;
  private final int index;
  private final List<Translation.Note> notes;
  private final List<String> blocks = new ArrayList<>();

  Job(List<Cycle> cycles, int index, Shop shop, Spindles spindles, List<Translation.Note> notes) {
    this.index = index;
    this.cycles = cycles;
    cycle = cycles.get(index);
    this.shop = shop;
    this.spindles = spindles;
    this.notes = notes;
  }

  void translate() {
    String objections =
        cycle.fields().stream()
            .flatMap(field -> cycle.objection(field).stream())
            .collect(Collectors.joining(" "));
    if (!objections.isEmpty()) {
      note(Severity.ERROR, "cycle-field", objections);
      return;
    }
    try {
      Runnable writer =
          switch (cycle.kind().group()) {
            case BLANK -> new BlankCycles(this);
            case SINGLE -> new SingleCuts(this);
            case TURNING -> new TurningCycles(this);
            case RECESSING, THREADS ->
                kind().matches("undercut.*|parting")
                    ? new UndercutCycles(this)
                    : kind().startsWith("thread") ? new ThreadCycles(this) : new RecessCycles(this);
            case HOLES -> new HoleCycles(this);
            case MILLING -> new MillingCycles(this);
            case MACRO -> new MacroCall(this);
          };
      writer.run();
    } catch (Fault fault) {
      note(Severity.ERROR, fault.code(), fault.getMessage());
    }
  }

  void note(Severity severity, String code, String message) {
    notes.add(new Translation.Note(index, severity, code, message));
  }

  List<String> blocks() {
    return blocks;
  }

  Optional<Cycle> before() {
    return index == 0 ? Optional.empty() : Optional.of(cycles.get(index - 1));
  }

  String kind() {
    return cycle.kind().name();
  }

  boolean is(Switch one) {
    return cycle.is(one);
  }

  boolean has(String role) {
    return !Double.isNaN(cycle.value(role));
  }

  /** As entered, else the field's default, else NaN. */
  double number(String role) {
    return has(role)
        ? cycle.value(role)
        : cycle.field(role).map(Parameter::fallback).orElse(Double.NaN);
  }

  double number(String role, double otherwise) {
    return has(role) ? cycle.value(role) : otherwise;
  }

  /** A field that is optional in general, but not with what the others hold. */
  double need(String role) {
    if (!has(role)) {
      throw Fault.error("cycle-field", Phrase.of("{0} is needed here. Enter it.", label(role)));
    }
    return number(role);
  }

  String label(String role) {
    return cycle.field(role).orElseThrow().label();
  }

  /** Fails if two fields are filled that say the same thing. */
  void atMostOne(String role, String other) {
    if (has(role) && has(other)) {
      throw Fault.error(
          "cycle-field",
          Phrase.of("{0} and {1} exclude each other. Empty one.", label(role), label(other)));
    }
  }

  /** The point whose roles begin with a word: start, from or to. What is left out is another's. */
  Vec2 point(String which, Vec2 otherwise) {
    return new Vec2(number(which + "Z", otherwise.x()), number(which + "X", 2 * otherwise.y()) / 2);
  }

  Vec2 start() {
    return point("start", Vec2.UNKNOWN);
  }

  Vec2 from() {
    return point("from", start());
  }

  Vec2 to() {
    return point("to", from());
  }

  Optional<Shop.Tool> tool() {
    return has("tool") ? shop.tool((int) number("tool")) : Optional.empty();
  }

  void add(String... more) {
    blocks.addAll(List.of(more));
  }

  /** The words for fields that are filled, each given as its DIN address, a colon and its role. */
  String words(String list) {
    return Stream.of(list.split(" "))
        .map(pair -> pair.split(":"))
        .map(pair -> word(pair[0], cycle.value(pair[1])))
        .collect(Collectors.joining());
  }

  /** With a space before it; empty for NaN. */
  static String word(String address, double value) {
    return Double.isNaN(value) ? "" : " " + address + Decimals.of(value);
  }

  static String at(Vec2 point) {
    return word("X", 2 * point.y()) + word("Z", point.x());
  }

  void rapid(Vec2 point) {
    add("G0" + at(point));
  }

  void cut(Vec2 point) {
    add("G1" + at(point));
  }

  /** Calls the tool, starts the main spindle and goes to the start point. */
  void beginTurning() {
    spindles.turn(this);
    rapid(start());
  }

  /** At rapid, parallel to the axes. The way out of the part comes first, and the way in last. */
  void rapidAround(Vec2 from, Vec2 to, Vec2 out) {
    Vec2 rise = out.times(to.minus(from).dot(out));
    Vec2 corner = rise.dot(out) > 0 ? from.plus(rise) : to.minus(rise);
    if (!corner.coincides(from) && !corner.coincides(to)) {
      rapid(corner);
    }
    if (!to.coincides(from)) {
      rapid(to);
    }
  }
}
