package org.swarf.station;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.swarf.control.Control;
import org.swarf.control.DinSource;
import org.swarf.control.Job;
import org.swarf.control.Machine;
import org.swarf.control.MachineSource;
import org.swarf.control.Options;
import org.swarf.control.Pallets;
import org.swarf.control.Run;
import org.swarf.control.Watch;
import org.swarf.engine.MotionEngine;
import org.swarf.engine.MoveSink;
import org.swarf.geometry.Cancellation;
import org.swarf.model.Fault;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/** Runs programs on the controls that are plugged in. Safe to use from several threads. */
public final class Station {
  private static final int HEAD_CHARACTERS = 32 * 1024;
  private static final Pattern TABLE =
      Pattern.compile("(?i)\\A\\s*+BEGIN\\s++(?!PGM\\b)\\S++\\s*+(?:\\.\\w++)?\\s++(?:MM|INCH)\\b");

  private final List<Control> controls;
  private final MotionEngine engine;

  public Station(Collection<Control> controls, MotionEngine engine) {
    this.controls = controls.stream().sorted(Comparator.comparing(Control::id)).toList();
    this.engine = engine;
  }

  /** The station of a process without OSGi, with the services that its class path declares. */
  public static Station onClassPath() {
    return new Station(
        ServiceLoader.load(Control.class).stream().map(ServiceLoader.Provider::get).toList(),
        ServiceLoader.load(MotionEngine.class).findFirst().orElseThrow());
  }

  public List<Control> controls() {
    return controls;
  }

  public MotionEngine engine() {
    return engine;
  }

  /** The control that the options name, else the one that the text looks most like. */
  public Control controlFor(Path path, String text, Options options) {
    return chosen(path, text, options).dialectFor(String.valueOf(path.getFileName()), head(text));
  }

  private static String head(String text) {
    return text.substring(0, Math.min(text.length(), HEAD_CHARACTERS)).replace('\u00a0', ' ');
  }

  private Control chosen(Path path, String text, Options options) {
    if (options.control() != null) {
      return controls.stream()
          .filter(control -> control.id().equals(options.control()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("No control " + options.control()));
    }
    Control detected =
        controls.stream()
            .max(Comparator.comparingInt(control -> score(control, path, text)))
            .orElseThrow();
    // Only one control has cycle programs, whatever the machine says.
    return score(detected, path, text) == 0
            || detected.dialectFor(String.valueOf(path.getFileName()), head(text))
                instanceof DinSource
        ? detected
        : MachineSource.controlFor(path, options, detected, controls);
  }

  private static int score(Control control, Path path, String text) {
    return control.recognise(String.valueOf(path.getFileName()), head(text));
  }

  /** The programs of a pallet table; empty for any other file. */
  public Optional<List<Job>> jobsIn(Path path, Options options) throws IOException {
    if (path.toString().matches("(?i).*\\.p")) {
      String text = TextFile.read(path).text();
      for (Control control : controls) {
        Optional<List<Job>> jobs =
            control instanceof Pallets pallets
                ? pallets.jobsIn(path, text, options)
                : Optional.empty();
        if (jobs.isPresent()) {
          return jobs;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a file in a folder is worth checking: by its extension, or else by its first lines. */
  public boolean isProgram(Path file) {
    if (file.getFileName().toString().matches("(?i).*\\.(h|i|nc|ncs)")) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          TextFile.decode(in.readNBytes(256)).text().stripLeading().lines().findFirst().orElse("");
      return controls.stream().anyMatch(control -> score(control, file, head) >= 80);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Checks and runs a program, and gives its moves to a sink as they are made.
   *
   * @param text the program, which may differ from what its file holds
   * @throws IOException if a file that the options name cannot be read
   * @throws CancellationException once {@code cancelled} is true
   */
  public Outcome run(
      Path path, String text, Options options, MoveSink sink, BooleanSupplier cancelled)
      throws IOException {
    return run(path, text, options, sink, Watch.NONE, cancelled);
  }

  /** The same, with someone looking on. */
  public Outcome run(
      Path path,
      String text,
      Options options,
      MoveSink sink,
      Watch watch,
      BooleanSupplier cancelled)
      throws IOException {
    Control control = controlFor(path, text, options);
    Input input = new Input(path, text, control, new Program("", text, control.language()));
    return run(input, options, sink, true, watch, cancelled);
  }

  /** A program that is ready to run, with its text or at least the beginning of that. */
  record Input(Path path, String head, Control control, Program program) {}

  /** Unless the run is timed, its totals are those of no moves. */
  Outcome run(
      Input input,
      Options options,
      MoveSink sink,
      boolean timed,
      Watch watch,
      BooleanSupplier cancelled)
      throws IOException {
    Path path = input.path();
    Control control = input.control();
    Machine machine = MachineSource.machineFor(path, options, control, controls);
    MotionEngine.Meter meter = machine.meter(engine);
    Optional<Fault> refusal = refusal(path, input.head(), options);
    Program program = input.program();
    Run run = new Run(program, path, options, machine, timed ? meter.and(sink) : sink, cancelled);
    if (refusal.isPresent()) {
      run.stop(refusal.get(), new Place(program, 0));
    } else {
      Cancellation.during(cancelled, () -> control.run(run, watch));
      if (options.pallet() != null && options.pallet().toolOriented()) {
        run.unsupported(
            new Place(program, 0),
            Phrase.of("The tool-oriented order of the pallet table"),
            Phrase.of("The program runs by itself, so the time counts each of its tool changes."));
      }
    }
    return new Outcome(
        control,
        program,
        run.problems().sorted(),
        run.isComplete(),
        meter.totals(),
        run.blank(),
        run.firstDoubtfulMove(),
        run.freeSections(),
        run.workplace(),
        run.printed());
  }

  /** Why a text is no program, if it is none. */
  public Optional<Fault> refusal(Path path, String text, Options options) {
    if (TABLE.matcher(head(text)).find()) {
      return Optional.of(
          Fault.error(
              "not-a-program",
              Phrase.of(
                  "This is a table, not a program. A tool table is given with --tools; swarf check"
                      + " and swarf simulate run a pallet table.")));
    }
    if (options.control() == null
        && controls.stream().allMatch(control -> score(control, path, text) == 0)) {
      return Optional.of(
          Fault.error(
              "not-a-program",
              Phrase.of(
                  "This is neither a Klartext program, which starts with BEGIN PGM, nor a lathe"
                      + " program, which starts with %name.nc. If it is one, name its control with"
                      + " --control.")));
    }
    return Optional.empty();
  }
}
