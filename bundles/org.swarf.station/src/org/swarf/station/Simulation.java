package org.swarf.station;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.swarf.control.Control;
import org.swarf.engine.Blank;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Contact;
import org.swarf.stock.DrivenStock;
import org.swarf.stock.Mesh;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Obstacle;
import org.swarf.stock.Pass;
import org.swarf.stock.Rendering;
import org.swarf.stock.Stock;
import org.swarf.stock.Tool;
import org.swarf.stock.TurnedStock;
import org.swarf.text.Phrase;

/** The material removal of a run, and its collisions. Safe to use from several threads. */
public final class Simulation {
  private static final int BATCH = 2048;
  private static final int SMALLEST_BATCH = 32;
  private static final int CHECKPOINTS = 48;

  /**
   * What the user chose for material removal.
   *
   * @param cell the distance between a mill's dexels in millimetres, or 0 to leave it to Swarf
   * @param earlier the simulation whose stock is this one's blank, or null
   * @param checkpoints whether to spend memory on making {@link #stockAfter} quick
   */
  public record Settings(
      double cell, List<Obstacle> fixture, Simulation earlier, boolean checkpoints) {
    public static final Settings DEFAULT = new Settings(0, List.of(), null, true);
  }

  private final Toolpath toolpath;
  private final Passes passes;
  private final Findings findings;
  private final Outcome outcome;
  private final Optional<Blank> blank;
  private final BitSet collisions = new BitSet();
  private final Map<String, Integer> toolNumbers = new HashMap<>();

  /** The stock by the number of moves made; empty if there is no blank. */
  private final NavigableMap<Integer, Stock> stocks = new TreeMap<>();

  private final double cell;
  private final Optional<TurnedStock> finished;
  private double removed;

  /**
   * Cuts the moves of a run.
   *
   * @param toolpath all the moves that {@link Station#run} gave its sink
   * @param progress is told the fraction that is done
   * @throws CancellationException once {@code cancelled} is true
   */
  public Simulation(
      Outcome run,
      Toolpath toolpath,
      Settings settings,
      DoubleConsumer progress,
      BooleanSupplier cancelled) {
    Simulation earlier = settings.earlier();
    if (earlier != null && earlier.outcome.control().family() != run.control().family()) {
      throw new IllegalArgumentException(
          Phrase.of("Stock cannot pass between a mill and a lathe."));
    }
    this.toolpath = toolpath;
    passes = new Passes(run, toolpath);
    findings = new Findings(run, passes);
    Survey survey = new Survey(passes);
    Optional<Stock> start;
    if (earlier != null && earlier.blank.isPresent()) {
      blank = earlier.blank;
      start =
          earlier.stock().map(Stock::asBlank).map(left -> forTools(left, survey, settings.cell()));
      inherit(earlier, run);
    } else {
      blank = run.blank().or(() -> survey.blank(run.control().family()));
      start = blank.map(shape -> fresh(shape, run.control().family(), survey, settings.cell()));
      if (run.blank().isEmpty() && blank.isPresent()) {
        String guess =
            Phrase.of(
                "the blank is derived from the cuts (give {0})",
                run.control().family() == Control.Family.MILL ? "BLK FORM" : "G20");
        findings.guess(guess);
        findings.doubtStock(-1, guess);
      }
    }
    cell =
        start
            .map(
                stock ->
                    stock instanceof MilledStock dexels
                        ? dexels.cell()
                        : stock instanceof DrivenStock driven ? driven.cell() : 0.0)
            .orElse(0.0);
    if (cell > survey.safeCell()) {
      findings.warnOfRun(
          "cell-too-coarse",
          Phrase.of(
              "The smallest tool can pass between cells of {0} mm, so its cuts and collisions"
                  + " may be missed. Give --cell {1} or less.",
              Decimals.of(cell), Decimals.of(survey.safeCell() / 2, 3)));
    }
    for (int i = 0; i < passes.size(); i++) {
      findings.inspect(i);
    }
    for (long first : run.workplace().mounts().headMap((long) passes.size()).keySet()) {
      String tool = passes.move((int) first).setup().tool();
      if (!tool.isEmpty()) {
        toolNumbers.putIfAbsent(tool, toolNumbers.size());
      }
    }
    List<Obstacle> obstacles =
        Stream.concat(run.workplace().clamps().stream(), settings.fixture().stream()).toList();
    start.ifPresentOrElse(
        stock -> cut(stock, obstacles, settings.checkpoints(), progress, cancelled),
        () -> checkWithoutStock(run, obstacles, cancelled));
    finished = compare(run);
    outcome =
        run.with(
            findings.problems(),
            findings.isComplete() && (earlier == null || earlier.outcome.complete()));
  }

  private void inherit(Simulation earlier, Outcome run) {
    String doubt =
        earlier.outcome.complete()
            ? earlier.findings.stockDoubt()
            : Phrase.of("an earlier program was not simulated completely");
    if (run.blank().isPresent() && !run.blank().equals(blank)) {
      doubt = Phrase.of("the part lies as the earlier program left it");
      findings.warnOfRun(
          "blank-differs",
          Phrase.of(
              "This program's blank differs from the first program's. Swarf goes on with the"
                  + " stock as it lies, and does not turn it over or move it."));
    }
    if (!doubt.isEmpty()) {
      findings.guess(doubt);
      findings.doubtStock(-1, doubt);
    }
  }

  private Stock fresh(Blank shape, Control.Family family, Survey survey, double chosen) {
    if (!(shape instanceof Blank.Turned turned)) {
      return new MilledStock(shape.bounds(), cellFor(shape.bounds(), survey, chosen));
    }
    return family == Control.Family.MILL
        ? MilledStock.of(
            new TurnedStock(turned), shape.bounds(), cellFor(shape.bounds(), survey, chosen))
        : forTools(new TurnedStock(turned), survey, chosen);
  }

  private Stock forTools(Stock stock, Survey survey, double chosen) {
    Box box = blank.orElseThrow().bounds();
    return stock instanceof TurnedStock turned && survey.hasCutter()
        ? new DrivenStock(turned, box, cellFor(box, survey, chosen))
        : stock;
  }

  private double cellFor(Box box, Survey survey, double chosen) {
    double wanted = chosen > 0 ? chosen : survey.automaticCell(box);
    double cell = Math.max(Math.min(wanted, Survey.thinnest(box)), Survey.finestCell(box));
    if (cell > wanted || chosen > cell) {
      findings.warnOfRun(
          "cell-size",
          cell > wanted
              ? Phrase.of(
                  "The cell size is {0} mm, not {1}, so that the stock fits in memory.",
                  Decimals.of(cell), Decimals.of(wanted, 6))
              : Phrase.of(
                  "The cell size is {0} mm, not {1}, so that the blank is two cells thick.",
                  Decimals.of(cell), Decimals.of(wanted, 6)));
    }
    return cell;
  }

  private void cut(
      Stock stock,
      List<Obstacle> obstacles,
      boolean checkpoints,
      DoubleConsumer progress,
      BooleanSupplier cancelled) {
    double before = stock.volume();
    int spacing = Math.max(SMALLEST_BATCH, passes.size() / CHECKPOINTS);
    int stride = checkpoints ? spacing : passes.size();
    stocks.put(0, stock.copy());
    for (int done = 0; done < passes.size(); done += stride) {
      if (done > 0) {
        stocks.put(done, stock.copy());
      }
      int end = Math.min(passes.size(), done + stride);
      stock.cutAll(batches(done, end, progress), obstacles, this::note, cancelled);
      progress.accept((double) end / passes.size());
    }
    removed = Math.max(0, before - stock.volume());
    stocks.put(passes.size(), stock);
  }

  /** The passes of a range of moves, in batches of even size that are made when asked for. */
  private Iterator<List<Pass>> batches(int first, int end, DoubleConsumer progress) {
    long count = (end - first + BATCH - 1) / BATCH;
    return LongStream.range(0, count)
        .mapToObj(
            batch -> {
              int from = first + (int) ((end - first) * batch / count);
              progress.accept((double) from / passes.size());
              return passes.between(from, first + (int) ((end - first) * (batch + 1) / count));
            })
        .iterator();
  }

  /** Rapids alone give no blank, but may still hit the fixture. */
  private void checkWithoutStock(Outcome run, List<Obstacle> obstacles, BooleanSupplier cancelled) {
    if (!obstacles.isEmpty()) {
      Stock none =
          run.control().family() == Control.Family.MILL
              ? new MilledStock(new Box(Vec3.ZERO, Vec3.ZERO), 1)
              : new DrivenStock(
                  new TurnedStock(new Blank.Turned(List.of())), new Box(Vec3.ZERO, Vec3.ZERO), 1);
      none.cut(passes.between(0, passes.size()), obstacles, cancelled).forEach(this::note);
    }
  }

  private Optional<TurnedStock> compare(Outcome run) {
    try {
      Optional<TurnedStock> part = FinishedPart.of(run);
      Stock left = stocks.get(passes.size());
      if (part.isPresent()
          && (left instanceof DrivenStock driven ? driven.turned() : left)
              instanceof TurnedStock turned) {
        turned.gougesIn(part.get()).forEach(findings::gouge);
      }
      return part;
    } catch (IOException | GeometryException e) {
      findings.warnOfRun(
          "finished-part", Phrase.of("The finished contour is not compared. {0}", e.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * The part that the program is meant to make, if that is known: its contour, with the threads,
   * holes and milled faces that a contour does not describe.
   */
  public Optional<Stock> finished() {
    return finished.map(
        contour -> {
          Stock part =
              cell > 0
                  ? new DrivenStock(
                      (TurnedStock) contour.copy(), blank.orElseThrow().bounds(), cell)
                  : contour.copy();
          part.cut(
              passes.between(0, passes.size()).stream()
                  .filter(pass -> pass.move().cuts() && !passes.turnsContour(pass.index()))
                  .toList(),
              List.of(),
              () -> false);
          return part;
        });
  }

  private void note(Contact contact) {
    findings.add(contact);
    if (contact.kind() != Contact.Kind.OBSTACLE
        && contact.kind() != Contact.Kind.HOLDER
        && !contact.pass().tentative()) {
      collisions.set(contact.pass().index());
    }
  }

  /** The run's outcome, with the collisions among its problems. */
  public Outcome outcome() {
    return outcome;
  }

  public Toolpath toolpath() {
    return toolpath;
  }

  /** In cubic millimetres. */
  public double removed() {
    return removed;
  }

  /** The distance between the dexels in millimetres; 0 if the stock has none. */
  public double cell() {
    return cell;
  }

  /** What the stock rests on that the user did not give, each as a clause. */
  public List<String> guesses() {
    return findings.guesses();
  }

  /** The stock at the end; empty if the program has neither a blank nor a cut. */
  public Optional<Stock> stock() {
    return stockAfter(passes.size() - 1, () -> false);
  }

  /** The caller's own copy of the stock after a move; after move -1 that is the blank. */
  public Optional<Stock> stockAfter(int move, BooleanSupplier cancelled) {
    int made = Objects.checkIndex(move + 1, passes.size() + 1);
    if (stocks.isEmpty()) {
      return Optional.empty();
    }
    int kept = stocks.floorKey(made);
    Stock stock;
    synchronized (stocks) {
      stock = stocks.get(kept).copy();
    }
    stock.cutAll(batches(kept, made, done -> {}), List.of(), contact -> {}, cancelled);
    return Optional.of(stock);
  }

  /** The body of the tool that makes a move; empty if its cuts cannot be simulated. */
  public Optional<Tool> toolOf(int move) {
    return Optional.ofNullable(passes.tool(move, passes.move(move)));
  }

  /** The RGB colour of the faces that a move has cut: that of its tool, or red after a crash. */
  public int colourOf(int move) {
    return move == Stock.UNCUT
        ? Palette.BLANK
        : collisions.get(move)
            ? Palette.CRASH
            : Palette.ofTool(toolNumbers.getOrDefault(passes.move(move).setup().tool(), 0));
  }

  /** Writes a PNG of a mesh of this simulation, seen as the operator would. */
  public void draw(Mesh mesh, OutputStream out) throws IOException {
    int[] colours = IntStream.range(Stock.UNCUT, passes.size()).map(this::colourOf).toArray();
    Rendering picture =
        outcome.control().family() == Control.Family.MILL
            ? new Rendering(mesh, new Vec3(0.45, -0.85, 0.85), new Vec3(0, 0, 1))
            : new Rendering(mesh, new Vec3(0.3, 1, 0.55), new Vec3(1, 0, 0));
    picture.write(move -> colours[move - Stock.UNCUT], out);
  }
}
