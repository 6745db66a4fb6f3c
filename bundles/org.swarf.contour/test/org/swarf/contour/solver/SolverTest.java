package org.swarf.contour.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.swarf.contour.solver.Dimension.of;
import static org.swarf.contour.solver.Quantity.ANGLE;
import static org.swarf.contour.solver.Quantity.CENTRE_X;
import static org.swarf.contour.solver.Quantity.CENTRE_Y;
import static org.swarf.contour.solver.Quantity.LENGTH;
import static org.swarf.contour.solver.Quantity.RADIUS;
import static org.swarf.contour.solver.Quantity.X;
import static org.swarf.contour.solver.Quantity.Y;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swarf.contour.solver.Element.Kind;
import org.swarf.geometry.Vec2;

class SolverTest {
  private static Solution solve(Element... elements) {
    return Solver.solve(
        Stream.concat(Stream.of(Element.endingAt(Kind.START, Vec2.ZERO)), Stream.of(elements))
            .toList());
  }

  private static void assertAt(double x, double y, Vec2 point) {
    assertEquals(0, point.distanceTo(new Vec2(x, y)), 1e-4, point.toString());
  }

  @Test
  void laterElementSolvesAnEarlierOne() {
    Solution solution =
        solve(
            Element.of(Kind.LINE, of(ANGLE, 0)),
            Element.of(Kind.LINE, of(ANGLE, 45), of(X, 30), of(Y, 10)));
    assertEquals(OptionalInt.empty(), solution.firstTrouble());
    assertAt(20, 0, solution.shown().end(1));
  }

  @Test
  void ambiguousElementHasAllSolutionsLongestFirst() {
    Solution solution =
        solve(
            Element.of(Kind.LINE, of(ANGLE, 0)),
            Element.of(
                Kind.CLOCKWISE,
                of(CENTRE_X, 20),
                of(CENTRE_Y, 3),
                of(RADIUS, 5),
                of(X, 20),
                of(Y, 8)));
    List<Variant> both =
        assertInstanceOf(Verdict.Ambiguous.class, solution.verdicts().get(1)).alternatives();
    assertEquals(2, both.size());
    assertAt(24, 0, both.get(0).end(1));
    assertAt(16, 0, both.get(1).end(1));
  }

  @Test
  void underdeterminedElementSaysWhatWouldSettleIt() {
    assertEquals(
        new Verdict.Underdetermined(1, List.of(X, LENGTH)),
        solve(Element.of(Kind.LINE, of(ANGLE, 0))).verdicts().get(1));
    assertEquals(
        2,
        ((Verdict.Underdetermined)
                solve(Element.of(Kind.CLOCKWISE, of(RADIUS, 5))).verdicts().get(1))
            .missing());
  }

  @Test
  void contradictionNamesEachSideAndItsSize() {
    Solution solution =
        solve(
            Element.of(Kind.LINE, of(X, 30), of(Y, 40), of(LENGTH, 50.5)),
            Element.endingAt(Kind.LINE, new Vec2(0, 40)));
    List<Verdict.Conflict> conflicts =
        assertInstanceOf(Verdict.Contradictory.class, solution.verdicts().get(1)).conflicts();
    Verdict.Conflict last = conflicts.get(conflicts.size() - 1);
    assertEquals(LENGTH, last.dimension().quantity());
    assertEquals(50, last.nearest(), 1e-9);
    assertEquals(
        Math.sqrt(50.5 * 50.5 - 40 * 40),
        conflicts.stream()
            .filter(conflict -> conflict.element() == 1)
            .findFirst()
            .orElseThrow()
            .nearest(),
        1e-9);
    assertTrue(solution.isSolved(2));
  }

  @Test
  void roundedDimensionsThatSayTheSameTwiceAgree() {
    Solution solution =
        solve(
            Element.of(Kind.LINE, of(X, 17.321), of(Y, 10), of(ANGLE, 30), of(LENGTH, 20)),
            Element.of(
                Kind.CLOCKWISE,
                Dimension.TANGENT,
                of(RADIUS, 10),
                of(CENTRE_X, 22.321),
                of(CENTRE_Y, 1.34),
                of(X, 32.321),
                of(Y, 1.34)));
    assertEquals(OptionalInt.empty(), solution.firstTrouble());
  }

  @Test
  void solutionOfANumberThatIsNotThereIsRefused() {
    assertEquals(
        new Verdict.NoSuchSolution(3, 2),
        solve(
                Element.of(Kind.CLOCKWISE, of(X, 6), of(Y, 0), of(RADIUS, 5))
                    .choosing(new Choice.Numbered(3)))
            .verdicts()
            .get(1));
  }

  @Test
  void manyOpenChoicesAndManyUnsolvedElementsDoNotExplode() {
    Solution arcs =
        solve(
            IntStream.rangeClosed(1, 100)
                .mapToObj(i -> Element.of(Kind.CLOCKWISE, of(X, 6 * i), of(Y, 0), of(RADIUS, 5)))
                .toArray(Element[]::new));
    assertTrue(arcs.verdicts().stream().skip(1).allMatch(Verdict.Ambiguous.class::isInstance));
    assertInstanceOf(
        Verdict.TooManyUnsolved.class,
        solve(Collections.nCopies(65, Element.of(Kind.LINE)).toArray(Element[]::new))
            .verdicts()
            .get(1));
  }

  @Property(seed = "8", tries = 2000)
  void originalIsAmongTheSolutionsOfAnySufficientSetOfItsDimensions(@ForAll long seed) {
    RandomContour contour = new RandomContour(new Random(seed));
    List<Element> elements = contour.sufficientSet();
    Solution solution = Solver.solve(elements);
    assertTrue(
        solution.variants().stream().anyMatch(contour::isOriginal),
        () ->
            elements.stream().map(Element::toString).collect(Collectors.joining("\n"))
                + solution.verdicts());
  }

  @Property(seed = "9", tries = 300)
  void oneDimensionFewerIsNeverCalledSolved(@ForAll long seed) {
    List<Element> elements = new ArrayList<>(new RandomContour(new Random(seed)).sufficientSet());
    Element last = elements.get(elements.size() - 1);
    last.dimensions().stream()
        .filter(dimension -> dimension != Dimension.TANGENT)
        .findFirst()
        .ifPresent(
            dropped -> {
              elements.set(elements.size() - 1, last.without(dropped::equals));
              assertTrue(
                  Solver.solve(elements).verdicts().stream()
                      .anyMatch(Verdict.Underdetermined.class::isInstance),
                  elements.toString());
            });
  }
}
