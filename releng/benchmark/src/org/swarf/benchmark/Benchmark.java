package org.swarf.benchmark;

import static org.swarf.benchmark.Programs.MILLION;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times whole processes, checks that they did their work, and prints the table. */
public final class Benchmark {
  private static final int ROUNDS = 3;
  private static final int FOLDER_PROGRAMS = 30;
  private static final int FOLDER_BLOCKS = 250_000;

  private final Table table = new Table();
  private final Path swarf;
  private final Path product;
  private final Path rs274;
  private final Path work;
  private final Path million;
  private final Path output;
  private Timed moves;
  private Timed simulate;

  private Benchmark(String[] arguments) throws IOException {
    swarf = Path.of(arguments[0]);
    product = Path.of(arguments[1]);
    rs274 = Path.of(arguments[2]).toAbsolutePath();
    work = Path.of(arguments[3]);
    output = work.resolve("output.txt");
    Programs.tools(work);
    million = Programs.klartext(work.resolve("million.h"), MILLION);
  }

  /** Takes the start script, the product, rs274, an empty folder, and the parts to run. */
  public static void main(String[] arguments) throws InterruptedException {
    List<String> parts = List.of(arguments).subList(4, arguments.length);
    Predicate<String> wanted = part -> parts.isEmpty() || parts.contains(part);
    try {
      double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
      Benchmark benchmark = new Benchmark(arguments);
      if (wanted.test("commands") || wanted.test("tenfold")) {
        benchmark.commands();
      }
      if (wanted.test("tenfold")) {
        benchmark.tenfold();
      }
      if (wanted.test("cores")) {
        benchmark.cores();
      }
      if (wanted.test("window")) {
        say("the window");
        WindowRun.measure(benchmark.swarf, benchmark.product, benchmark.million, benchmark.table);
      }
      System.out.println(machine(load) + "\n\n" + benchmark.table);
      System.exit(benchmark.table.allMet() ? 0 : 1);
    } catch (IOException e) {
      System.err.println("swarf: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void say(String what) {
    System.err.println("swarf: measuring " + what);
  }

  private static String field(String file, String name) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.split(":", 2)[1].strip())
        .findFirst()
        .orElse("unknown processor");
  }

  private static String machine(double load) throws IOException {
    return String.format(
        Locale.ROOT,
        "Measured on %d cores (%s) with Java %s, at a load of %.1f before the start.",
        Runtime.getRuntime().availableProcessors(),
        field("/proc/cpuinfo", "model name"),
        System.getProperty("java.version"),
        load);
  }

  private Timed run(Object... command) throws IOException, InterruptedException {
    return Timed.of(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()), output);
  }

  private static void expect(Path file, String pattern, long wanted) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      long found = lines.filter(line -> line.contains(pattern)).count();
      if (found != wanted) {
        throw new IOException(found + " lines of the output hold '" + pattern + "', not " + wanted);
      }
    }
  }

  private Timed moves(Path program, int blocks) throws IOException, InterruptedException {
    Timed timed = run(swarf, "moves", program);
    expect(output, ",", 1 + blocks + Programs.OTHER_MOVES);
    return timed;
  }

  private Timed simulate(Path program) throws IOException, InterruptedException {
    Timed timed = run(swarf, "simulate", program, "--cell", "0.1");
    expect(output, "simulated to its end", 1);
    expect(output, "(cells of 0.1 mm)", 1);
    return timed;
  }

  private Timed reference(Path program) throws IOException, InterruptedException {
    Path tools = Files.writeString(work.resolve("tools.tbl"), "T1 P1 D6 Z0\n");
    Path calls = work.resolve("calls.txt");
    Files.deleteIfExists(calls);
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.of(rs274, "-g", "-t", tools, program, calls).map(Object::toString).toList());
    Path libraries = rs274.resolveSibling("../lib");
    if (Files.isDirectory(libraries)) {
      try (Stream<Path> folders = Files.list(libraries)) {
        String own =
            folders
                .filter(one -> one.toString().contains("-linux-"))
                .map(one -> ":" + one)
                .reduce(libraries.toString(), String::concat);
        command.environment().merge("LD_LIBRARY_PATH", own, (set, more) -> more + ":" + set);
      }
    }
    // It keeps its tools and parameters in the home and the working folder.
    command.directory(work.toFile()).environment().put("HOME", work.toString());
    Timed timed = Timed.of(command, output);
    expect(calls, "STRAIGHT_", MILLION + Programs.OTHER_MOVES);
    return timed;
  }

  /** The commands take turns, so that a busy moment of the machine does not fall on one alone. */
  private void commands() throws IOException, InterruptedException {
    Path twin = Programs.gCode(work.resolve("million.ngc"), MILLION);
    Path fifty = Programs.klartext(work.resolve("fifty.h"), 41);
    List<List<Timed>> runs = Stream.<List<Timed>>generate(ArrayList::new).limit(4).toList();
    String failure = null;
    for (int round = 1; round <= ROUNDS; round++) {
      say("the commands, round " + round + " of " + ROUNDS);
      try {
        runs.get(0).add(reference(twin));
      } catch (IOException e) {
        failure = e.getMessage();
      }
      runs.get(1).add(moves(million, MILLION));
      runs.get(2).add(simulate(million));
      runs.get(3).add(run(swarf, "check", fifty));
    }
    double unit = failure == null ? Timed.median(runs.get(0)).seconds() : Double.NaN;
    if (failure == null) {
      table.addReference("`rs274`, a million blocks", "%.2f s", unit);
    } else {
      table.addUnmeasured("`rs274`", failure);
    }
    moves = Timed.median(runs.get(1));
    simulate = Timed.median(runs.get(2));
    against(unit, "`swarf moves` to a file", moves, 0.7, 300);
    against(unit, "`swarf simulate --cell 0.1`", simulate, 4, 1000);
    double check = Timed.median(runs.get(3)).seconds();
    table.add(
        "`swarf check`, 50 blocks",
        "0.5 × rs274",
        0.5 - check / unit,
        "%.2f s = %.2f × rs274",
        check,
        check / unit);
  }

  private void against(double unit, String work, Timed timed, Number factor, int megabytes) {
    double ratio = timed.seconds() / unit;
    table.add(
        work,
        factor + " × rs274, " + megabytes + " MB",
        Math.min(factor.doubleValue() - ratio, megabytes - timed.megabytes()),
        "%.2f s = %.2f × rs274, %.0f MB",
        timed.seconds(),
        ratio,
        timed.megabytes());
  }

  private void tenfold() throws IOException, InterruptedException {
    say("ten million blocks");
    Path program = Programs.klartext(work.resolve("tenfold.h"), 10 * MILLION);
    Timed many = moves(program, 10 * MILLION);
    double ratio = many.seconds() / moves.seconds();
    table.add(
        "`moves`, ten million blocks",
        "11 × the time, the same memory (within 10 %)",
        Math.min(11 - ratio, 1.1 - many.megabytes() / moves.megabytes()),
        "%.1f s = %.1f ×, %.0f MB",
        many.seconds(),
        ratio,
        many.megabytes());
    many = simulate(program);
    ratio = many.seconds() / simulate.seconds();
    table.add(
        "`simulate`, ten million blocks",
        "11 × the time",
        11 - ratio,
        "%.1f s = %.1f ×, %.0f MB",
        many.seconds(),
        ratio,
        many.megabytes());
    Files.delete(program);
  }

  /** The numbers of the cores that this process may use, from a list such as 0-3,8. */
  private static List<Integer> allowedCores() throws IOException {
    return Stream.of(field("/proc/self/status", "Cpus_allowed_list").split(","))
        .map(range -> Stream.of(range.split("-")).map(Integer::valueOf).toList())
        .flatMap(ends -> IntStream.rangeClosed(ends.get(0), ends.get(ends.size() - 1)).boxed())
        .toList();
  }

  private void cores() throws IOException, InterruptedException {
    List<Integer> cores = allowedCores();
    if (cores.size() < 2) {
      table.addUnmeasured("Two cores against one", "there is only one");
      return;
    }
    say("one core against two");
    Path folder = Files.createDirectory(work.resolve("folder"));
    Programs.tools(folder);
    Path first = Programs.klartext(folder.resolve("0.h"), FOLDER_BLOCKS);
    for (int i = 1; i < FOLDER_PROGRAMS; i++) {
      Files.createLink(folder.resolve(i + ".h"), first);
    }
    double[] removal = new double[2];
    double[] check = new double[2];
    String[] volumes = new String[2];
    for (int i = 0; i < 2; i++) {
      String allowed = cores.get(0) + "," + cores.get(i);
      run(
          "taskset",
          "-c",
          allowed,
          Path.of(System.getProperty("java.home"), "bin", "java"),
          "-XX:+UseSerialGC",
          "-Xms256m",
          "-cp",
          work.resolve("classes") + ":" + product.resolve("cli/*"),
          "org.swarf.benchmark.Removal",
          million);
      removal[i] = Double.parseDouble(Files.readAllLines(output).get(0));
      volumes[i] = Files.readAllLines(output).get(1);
      check[i] = run("taskset", "-c", allowed, swarf, "check", folder).seconds();
    }
    if (!volumes[0].equals(volumes[1])) {
      throw new IOException("One core removes " + volumes[0] + " mm3, and two " + volumes[1]);
    }
    speedUp("Removal alone", "1.6 × faster", 1.6, removal);
    speedUp(
        "`swarf check`, a folder of 30 programs",
        "one process, all cores (1.5 × faster)",
        1.5,
        check);
  }

  private void speedUp(String what, String target, double least, double[] seconds) {
    double ratio = seconds[0] / seconds[1];
    table.add(
        what,
        target,
        ratio - least,
        "%.1f s on one core, %.1f s on two: %.2f × faster",
        seconds[0],
        seconds[1],
        ratio);
  }
}
