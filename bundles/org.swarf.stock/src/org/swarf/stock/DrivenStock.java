package org.swarf.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.swarf.engine.Move;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/**
 * A lathe's part that driven tools work on too. Inserts cut its exact section; cutters cut dexels,
 * which are made from that section at the first such cut and trimmed to it after later turning.
 */
public final class DrivenStock implements Stock {
  /** Half the thickness of the slice in which a ring is checked. */
  private static final double SLICE = 0.05;

  private final TurnedStock turned;
  private final Box blank;
  private final double cell;

  /** Null until a cutter has been at work. */
  private MilledStock milled;

  /** What the dexels of the section alone hold, so that their sampling error cancels. */
  private double unmilled;

  private boolean turnedSince;

  public DrivenStock(TurnedStock turned, Box blank, double cell) {
    this.turned = turned;
    this.blank = blank;
    this.cell = cell;
  }

  /** The body of revolution that turning alone has left. */
  public TurnedStock turned() {
    return turned;
  }

  /** The part as dexels, with all that was turned and milled. It is not to be cut. */
  public MilledStock dexels() {
    catchUp();
    return milled;
  }

  /** The distance between the dexels, in millimetres. */
  public double cell() {
    return cell;
  }

  @Override
  public List<Contact> cut(List<Pass> passes, List<Obstacle> obstacles, BooleanSupplier cancelled) {
    List<Contact> contacts = new ArrayList<>();
    for (int first = 0, end = 0; first < passes.size(); first = end) {
      boolean driven = passes.get(first).tool() instanceof Cutter;
      while (end < passes.size() && passes.get(end).tool() instanceof Cutter == driven) {
        end++;
      }
      List<Pass> alike = passes.subList(first, end);
      contacts.addAll(
          driven ? mill(alike, obstacles, cancelled) : turn(alike, obstacles, cancelled));
    }
    return contacts;
  }

  /** Where flats have been milled, the section claims more than is there. */
  private List<Contact> turn(
      List<Pass> passes, List<Obstacle> obstacles, BooleanSupplier cancelled) {
    turnedSince |= passes.stream().anyMatch(pass -> !pass.tentative());
    return turned.cut(
        passes, obstacles, area -> milled == null || milled.spinsThrough(area), cancelled);
  }

  private List<Contact> mill(
      List<Pass> passes, List<Obstacle> obstacles, BooleanSupplier cancelled) {
    catchUp();
    List<Contact> contacts = new ArrayList<>(milled.cut(passes, List.of(), cancelled));
    Clearance clearance = new Clearance();
    for (Pass pass : passes) {
      for (Obstacle ring : obstacles) {
        Obstacle slice =
            new Obstacle(
                ring.kind(),
                new Box(ring.box().min().with(1, -SLICE), ring.box().max().with(1, SLICE)),
                ring.source());
        inTurningPlane(pass).stream()
            .flatMap(flat -> clearance.contact(flat, slice).stream())
            .findFirst()
            .ifPresent(
                met -> contacts.add(new Contact(pass, met.kind(), met.at(), met.byHolder(), ring)));
      }
    }
    contacts.sort(Comparator.comparingInt(contact -> contact.pass().index()));
    return contacts;
  }

  /** The way as the machine makes it: the part turns, and the tool stays in one plane. */
  private static List<Pass> inTurningPlane(Pass pass) {
    List<Vec3> points = new ArrayList<>(pass.points(MilledStock.CHORD));
    if (points.size() == 2) {
      // A line is nearest to the axis somewhere between its ends.
      Vec2 from = Plane.XY.project(points.get(0));
      Vec2 way = Plane.XY.project(points.get(1)).minus(from);
      double nearest = -from.dot(way) / way.dot(way);
      if (nearest > 0 && nearest < 1) {
        points.add(1, pass.move().pointAt(nearest));
      }
    }
    Move move = pass.move();
    return IntStream.range(1, points.size())
        .mapToObj(
            i ->
                new Pass(
                    pass.index(),
                    Move.straight(
                        Regions.flat(points.get(i - 1)),
                        Regions.flat(points.get(i)),
                        move.feed(),
                        move.setup(),
                        move.origin()),
                    pass.tool(),
                    Regions.flat(pass.axis())))
        .toList();
  }

  private void catchUp() {
    if (milled == null || turnedSince) {
      MilledStock whole = MilledStock.of(turned, blank, cell);
      unmilled = whole.volume();
      if (milled != null) {
        whole.trimTo(milled);
      }
      milled = whole;
      turnedSince = false;
    }
  }

  @Override
  public double volume() {
    if (milled == null) {
      return turned.volume();
    }
    catchUp();
    return turned.volume() - (unmilled - milled.volume());
  }

  @Override
  public Mesh mesh() {
    if (milled == null) {
      return turned.mesh();
    }
    catchUp();
    return milled.mesh();
  }

  @Override
  public Stock copy() {
    return like(Stock::copy);
  }

  @Override
  public Stock asBlank() {
    return like(Stock::asBlank);
  }

  private Stock like(UnaryOperator<Stock> copier) {
    DrivenStock other = new DrivenStock((TurnedStock) copier.apply(turned), blank, cell);
    other.milled = milled == null ? null : (MilledStock) copier.apply(milled);
    other.unmilled = unmilled;
    other.turnedSince = turnedSince;
    return other;
  }
}
