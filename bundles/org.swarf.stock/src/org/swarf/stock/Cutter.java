package org.swarf.stock;

import java.util.ArrayList;
import java.util.List;
import org.swarf.geometry.Tolerance;

/**
 * A rotating tool, as zones from the top down.
 *
 * @param flutes the part that cuts
 * @param holderGuess what was assumed about the holder; else empty
 */
public record Cutter(
    List<Zone> flutes, List<Zone> shank, List<Zone> holder, String guess, String holderGuess)
    implements Tool {
  /** How far the facets of a corner radius lie inside it. */
  private static final double FACET = 0.004;

  private static final int MOST_TEETH = 100;

  /** The height of a sharp 60 degree tooth, for a pitch of 1. */
  private static final double TOOTH = Math.sqrt(3) / 2;

  /** A flat, bull-nose or ball cutter, by its corner radius. */
  public static Cutter endMill(double radius, double cornerRadius, double cuttingLength) {
    double corner = Math.max(0, Math.min(cornerRadius, radius));
    List<Zone> zones = new ArrayList<>();
    if (cuttingLength > corner) {
      zones.add(Zone.cylinder(corner, cuttingLength, radius));
    }
    if (radius - corner < Tolerance.JOINT) {
      zones.add(new Zone(0, 2 * radius, radius, radius, true));
    } else if (corner > 0) {
      int facets = (int) Math.ceil(Math.PI / 4 / Math.acos(Math.max(0, 1 - FACET / corner)));
      for (int i = facets; i > 0; i--) {
        double low = Math.PI / 2 * (i - 1) / facets;
        double high = Math.PI / 2 * i / facets;
        zones.add(
            new Zone(
                corner * (1 - Math.cos(low)),
                corner * (1 - Math.cos(high)),
                radius - corner * (1 - Math.sin(low)),
                radius - corner * (1 - Math.sin(high)),
                false));
      }
    }
    return of(zones);
  }

  /** A drill, or with a flat at its tip a chamfer cutter. The point angle is in degrees. */
  public static Cutter pointed(
      double radius, double tipRadius, double pointAngle, double cuttingLength) {
    double point = (radius - tipRadius) / Math.tan(Math.toRadians(pointAngle / 2));
    if (!(point > Tolerance.JOINT)) {
      return endMill(radius, 0, cuttingLength);
    }
    Zone cone = new Zone(0, point, tipRadius, radius, false);
    return of(
        cuttingLength > point
            ? List.of(Zone.cylinder(point, cuttingLength, radius), cone)
            : List.of(cone));
  }

  /** A thread mill with as many 60 degree teeth as its cutting length holds, and at least one. */
  public static Cutter threadMill(double radius, double pitch, double cuttingLength) {
    double root = Math.max(radius / 10, radius - TOOTH * pitch);
    List<Zone> zones = new ArrayList<>();
    for (int tooth =
            (int) Math.max(1, Math.min(MOST_TEETH, cuttingLength / pitch + Tolerance.ZERO));
        tooth > 0;
        tooth--) {
      zones.add(new Zone((tooth - 0.5) * pitch, tooth * pitch, radius, root, false));
      zones.add(new Zone((tooth - 1) * pitch, (tooth - 0.5) * pitch, root, radius, false));
    }
    return of(zones);
  }

  private static Cutter of(List<Zone> flutes) {
    return new Cutter(List.copyOf(flutes), List.of(), List.of(), "", "")
        .withShank(flutes.get(0).upper());
  }

  public Cutter withShank(double radius) {
    double from = flutes.get(0).ball() ? flutes.get(0).lower() : flutes.get(0).top();
    return new Cutter(
        flutes,
        from < LONG ? List.of(Zone.cylinder(from, LONG, radius)) : List.of(),
        holder,
        guess,
        holderGuess);
  }

  /** With a holder that begins at a height above the tip. */
  public Cutter withHolder(double reach, double radius, String assumed) {
    return new Cutter(
        flutes, shank, List.of(Zone.cylinder(reach, reach + LONG, radius)), guess, assumed);
  }

  public Cutter guessedFrom(String source) {
    return new Cutter(flutes, shank, holder, source, holderGuess);
  }

  public double radius() {
    return flutes.stream().mapToDouble(Zone::widest).max().orElse(0);
  }

  /** The body that must meet something for a contact to be more than a graze. */
  Cutter core() {
    return new Cutter(core(flutes), core(shank), core(holder), guess, holderGuess);
  }

  private static List<Zone> core(List<Zone> zones) {
    return zones.stream().flatMap(zone -> zone.shrunk(GRAZE).stream()).toList();
  }
}
