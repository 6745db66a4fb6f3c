package org.swarf.classroom.part;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Crossing;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Stock;

/**
 * A milled body, by the exact points where three bundles of rays cross its surface. Between those
 * points the surface is taken to be their tangent planes.
 */
public final class Dexels implements Skin {
  private static final double NORMAL_UNIT = 127;

  private final double cell;
  private final List<Crossing> crossings;

  /** A point where three rays meet. Nodes are counted from it, in both directions. */
  private final Vec3 origin;

  private final Map<Long, List<Crossing>> rays = new HashMap<>();
  private Discs discs;

  private Dexels(double cell, List<Crossing> crossings) {
    this.cell = cell;
    this.crossings = crossings;
    Vec3 node = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      int across = axis;
      node =
          node.with(
              axis,
              crossings.stream()
                  .filter(one -> one.along() != across)
                  .mapToDouble(one -> one.point().get(across))
                  .findFirst()
                  .orElse(0));
    }
    origin = node;
    for (Crossing crossing : crossings) {
      rays.computeIfAbsent(key(crossing.along(), crossing.point()), key -> new ArrayList<>(2))
          .add(crossing);
    }
  }

  public static Dexels of(MilledStock stock) {
    List<Crossing> crossings = new ArrayList<>();
    stock.crossings(crossings::add);
    return new Dexels(stock.cell(), crossings);
  }

  private long key(int along, Vec3 point) {
    long row = node((along + 1) % 3, point.get((along + 1) % 3));
    long column = node((along + 2) % 3, point.get((along + 2) % 3));
    // An odd factor keeps keys apart, and spreads their hash codes.
    return (((row << 24) + column) * 3 + along) * 0x9e3779b97f4a7c15L;
  }

  /** The number of the layer of rays that is nearest to a coordinate. */
  public int node(int axis, double place) {
    return (int) Math.round((place - origin.get(axis)) / cell);
  }

  /** The coordinate of a layer of rays. */
  public double place(int axis, int node) {
    return origin.get(axis) + node * cell;
  }

  /** The crossings of the ray along an axis that is nearest to a point, in rising order. */
  public List<Crossing> ray(int along, Vec3 point) {
    return rays.getOrDefault(key(along, point), List.of());
  }

  @Override
  public Stream<Sample> samples() {
    return crossings.stream().map(one -> new Sample(one.point(), one.along(), one.move()));
  }

  @Override
  public double spacing() {
    return cell;
  }

  @Override
  public boolean holds(Sample sample) {
    int along = sample.along();
    return ray(along, sample.at()).stream()
                .filter(one -> one.point().get(along) < sample.at().get(along))
                .count()
            % 2
        == 1;
  }

  @Override
  public Near nearest(Sample sample, double enough) {
    for (Crossing crossing : ray(sample.along(), sample.at())) {
      double distance = crossing.point().distanceTo(sample.at());
      if (distance <= enough) {
        return new Near(distance, crossing.move());
      }
    }
    return discs().nearest(sample.at());
  }

  private synchronized Discs discs() {
    if (discs == null) {
      discs = new Discs(crossings, cell);
    }
    return discs;
  }

  /**
   * Column by column, which packs far better. The moves are left out, as they tell of the program.
   */
  void write(DataOutputStream out) throws IOException {
    out.writeDouble(cell);
    out.writeInt(crossings.size());
    for (Crossing crossing : crossings) {
      out.writeByte(crossing.along());
    }
    for (int axis = 0; axis < 3; axis++) {
      for (Crossing crossing : crossings) {
        out.writeFloat((float) crossing.point().get(axis));
        out.writeByte((int) Math.round(crossing.normal().get(axis) * NORMAL_UNIT));
      }
    }
  }

  static Dexels read(DataInputStream in) throws IOException {
    double cell = in.readDouble();
    List<Integer> alongs = Binary.readList(in, () -> in.readUnsignedByte() % 3);
    float[][] points = new float[3][alongs.size()];
    byte[][] normals = new byte[3][alongs.size()];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < alongs.size(); i++) {
        points[axis][i] = in.readFloat();
        normals[axis][i] = in.readByte();
      }
    }
    return new Dexels(
        cell,
        IntStream.range(0, alongs.size())
            .mapToObj(
                i ->
                    new Crossing(
                        alongs.get(i),
                        new Vec3(points[0][i], points[1][i], points[2][i]),
                        new Vec3(normals[0][i], normals[1][i], normals[2][i])
                            .times(1 / NORMAL_UNIT),
                        Stock.UNCUT))
            .toList());
  }
}
