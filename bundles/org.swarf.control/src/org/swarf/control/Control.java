package org.swarf.control;

import java.io.IOException;
import org.swarf.model.Language;

/** A machine control. Each is a service: adding one changes no other bundle. */
public interface Control {
  /** The kind of machine, which decides how coordinates are shown. */
  enum Family {
    MILL,
    LATHE
  }

  /** The name on the command line, and of the catalog. */
  String id();

  /** The name for people. */
  String title();

  Family family();

  Language language();

  /** How strongly a file looks like a program for this control: 0 not at all, 100 certainly. */
  int recognise(String fileName, String head);

  Machine builtInMachine();

  /**
   * Checks and runs a program, reporting to the run.
   *
   * @throws IOException if a file that the options name cannot be read
   */
  void run(Run run) throws IOException;
}
