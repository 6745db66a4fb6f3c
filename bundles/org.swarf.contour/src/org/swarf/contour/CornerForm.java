package org.swarf.contour;

import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Segment;

/** What can be laid over a corner. */
public sealed interface CornerForm permits CornerForm.Chamfer, CornerForm.Rounding, Undercut {
  Corner layInto(Segment before, Segment after) throws GeometryException;

  /** A rounding for a positive size and a chamfer for a negative one, as the lathes write them. */
  static CornerForm of(double size) {
    return size > 0 ? new Rounding(size) : new Chamfer(-size);
  }

  /** By the length cut from each element. */
  record Chamfer(double length) implements CornerForm {
    @Override
    public Corner layInto(Segment before, Segment after) throws GeometryException {
      return Corner.chamfered(before, after, length);
    }
  }

  /** By its radius. */
  record Rounding(double radius) implements CornerForm {
    @Override
    public Corner layInto(Segment before, Segment after) throws GeometryException {
      return Corner.rounded(before, after, radius);
    }
  }
}
