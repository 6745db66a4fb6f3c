package org.swarf.classroom.part;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.control.Options;
import org.swarf.control.Workplace;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Simulation;
import org.swarf.station.Station;
import org.swarf.stock.Cutter;
import org.swarf.stock.DrivenStock;
import org.swarf.stock.Insert;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;

/** A program that has been run and cut, and the part that it leaves. */
public final class Machined {
  private static final double RAYS = 80_000;
  private static final double CELLS_PER_RADIUS = 3;
  private static final double FINEST_CELL_SHARE = 0.4;

  /** A collision that rests on a guess is only a warning elsewhere, but passes no exercise. */
  private static final Pattern COLLISION =
      Pattern.compile(".*-(contact|in-stock|into-stock)|protection-zone|travel-limit");

  private final Toolpath toolpath = new Toolpath();
  private final BooleanSupplier cancelled;
  private final Outcome run;
  private final double cell;
  private final Simulation simulation;
  private Stock unthreaded;
  private Part part;

  /** A cell of 0 is chosen to suit the blank and the tools. */
  public Machined(
      Station station,
      Path path,
      String text,
      Options options,
      double cell,
      BooleanSupplier cancelled)
      throws IOException {
    this.cancelled = cancelled;
    run = station.run(path, text, options, toolpath, cancelled);
    this.cell = cell > 0 ? cell : run.blank().map(blank -> cellFor(blank.bounds())).orElse(0.0);
    simulation = cut(toolpath);
  }

  private double cellFor(Box blank) {
    Vec3 size = blank.max().minus(blank.min());
    double usual =
        Math.sqrt((size.x() * size.y() + size.y() * size.z() + size.z() * size.x()) / RAYS);
    double smallest =
        run.workplace().mounts().values().stream()
            .map(Workplace.Mount::tool)
            .filter(tool -> tool instanceof Cutter && tool.guess().isEmpty())
            .mapToDouble(tool -> ((Cutter) tool).radius())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double cell = Math.max(FINEST_CELL_SHARE * usual, Math.min(usual, smallest / CELLS_PER_RADIUS));
    return Math.ceil(cell * 100) / 100;
  }

  private Simulation cut(Toolpath moves) {
    return new Simulation(
        run, moves, new Simulation.Settings(cell, List.of(), null, false), done -> {}, cancelled);
  }

  public Toolpath toolpath() {
    return toolpath;
  }

  public Simulation simulation() {
    return simulation;
  }

  public Outcome outcome() {
    return simulation.outcome();
  }

  /** The errors, the collisions and what was not simulated. */
  public List<Problem> faults() {
    return outcome().problems().stream()
        .filter(
            problem ->
                problem.severity() != Severity.WARNING
                    || COLLISION.matcher(problem.code()).matches())
        .toList();
  }

  /** Only for a program that has a blank. */
  public Part part() {
    if (part == null) {
      part = shape();
    }
    return part;
  }

  private Part shape() {
    Blank blank = run.blank().orElseThrow();
    double volume = Part.ofBlank(blank).blankVolume();
    Stock stock = simulation.stock().orElseThrow();
    if (stock instanceof MilledStock milled) {
      return new Part(
          blank.bounds(),
          volume,
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.of(Dexels.of(milled)));
    }
    List<Move> threads = threads();
    unthreaded = threads.isEmpty() ? stock : cut(withThreads(threads, false)).stock().orElseThrow();
    return new Part(
        blank.bounds(),
        volume,
        Optional.of(new Section(turned(unthreaded).section())),
        threads.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Section(
                    turned(cut(withThreads(threads, true)).stock().orElseThrow()).section())),
        threads.stream().map(Machined::lead).distinct().sorted().toList(),
        unthreaded instanceof DrivenStock driven
            ? Optional.of(Dexels.of(driven.dexels()))
            : Optional.empty());
  }

  private static TurnedStock turned(Stock stock) {
    return stock instanceof DrivenStock driven ? driven.turned() : (TurnedStock) stock;
  }

  /** The turned part as dexels, without the work of driven tools. */
  Dexels unmilled(double spacing) {
    Box blank = part().blank();
    return Dexels.of(MilledStock.of(turned(unthreaded), blank, spacing));
  }

  /** The cuts of turned threads, without their short run-outs. */
  public List<Move> threads() {
    return IntStream.range(0, toolpath.size())
        .filter(
            i ->
                toolpath.get(i).feed() instanceof Feed.Thread thread
                    && toolpath.get(i).length() > 2 * thread.lead())
        .filter(i -> simulation.toolOf(i).orElse(null) instanceof Insert insert && !insert.axial())
        .mapToObj(toolpath::get)
        .toList();
  }

  /** Along the axis that a thread mainly runs in, to a thousandth. */
  public static double lead(Move thread) {
    Vec3 way = thread.to().minus(thread.from()).unit();
    return Math.round(
            1000
                * ((Feed.Thread) thread.feed()).lead()
                * Math.max(Math.abs(way.x()), Math.abs(way.z())))
        / 1000.0;
  }

  /** The moves with those of the threading tools left out, or with their cuts as plain turning. */
  private Toolpath withThreads(List<Move> threads, boolean turnedOff) {
    Set<String> tools =
        threads.stream().map(move -> move.setup().tool()).collect(Collectors.toSet());
    Toolpath changed = new Toolpath();
    for (int i = 0; i < toolpath.size(); i++) {
      Move move = toolpath.get(i);
      if (!tools.contains(move.setup().tool())) {
        changed.add(move);
      } else if (turnedOff && move.kind() == MoveKind.THREAD) {
        changed.add(
            Move.straight(move.from(), move.to(), new Feed.Steady(1), move.setup(), move.origin()));
      } else {
        changed.add(Move.dwell(move.to(), 0, move.setup(), move.origin()));
      }
    }
    return changed;
  }
}
