package org.swarf.control;

import java.io.IOException;
import java.util.Optional;

/** A control's way of programming that can be written as a DIN program. */
public interface DinSource {
  /**
   * The run's program as DIN. It is empty after an error, which goes to the run.
   *
   * @throws IOException if a file that the options name cannot be read
   */
  Optional<String> asDin(Run run, String name) throws IOException;
}
