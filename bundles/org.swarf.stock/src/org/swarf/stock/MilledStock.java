package org.swarf.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

/** A block as dexels in three directions: exact along each ray, and sampled by cells across. */
public final class MilledStock implements Stock {
  /** How far the chords that stand for an arc lie inside it. */
  public static final double CHORD = 0.003;

  /** A ceiling stays true as material goes, and is lowered after this many passes. */
  private static final int PASSES_PER_CEILING = 2000;

  private final Grid grid;
  private final int[][][] rays = new int[3][][];

  /** Which rays no copy shares, so that they may be changed in place. */
  private final boolean[][] own = new boolean[3][];

  private Ceiling ceiling;
  private int passesUnderCeiling;

  public MilledStock(Box blank, double cell) {
    grid = new Grid(blank, cell);
    for (int along = 0; along < 3; along++) {
      rays[along] = new int[grid.rays(along)][];
      own[along] = new boolean[grid.rays(along)];
      Arrays.fill(rays[along], Dexel.EMPTY);
      int[] solid = Dexel.solid(along, grid.low.get(along), grid.high.get(along));
      int u = Grid.rowAxis(along);
      int v = Grid.columnAxis(along);
      for (int row = grid.after(grid.low.get(u)); row <= grid.before(u, grid.high.get(u)); row++) {
        Arrays.fill(
            rays[along],
            grid.ray(along, row, grid.after(grid.low.get(v))),
            grid.ray(along, row, grid.before(v, grid.high.get(v)) + 1),
            solid);
      }
    }
  }

  private MilledStock(MilledStock source) {
    grid = source.grid;
    ceiling = source.ceiling;
    passesUnderCeiling = source.passesUnderCeiling;
    for (int along = 0; along < 3; along++) {
      rays[along] = source.rays[along].clone();
      own[along] = new boolean[rays[along].length];
      Arrays.fill(source.own[along], false);
    }
  }

  /** The dexels of a turned body, for driven tools to carry on from. */
  public static MilledStock of(TurnedStock turned, Box bounds, double cell) {
    TurnedRays body = new TurnedRays(turned.section());
    MilledStock stock = new MilledStock(bounds, cell);
    IntStream.range(0, 3)
        .parallel()
        .forEach(along -> body.fill(stock.grid, along, stock.rays[along]));
    return stock;
  }

  /** Takes away what another stock on the same grid lacks. */
  void trimTo(MilledStock other) {
    for (int along = 0; along < 3; along++) {
      int[][] mine = rays[along];
      int[][] theirs = other.rays[along];
      Arrays.setAll(mine, ray -> Dexel.common(mine[ray], theirs[ray]));
    }
  }

  /** Whether material passes through an area of the turning plane as the stock spins about Z. */
  boolean spinsThrough(Geometry area) {
    Envelope around = area.getEnvelopeInternal();
    for (int ray = 0; ray < rays[2].length; ray++) {
      double radius =
          Math.hypot(
              grid.origin.x() + ray / grid.size[1] * grid.cell,
              grid.origin.y() + ray % grid.size[1] * grid.cell);
      int[] ends =
          radius < around.getMinY() || radius > around.getMaxY() ? Dexel.EMPTY : rays[2][ray];
      for (int at = 0; at < ends.length; at += Dexel.SPAN) {
        Envelope span =
            new Envelope(
                grid.origin.z() + Dexel.place(ends, at),
                grid.origin.z() + Dexel.place(ends, at + Dexel.END),
                radius,
                radius);
        if (span.intersects(around) && Regions.rectangle(span).intersects(area)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The distance between rays, in millimetres. */
  public double cell() {
    return grid.cell;
  }

  @Override
  public List<Contact> cut(List<Pass> passes, List<Obstacle> obstacles, BooleanSupplier cancelled) {
    lowerCeiling();
    passesUnderCeiling += passes.size();
    int shares = Runtime.getRuntime().availableProcessors();
    List<Carver.Hit> hits =
        IntStream.range(0, shares)
            .parallel()
            .mapToObj(
                share -> new Carver(grid, rays, own, ceiling, share, shares).run(passes, cancelled))
            .flatMap(List::stream)
            .sorted(
                Comparator.comparingInt(Carver.Hit::pass)
                    .thenComparing(Carver.Hit::kind)
                    .thenComparingInt(Carver.Hit::chord)
                    .thenComparingInt(hit -> -hit.along())
                    .thenComparingInt(Carver.Hit::ray))
            .toList();
    return contacts(passes, hits, obstacles, cancelled);
  }

  private void lowerCeiling() {
    if (ceiling == null || passesUnderCeiling >= PASSES_PER_CEILING) {
      ceiling = new Ceiling(grid, rays);
      passesUnderCeiling = 0;
    }
  }

  /**
   * Material only ever goes. So passes that have no contact with the stock as it is have none
   * later, and their order no longer matters to anything but the ends that they leave.
   */
  @Override
  public void cutAll(
      Iterator<List<Pass>> batches,
      List<Obstacle> obstacles,
      Consumer<Contact> contacts,
      BooleanSupplier cancelled) {
    Finishing gathered = null;
    while (batches.hasNext()) {
      List<Pass> passes = batches.next();
      boolean harmless = Finishing.suits(passes, grid) && isHarmless(passes, cancelled);
      if (gathered != null
          && (!harmless || gathered.isFull() || gathered.cutter != passes.get(0).tool())) {
        finish(gathered, cancelled);
        gathered = null;
      }
      if (harmless) {
        gathered = gathered == null ? new Finishing(grid, (Cutter) passes.get(0).tool()) : gathered;
        passes.forEach(gathered::add);
        contacts(passes, List.of(), obstacles, cancelled).forEach(contacts);
      } else {
        cut(passes, obstacles, cancelled).forEach(contacts);
      }
    }
    if (gathered != null) {
      finish(gathered, cancelled);
    }
  }

  private boolean isHarmless(List<Pass> passes, BooleanSupplier cancelled) {
    lowerCeiling();
    return !new Carver(grid, rays, own, ceiling, 0, 1).findsContact(passes, cancelled);
  }

  private void finish(Finishing passes, BooleanSupplier cancelled) {
    if (passes.isEmpty()) {
      return;
    }
    PlaceTree tree = passes.tree();
    for (int along = 0; along < 3; along++) {
      int axis = along;
      int rows = grid.size[Grid.rowAxis(axis)];
      AtomicInteger next = new AtomicInteger();
      IntStream.range(0, Runtime.getRuntime().availableProcessors())
          .parallel()
          .forEach(
              share -> {
                Finisher finisher = new Finisher(grid, rays, own, passes, tree);
                for (int row = next.getAndIncrement();
                    row < rows && !cancelled.getAsBoolean();
                    row = next.getAndIncrement()) {
                  finisher.cut(axis, row);
                }
              });
    }
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    passesUnderCeiling = PASSES_PER_CEILING;
  }

  /** The first hit of each kind by each pass, and the contacts with obstacles. */
  private static List<Contact> contacts(
      List<Pass> passes,
      List<Carver.Hit> hits,
      List<Obstacle> obstacles,
      BooleanSupplier cancelled) {
    List<Contact> contacts = new ArrayList<>();
    Clearance clearance = new Clearance();
    int next = 0;
    for (int i = 0; i < passes.size(); i++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      for (Contact.Kind last = null; next < hits.size() && hits.get(next).pass() == i; next++) {
        Carver.Hit hit = hits.get(next);
        if (hit.kind() != last) {
          contacts.add(new Contact(passes.get(i), hit.kind(), hit.at()));
        }
        last = hit.kind();
      }
      for (Obstacle obstacle : obstacles) {
        clearance.contact(passes.get(i), obstacle).ifPresent(contacts::add);
      }
    }
    return contacts;
  }

  /**
   * Counts a cube for each node in the material, and corrects that by where each ray really ends.
   * The three directions share a face by the squares of its normal, which add up to 1, so a wall is
   * measured by the rays that meet it squarely.
   */
  @Override
  public double volume() {
    double cells = 0;
    for (int along = 0; along < 3; along++) {
      for (int[] ends : rays[along]) {
        for (int at = 0; at < ends.length; at += Dexel.END) {
          double place = Dexel.place(ends, at) / grid.cell;
          double border = Math.floor(place) + 0.5;
          double normal = Dexel.normal(ends, at, along);
          double part = normal * normal * (place - border) + (along == 2 ? border : 0);
          cells += at % Dexel.SPAN == 0 ? -part : part;
        }
      }
    }
    return cells * Math.pow(grid.cell, 3);
  }

  /** Gives the ends of every ray, a ray at a time and in rising order along it. */
  public void crossings(Consumer<Crossing> sink) {
    for (int along = 0; along < 3; along++) {
      int columns = grid.size[Grid.columnAxis(along)];
      for (int ray = 0; ray < rays[along].length; ray++) {
        int[] ends = rays[along][ray];
        for (int at = 0; at < ends.length; at += Dexel.END) {
          Vec3 point =
              Vec3.ZERO
                  .with(along, Dexel.place(ends, at))
                  .with(Grid.rowAxis(along), ray / columns * grid.cell)
                  .with(Grid.columnAxis(along), ray % columns * grid.cell);
          Vec3 normal =
              new Vec3(
                  Dexel.normal(ends, at, 0), Dexel.normal(ends, at, 1), Dexel.normal(ends, at, 2));
          sink.accept(new Crossing(along, point.plus(grid.origin), normal, Dexel.move(ends, at)));
        }
      }
    }
  }

  @Override
  public Mesh mesh() {
    return new DualContouring(grid, rays).mesh();
  }

  @Override
  public Stock copy() {
    return new MilledStock(this);
  }

  @Override
  public Stock asBlank() {
    MilledStock blank = new MilledStock(this);
    for (int[][] all : blank.rays) {
      Arrays.setAll(all, ray -> Dexel.uncut(all[ray]));
    }
    return blank;
  }
}
