package org.swarf.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.swarf.control.Options;
import org.swarf.engine.Toolpath;
import org.swarf.station.Outcome;
import org.swarf.station.ProgramFile;
import org.swarf.station.Simulation;
import org.swarf.station.Station;

/** Runs a program, and prints the seconds and the volume of its material removal alone. */
public final class Removal {
  private Removal() {}

  public static void main(String[] arguments) throws IOException {
    Toolpath toolpath = new Toolpath();
    Outcome run =
        new ProgramFile(Station.onClassPath(), Path.of(arguments[0]), Options.DEFAULT)
            .run(toolpath, () -> false);
    long start = System.nanoTime();
    Simulation.Settings settings = new Simulation.Settings(0.1, List.of(), null, false);
    double removed = new Simulation(run, toolpath, settings, done -> {}, () -> false).removed();
    System.out.println((System.nanoTime() - start) / 1e9 + "\n" + removed);
  }
}
