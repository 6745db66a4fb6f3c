package org.swarf.engine;

/**
 * The block that a move or problem comes from.
 *
 * @param file the called program's path; empty for the main program
 * @param line counted from 1
 * @param caller the block that called this subprogram or program, or null at the top
 */
public record Origin(String file, int line, Origin caller) {
  /** The innermost block of the call chain that lies in the main program. */
  public Origin inMainProgram() {
    return file.isEmpty() || caller == null ? this : caller.inMainProgram();
  }
}
