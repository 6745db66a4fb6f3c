package org.swarf.stock;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.swarf.geometry.Vec3;

/** Writes a mesh as binary STL, in millimetres. */
public final class StlFile {
  private static final int HEADER = 80;
  private static final int TRIANGLE = 50;

  private StlFile() {}

  public static void write(Mesh mesh, OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put("Swarf workpiece, millimetres".getBytes(StandardCharsets.US_ASCII));
    out.write(header.putInt(HEADER, mesh.triangles()).array());
    ByteBuffer facet = ByteBuffer.allocate(TRIANGLE).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < mesh.triangles(); i++) {
      Vec3 first = mesh.corner(i, 0);
      Vec3 normal = mesh.corner(i, 1).minus(first).cross(mesh.corner(i, 2).minus(first));
      facet.clear();
      for (Vec3 value :
          List.of(
              normal.length() > 0 ? normal.unit() : mesh.normal(i),
              first,
              mesh.corner(i, 1),
              mesh.corner(i, 2))) {
        facet.putFloat((float) value.x()).putFloat((float) value.y()).putFloat((float) value.z());
      }
      out.write(facet.array());
    }
  }
}
