package org.swarf.teach.din;

import java.nio.file.Path;
import java.util.Optional;
import org.swarf.geometry.Vec2;

/** What the cycles need to know of the tools and the machine. */
public interface Shop {
  /**
   * A tool of the list. A number that the list leaves out is NaN.
   *
   * @param towards where its tip points, in Z and X
   * @param rotation 3 for M3, 4 for M4, or 0 if the list does not say
   * @param rpm whether its speed is in revolutions, and not in metres, a minute
   */
  record Tool(
      Vec2 towards,
      boolean driven,
      double diameter,
      int rotation,
      double speed,
      boolean rpm,
      double feed) {}

  Optional<Tool> tool(int number);

  /** From a machined surface. */
  double clearance(boolean inside);

  /** A file beside the program, by its name in any letter case. */
  Optional<Path> file(String name);
}
