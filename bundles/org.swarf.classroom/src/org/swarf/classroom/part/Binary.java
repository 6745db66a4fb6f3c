package org.swarf.classroom.part;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Lists and points in the file of a reference part. */
public final class Binary {
  /** Reads one item of a list. */
  public interface Item<T> {
    T read() throws IOException;
  }

  private Binary() {}

  /** The list grows as it is read, so that a damaged count ends at the end of the file. */
  public static <T> List<T> readList(DataInputStream in, Item<T> item) throws IOException {
    List<T> list = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      list.add(item.read());
    }
    return list;
  }

  public static void writePoints(DataOutputStream out, List<Vec2> points) throws IOException {
    out.writeInt(points.size());
    for (Vec2 point : points) {
      out.writeDouble(point.x());
      out.writeDouble(point.y());
    }
  }

  public static List<Vec2> readPoints(DataInputStream in) throws IOException {
    return readList(in, () -> new Vec2(in.readDouble(), in.readDouble()));
  }

  static void writeVector(DataOutputStream out, Vec3 vector) throws IOException {
    for (int axis = 0; axis < 3; axis++) {
      out.writeDouble(vector.get(axis));
    }
  }

  static Vec3 readVector(DataInputStream in) throws IOException {
    return new Vec3(in.readDouble(), in.readDouble(), in.readDouble());
  }
}
