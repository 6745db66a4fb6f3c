package org.swarf.transfer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.swarf.assist.Dialect;
import org.swarf.assist.Draft;
import org.swarf.control.DinSource;
import org.swarf.control.Job;
import org.swarf.control.Options;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.station.CycleConversion;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.text.Phrase;

/** Checks the files to send, gathers their companions, and makes parcels of them. */
final class Packer {
  private static final int LONGEST_MILL_NAME = 16;
  private static final int LONGEST_LATHE_NAME = 8;
  private static final int DEEPEST_FOLDER = 6;

  private final Station station;
  private final Options options;
  private final Charset code;
  private final BooleanSupplier cancelled;
  private final Map<Path, Parcel> parcels = new LinkedHashMap<>();
  private final Set<Consignment.Finding> findings = new LinkedHashSet<>();

  Packer(Station station, Options options, Charset code, BooleanSupplier cancelled) {
    this.station = station;
    this.options = options;
    this.code = code;
    this.cancelled = cancelled;
  }

  Consignment finish() {
    return new Consignment(List.copyOf(parcels.values()), List.copyOf(findings));
  }

  void pack(Path file) throws IOException {
    TextFile.read(file);
    Companions companions = new Companions(station, options, file);
    List<Job> jobs =
        station
            .jobsIn(file, options)
            .orElse(station.isProgram(file) ? List.of(new Job(file, options)) : List.of());
    for (Job job : jobs) {
      Outcome outcome =
          station.run(
              job.path(), TextFile.read(job.path()).text(), job.options(), move -> {}, cancelled);
      outcome
          .problems()
          .forEach(problem -> findings.add(new Consignment.Finding(job.path(), problem)));
      // A name that the program computes, or that a cycle's form holds, shows only in a run.
      for (String called : new TreeSet<>(outcome.workplace().programs().keySet())) {
        if (!called.isEmpty()) {
          companions.add(Path.of(called));
        }
      }
    }
    companions.add(file);
    if (companions.isRooted()) {
      note(
          file,
          Severity.WARNING,
          "rooted-call",
          Phrase.of(
              "The program names files from TNC:\\, so it must go to the folder that is the"
                  + " control's TNC:\\."));
    }
    for (Path one : companions.files()) {
      if (!parcels.containsKey(one)) {
        add(one, parcel(one, companions.placeOf(one)));
      }
    }
  }

  private void add(Path file, Parcel parcel) {
    if (parcels.values().stream()
        .anyMatch(other -> other.label().equalsIgnoreCase(parcel.label()))) {
      note(
          file,
          Severity.ERROR,
          "name-twice",
          Phrase.of(
              "Another of the files would also be {0} on the control. Rename one.",
              parcel.label()));
    } else {
      parcels.put(file, parcel);
    }
  }

  private Parcel parcel(Path file, Path place) throws IOException {
    String text = TextFile.read(file).text();
    if (!station.isProgram(file)) {
      if (Conversion.extensionOf(file).matches("csv|icp|dxf|machine|fixture")) {
        throw new IOException(Phrase.of("{0} is a file for Swarf, which no control reads.", file));
      }
      checkName(file, place, LONGEST_MILL_NAME);
      return new Parcel(place, ControlText.bytes(code, respelt(file, text, true)));
    }
    String stem = Conversion.stemOf(file.getFileName().toString());
    Draft draft = new Draft(station, file, text, options);
    if (draft.control() instanceof DinSource) {
      Path din = file.resolveSibling(stem + ".nc");
      CycleConversion conversion = CycleConversion.of(station, file, text, options, din);
      if (conversion.text().isEmpty()) {
        throw new IOException(
            Phrase.of("{0} does not convert to DIN. {1}", file, firstError(conversion.problems())));
      }
      draft = new Draft(station, din, conversion.text().get(), options);
    }
    Path name = place.resolveSibling(nameOf(draft, stem));
    checkName(
        file, name, draft.dialect() == Dialect.LATHE ? LONGEST_LATHE_NAME : LONGEST_MILL_NAME);
    String sent = respelt(file, ControlText.ofProgram(draft, name.getFileName().toString()), false);
    if (!sent.lines().toList().equals(draft.text().lines().toList()) && !runsAlike(draft, sent)) {
      throw new IOException(
          Phrase.of(
              "{0} would run differently in the control's spelling. Check its names for letters"
                  + " other than A to Z, and its references to block numbers.",
              file));
    }
    return new Parcel(name, ControlText.bytes(code, sent));
  }

  private static String firstError(List<Problem> problems) {
    return problems.stream()
        .filter(one -> one.severity() == Severity.ERROR)
        .map(Problem::message)
        .findFirst()
        .orElse("");
  }

  /** A control knows a program by its extension. */
  private static String nameOf(Draft draft, String stem) {
    String own = draft.path().getFileName().toString();
    String wanted =
        draft.dialect() == Dialect.LATHE ? "ncs?" : draft.dialect() == Dialect.KLARTEXT ? "h" : "i";
    return Conversion.extensionOf(draft.path()).matches(wanted)
        ? own
        : stem + (draft.dialect() == Dialect.LATHE ? ".nc" : "." + wanted.toUpperCase(Locale.ROOT));
  }

  private String respelt(Path file, String text, boolean aligned) {
    String plain = ControlText.within(code, text, aligned);
    if (!plain.equals(text.replace('\u00a0', ' '))) {
      note(
          file,
          Severity.WARNING,
          "respelt",
          Phrase.of(
              "Characters that {0} lacks are sent as plain letters or question marks.",
              code.name()));
    }
    return plain;
  }

  private void checkName(Path file, Path name, int longest) {
    String stem = Conversion.stemOf(name.getFileName().toString());
    if (!stem.matches("[\\w$-]{1," + longest + "}") || name.getNameCount() - 1 > DEEPEST_FOLDER) {
      note(
          file,
          Severity.WARNING,
          "file-name",
          Phrase.of(
              "The control may not list {0}. Its manual allows {1} letters or digits in a name,"
                  + " and {2} levels of folders.",
              name, longest, DEEPEST_FOLDER));
    }
  }

  /** A faulty program has no sure meaning to keep, and its errors are reported. */
  private boolean runsAlike(Draft draft, String sent) throws IOException {
    List<Long> own = fingerprint(draft.path(), draft.text());
    return own.get(1) > 0 || own.equals(fingerprint(draft.path(), sent));
  }

  /** What tells two runs apart: their moves, and how many errors they have. */
  private List<Long> fingerprint(Path file, String text) throws IOException {
    long[] sum = {0};
    Outcome outcome =
        station.run(
            file,
            text,
            options,
            move ->
                sum[0] =
                    31 * sum[0]
                        + Objects.hash(
                            move.kind().ordinal(),
                            move.to(),
                            move.turn(),
                            move.feed().at(move.to()),
                            move.setup().tool()),
            cancelled);
    return List.of(sum[0], outcome.count(Severity.ERROR));
  }

  private void note(Path file, Severity severity, String problem, String message) {
    findings.add(
        new Consignment.Finding(file, new Problem("", 1, 1, 1, severity, problem, message)));
  }
}
