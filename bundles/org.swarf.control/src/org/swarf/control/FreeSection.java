package org.swarf.control;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.swarf.contour.solver.Solution;
import org.swarf.contour.solver.Wording;
import org.swarf.geometry.Plane;

/**
 * A run of FK blocks with what the solver made of them, in the program's coordinates.
 *
 * @param blocks by element, its block; -1 for one that is only there to be referred to
 * @param selectBlocks by element, the block of the FSELECT after it
 * @param unit millimetres in one of the program's units
 * @param varies whether the section was run again with other values
 */
public record FreeSection(
    Solution solution,
    List<Integer> blocks,
    Map<Integer, Integer> selectBlocks,
    int firstBlock,
    int lastBlock,
    Plane plane,
    double unit,
    Wording wording,
    boolean varies) {
  FreeSection varying() {
    return new FreeSection(
        solution, blocks, selectBlocks, firstBlock, lastBlock, plane, unit, wording, true);
  }

  /** The elements that are the section's own. */
  public IntStream elements() {
    return IntStream.range(0, blocks.size()).filter(element -> blocks.get(element) >= 0);
  }
}
