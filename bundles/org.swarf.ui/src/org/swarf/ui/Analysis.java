package org.swarf.ui;

import java.util.List;
import org.swarf.engine.Toolpath;
import org.swarf.station.Landmark;
import org.swarf.station.Outcome;

/**
 * One finished run of an open program.
 *
 * @param simulated the outcome with the collisions, once material has been removed; else null
 */
public record Analysis(
    Outcome run, Toolpath toolpath, List<Landmark> landmarks, Outcome simulated) {
  /** The fullest outcome that there is. */
  public Outcome outcome() {
    return simulated == null ? run : simulated;
  }
}
