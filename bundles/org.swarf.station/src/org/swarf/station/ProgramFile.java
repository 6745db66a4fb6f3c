package org.swarf.station;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.control.Watch;
import org.swarf.engine.MoveSink;
import org.swarf.model.LongFile;
import org.swarf.model.TextFile;

/**
 * A program that is run from its file. A long one is read a page at a time, in memory that does not
 * grow with it; any other goes through {@link Station#run}.
 */
public final class ProgramFile {
  private final Station station;
  private final Path path;
  private final Options options;
  private final Optional<LongFile> paged;

  /** All of the text, or the beginning of a long one. */
  private final String text;

  /** The exception's message names the file and the cause. */
  public ProgramFile(Station station, Path path, Options options) throws IOException {
    this.station = station;
    this.path = path;
    this.options = options;
    paged = LongFile.open(path).filter(file -> !isDocument(path, file.head()));
    text = paged.isPresent() ? paged.get().head() : TextFile.read(path).text();
  }

  /** A cycle program is XML, and has no blocks until all of it is read. */
  private static boolean isDocument(Path path, String head) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".gtz")
        || head.stripLeading().startsWith("<");
  }

  public Control control() {
    return station.controlFor(path, text, options);
  }

  /** As {@link Station#run}. */
  public Outcome run(MoveSink sink, BooleanSupplier cancelled) throws IOException {
    return run(sink, true, cancelled);
  }

  /** The same for a caller that does not read the outcome's totals, which may then be empty. */
  public Outcome runUntimed(MoveSink sink, BooleanSupplier cancelled) throws IOException {
    return run(sink, false, cancelled);
  }

  private Outcome run(MoveSink sink, boolean timed, BooleanSupplier cancelled) throws IOException {
    if (paged.isEmpty()) {
      return station.run(path, text, options, sink, cancelled);
    }
    try {
      Control control = control();
      Station.Input input =
          new Station.Input(path, text, control, paged.get().program(control.language()));
      return station.run(input, options, sink, timed, Watch.NONE, cancelled);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
