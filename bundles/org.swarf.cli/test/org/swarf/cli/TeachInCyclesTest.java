package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.control.Options;
import org.swarf.engine.Move;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Line;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Problem;
import org.swarf.station.Outcome;
import org.swarf.station.Simulation;
import org.swarf.stock.DrivenStock;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;
import org.swarf.teach.Cycle;

/** Every teach-in cycle makes what its form says, and its DIN program makes the same moves. */
class TeachInCyclesTest extends Terminal {
  private static final double CLOSE = 0.006;

  @TempDir Path folder;

  static List<String> cases() throws IOException {
    List<String> cases = new ArrayList<>();
    try (InputStream in = TeachInCyclesTest.class.getResourceAsStream("teach-in.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (line.startsWith("+")) {
          cases.add(cases.get(cases.size() - 1).split("\\|")[0] + ";" + line.substring(1));
        } else if (line.matches("\\w.*")) {
          cases.add(line);
        }
      }
    }
    return cases;
  }

  private static Stream<double[]> points(String line, String check) {
    return Stream.of(line.split(" \\| "))
        .filter(part -> part.startsWith(check + " "))
        .flatMap(part -> Stream.of(part.substring(check.length()).split(",")))
        .map(
            point ->
                Stream.of(point.strip().split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void makesWhatItsFormSays(String line) throws IOException {
    Path file = new CycleShop(folder).furnished().write(line.split("\\|")[0]);
    Toolpath path = new Toolpath();
    Outcome run = STATION.run(file, Files.readString(file), Options.DEFAULT, path, () -> false);
    Simulation simulation =
        new Simulation(
            run, path, new Simulation.Settings(1, List.of(), null, false), done -> {}, () -> false);
    List<Problem> problems = simulation.outcome().problems();
    assertEquals(
        line.contains("warns") ? line.replaceFirst(".*warns ", "") : "",
        problems.stream().map(Problem::code).collect(Collectors.joining(" ")),
        problems::toString);
    assertTrue(simulation.outcome().complete());
    Vec3 end = path.get(path.size() - 1).to();
    points(line, "ends")
        .forEach(
            at ->
                assertEquals(
                    0, end.distanceTo(new Vec3(at[0] / 2, 0, at[1])), CLOSE, "ends at " + end));
    points(line, "has")
        .forEach(
            at ->
                assertEquals(
                    0,
                    distance(simulation.stock().orElseThrow(), new Vec2(at[1], at[0] / 2)),
                    CLOSE,
                    Arrays.toString(at)));
    points(line, "passes")
        .forEach(
            at ->
                assertEquals(
                    0, distance(path, new Vec3(at[0], at[1], at[2])), CLOSE, Arrays.toString(at)));
  }

  private static double distance(Stock stock, Vec2 point) {
    return (stock instanceof DrivenStock driven ? driven.turned() : (TurnedStock) stock)
        .section().stream()
            .flatMap(List::stream)
            .mapToDouble(edge -> new Line(edge.from(), edge.to()).distanceTo(point))
            .filter(Double::isFinite)
            .min()
            .orElseThrow();
  }

  private static double distance(Toolpath path, Vec3 point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < path.size(); i++) {
      Move move = path.get(i);
      int steps = move.cuts() ? (int) (move.length() / CLOSE) + 1 : -1;
      for (int step = 0; step <= steps; step++) {
        least = Math.min(least, move.pointAt((double) step / steps).distanceTo(point));
      }
    }
    return least;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void convertsToDinWithTheSameMoves(String line) throws IOException {
    Path file = new CycleShop(folder).furnished().write(line.split("\\|")[0]);
    Path din = folder.resolve("part.nc");
    assertEquals(0, call(Stream.of("convert", file, din)), err);
    assertEquals(0, call(Stream.of("moves", file)));
    String moves = withoutPlaces(out);
    assertEquals(0, call(Stream.of("moves", din)));
    assertEquals("", err);
    assertEquals(moves, withoutPlaces(out));
    assertTrue(moves.lines().count() > 1);
  }

  private static String withoutPlaces(String csv) {
    return csv.replaceAll("(?m)^[^,]*,[^,]*,", "");
  }

  @Test
  void theCasesCoverEveryFormAndEveryPattern() throws IOException {
    Set<String> forms =
        Catalog.of("teachin").entries().stream()
            .map(Entry::name)
            .collect(Collectors.toCollection(TreeSet::new));
    for (String line : cases()) {
      for (Cycle cycle : CycleShop.program(line.split("\\|")[0]).cycles()) {
        forms.remove(cycle.entry().name());
        cycle.addition().map(Entry::name).ifPresent(forms::remove);
      }
    }
    assertEquals(Set.of(), forms);
  }
}
