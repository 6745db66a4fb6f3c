package org.swarf.classroom.exercise;

import java.util.List;
import org.swarf.geometry.Vec3;

/**
 * A reason why a program does not pass.
 *
 * @param line of the block in the learner's program that did it, from 1; 0 if no block did
 * @param places points where the part is off, in the blank's coordinates
 */
public record Remark(Kind kind, int line, String text, List<Vec3> places) {
  /** What is wrong. */
  public enum Kind {
    /** The program is faulty, collides or is not simulated whole. */
    FAULT,
    MATERIAL_LEFT,
    CUT_AWAY
  }

  static Remark fault(int line, String text) {
    return new Remark(Kind.FAULT, line, text, List.of());
  }
}
