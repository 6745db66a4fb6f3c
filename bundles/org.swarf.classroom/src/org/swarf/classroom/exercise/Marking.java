package org.swarf.classroom.exercise;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.classroom.part.Deviation;
import org.swarf.classroom.part.Dexels;
import org.swarf.classroom.part.Machined;
import org.swarf.classroom.part.Part;
import org.swarf.control.Control;
import org.swarf.control.DinSource;
import org.swarf.control.Options;
import org.swarf.engine.Move;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.Place;
import org.swarf.model.Problem;
import org.swarf.model.Program;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.stock.Mesh;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Rendering;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;
import org.swarf.text.Phrase;

/**
 * A learner's program, held against the reference part of an exercise. Only the part counts, not
 * the way to it.
 *
 * @param remarks none if the program passes; the largest difference comes first
 */
public record Marking(Machined made, List<Remark> remarks) {
  private static final int MOST_REMARKS = 40;
  private static final Pattern LATHE_END =
      Pattern.compile("(?i)^[^\\[]*(M ?(30|99)(?!\\d)|\\bENDE?\\b)");

  /** A block with less than this of the largest share of a patch only borders on it. */
  private static final double BORDER_SHARE = 0.1;

  private static final int BLANK_RGB = 0xb9bec6;
  private static final int LEFT_RGB = 0xf0b429;
  private static final int CUT_RGB = 0xe8281e;

  public boolean passes() {
    return remarks.isEmpty();
  }

  public static Marking of(
      Station station,
      Exercise exercise,
      Part reference,
      Path path,
      String text,
      Options options,
      BooleanSupplier cancelled)
      throws IOException {
    Machined made =
        new Machined(
            station,
            path,
            text,
            options,
            reference.milled().map(Dexels::spacing).orElse(0.0),
            cancelled);
    if (reference.isTurned() != (made.outcome().control().family() == Control.Family.LATHE)) {
      return new Marking(
          made,
          List.of(
              Remark.fault(
                  0,
                  reference.isTurned()
                      ? Phrase.of("This exercise needs a program for a lathe.")
                      : Phrase.of("This exercise needs a program for a mill."))));
    }
    List<Remark> remarks = objections(made);
    if (remarks.isEmpty() && !made.part().hasBlankOf(reference)) {
      remarks.add(
          Remark.fault(
              0,
              Phrase.of(
                  "The blank is not that of the exercise, which reaches from {0} to {1}.",
                  where(
                      made,
                      reference.isTurned()
                          ? new Vec3(0, 0, reference.blank().min().z())
                          : reference.blank().min()),
                  where(
                      made,
                      reference.isTurned()
                          ? reference.blank().max().with(1, 0)
                          : reference.blank().max()))));
    }
    if (remarks.isEmpty()) {
      remarks.addAll(
          differences(made, reference.deviationsOf(made, exercise.tolerance(), cancelled)));
      leads(made, reference).ifPresent(remarks::add);
    }
    return new Marking(made, remarks.stream().limit(MOST_REMARKS).toList());
  }

  /** Why the simulated part cannot be taken for what the machine would make. */
  static List<Remark> objections(Machined made) {
    List<Remark> remarks = new ArrayList<>();
    for (Problem fault : made.faults()) {
      remarks.add(
          fault.file().isEmpty()
              ? Remark.fault(fault.line(), fault.message())
              : Remark.fault(0, fault.file() + ": " + fault.message()));
    }
    if (remarks.isEmpty() && !made.outcome().complete()) {
      remarks.add(Remark.fault(0, Phrase.of("The program was not simulated to its end.")));
    }
    if (remarks.isEmpty() && breaksOff(made.outcome())) {
      remarks.add(Remark.fault(0, Phrase.of("The program breaks off. End it with M30.")));
    }
    if (remarks.isEmpty() && made.outcome().blank().isEmpty()) {
      remarks.add(Remark.fault(0, Phrase.of("The program defines no blank.")));
    }
    if (remarks.isEmpty()) {
      made.simulation()
          .guesses()
          .forEach(
              guess ->
                  remarks.add(
                      Remark.fault(0, Phrase.of("The part rests on a guess: {0}.", guess))));
    }
    return remarks;
  }

  /** A mill's program with no end is an error already, and a list of cycles needs none. */
  private static boolean breaksOff(Outcome run) {
    return run.control().family() == Control.Family.LATHE
        && !(run.control() instanceof DinSource)
        && IntStream.range(0, run.program().size())
            .mapToObj(run.program()::text)
            .noneMatch(LATHE_END.asPredicate());
  }

  private static Optional<Remark> leads(Machined made, Part reference) {
    if (made.part().leads().equals(reference.leads())) {
      return Optional.empty();
    }
    Optional<Move> wrong =
        made.threads().stream()
            .filter(move -> !reference.leads().contains(Machined.lead(move)))
            .findFirst();
    return Optional.of(
        wrong
            .map(
                move ->
                    Remark.fault(
                        move.origin().inMainProgram().line(),
                        ofBlock(
                            made,
                            move.origin().inMainProgram().line(),
                            Phrase.of(
                                "The drawing has no thread with a lead of {0} mm.",
                                Decimals.of(Machined.lead(move))))))
            .orElseGet(() -> Remark.fault(0, Phrase.of("A thread of the drawing is not cut."))));
  }

  /** The deviations that are laid to one block, or with line 0 to none. */
  private record Share(int line, List<Deviation> deviations) {
    Deviation worst() {
      return Collections.max(deviations, Comparator.comparingDouble(Deviation::size));
    }
  }

  /**
   * One remark for each block that has cut a real share of a patch, and for each patch that none
   * has.
   */
  private static List<Remark> differences(Machined made, List<List<Deviation>> patches) {
    List<Share> shares = new ArrayList<>();
    Map<List<Object>, List<Deviation>> ofBlocks = new LinkedHashMap<>();
    for (List<Deviation> patch : patches) {
      boolean anyMade = patch.stream().anyMatch(Deviation::onMadePart);
      Map<Integer, Long> votes =
          patch.stream()
              .filter(one -> one.onMadePart() || !anyMade)
              .collect(
                  Collectors.groupingBy(
                      one -> line(made, one), TreeMap::new, Collectors.counting()));
      Map.Entry<Integer, Long> first =
          Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
      // The uncut top of a wall that stands too far out is that wall's fault.
      IntPredicate counts =
          line -> votes.getOrDefault(line, 0L) >= (line == 0 ? 1 : BORDER_SHARE) * first.getValue();
      patch.stream()
          .collect(
              Collectors.groupingBy(
                  one -> counts.test(line(made, one)) ? line(made, one) : first.getKey(),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach(
              (line, share) -> {
                if (line == 0) {
                  shares.add(new Share(0, share));
                } else {
                  ofBlocks
                      .computeIfAbsent(
                          List.of(line, share.get(0).excess()), key -> new ArrayList<>())
                      .addAll(share);
                }
              });
    }
    ofBlocks.forEach((key, share) -> shares.add(new Share((Integer) key.get(0), share)));
    return shares.stream()
        .sorted(
            Comparator.<Share>comparingLong(share -> -Math.round(20 * share.worst().size()))
                .thenComparingInt(Share::line))
        .map(share -> remark(made, share))
        .toList();
  }

  private static int line(Machined made, Deviation deviation) {
    return deviation.move() == Stock.UNCUT
        ? 0
        : made.toolpath().get(deviation.move()).origin().inMainProgram().line();
  }

  private static Remark remark(Machined made, Share share) {
    Deviation worst = share.worst();
    int line = share.line();
    String size = Decimals.of(worst.size(), 2);
    String at = where(made, worst.at());
    String text =
        !worst.excess()
            ? Phrase.of("Up to {0} mm too much is cut away, at {1}.", size, at)
            : line > 0
                ? Phrase.of("Up to {0} mm of material is left, at {1}.", size, at)
                : Phrase.of(
                    "Up to {0} mm of material is left where no block has cut, at {1}.", size, at);

    return new Remark(
        worst.excess() ? Remark.Kind.MATERIAL_LEFT : Remark.Kind.CUT_AWAY,
        line,
        line > 0 ? ofBlock(made, line, text) : text,
        share.deviations().stream().map(Deviation::at).toList());
  }

  /** Names the block as a problem's message does. */
  private static String ofBlock(Machined made, int line, String text) {
    Program program = made.outcome().program();
    return new Place(program, Math.max(0, program.blockAtLine(line)))
        .problem(Severity.ERROR, "", text)
        .message();
  }

  private static String where(Machined made, Vec3 point) {
    return made.outcome().control().family() == Control.Family.LATHE
        ? "X"
            + Decimals.of(2 * Math.hypot(point.x(), point.y()), 1)
            + " Z"
            + Decimals.of(point.z(), 1)
        : "X"
            + Decimals.of(point.x(), 1)
            + " Y"
            + Decimals.of(point.y(), 1)
            + " Z"
            + Decimals.of(point.z(), 1);
  }

  /** A PNG of the learner's part: amber where material is left, and red where too much is cut. */
  public Optional<byte[]> picture() throws IOException {
    Optional<Stock> stock = made.simulation().stock();
    if (stock.isEmpty()) {
      return Optional.empty();
    }
    boolean turned = !(stock.get() instanceof MilledStock);
    boolean rings = stock.get() instanceof TurnedStock;
    double reach = Math.max(made.simulation().cell(), 0.3);
    Map<List<Long>, Integer> marked = new HashMap<>();
    for (Remark remark : remarks) {
      remark
          .places()
          .forEach(
              place ->
                  marked.put(
                      cube(place, reach, rings),
                      remark.kind() == Remark.Kind.CUT_AWAY ? CUT_RGB : LEFT_RGB));
    }
    Mesh mesh = stock.get().mesh();
    int[] colours =
        IntStream.range(0, mesh.triangles())
            .map(
                i -> {
                  Vec3 low = mesh.corner(i, 0);
                  Vec3 high =
                      Stream.of(mesh.corner(i, 1), mesh.corner(i, 2))
                          .max(Comparator.comparingDouble(low::distanceTo))
                          .orElseThrow();
                  return marked.getOrDefault(
                      cube(low.plus(high).times(0.5), reach, rings), BLANK_RGB);
                })
            .toArray();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    new Rendering(
            new Mesh(mesh.points(), mesh.corners(), mesh.normals(), colours),
            turned ? new Vec3(0.3, 1, 0.55) : new Vec3(0.45, -0.85, 0.85),
            turned ? new Vec3(1, 0, 0) : new Vec3(0, 0, 1))
        .write(colour -> colour, png);
    return Optional.of(png.toByteArray());
  }

  private static List<Long> cube(Vec3 point, double size, boolean rings) {
    Vec3 at = rings ? new Vec3(Math.hypot(point.x(), point.y()), 0, point.z()) : point;
    return IntStream.range(0, 3).mapToObj(axis -> Math.round(at.get(axis) / size / 2)).toList();
  }
}
