package org.swarf.classroom.part;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.swarf.geometry.Vec3;

/**
 * A place where a made part is off its reference.
 *
 * @param size the distance to the other part's surface
 * @param excess whether material is left; otherwise too much is cut
 * @param onMadePart whether the place lies on the made part, and not on the reference
 * @param move the move that cut the made part there; -1 if none did
 */
public record Deviation(Vec3 at, double size, boolean excess, int move, boolean onMadePart) {
  private static final double SAMPLES_PER_GAP = 3;

  /**
   * Measures each surface against the other, and gathers what is off by more than a tolerance into
   * patches that hang together and are of one kind.
   */
  static List<List<Deviation>> between(
      Skin reference, Skin made, double tolerance, BooleanSupplier cancelled) {
    List<Deviation> all = new ArrayList<>();
    for (Skin own : List.of(made, reference)) {
      boolean ofMade = own == made;
      Skin other = ofMade ? reference : made;
      own.samples()
          .forEach(
              sample -> {
                if (cancelled.getAsBoolean()) {
                  throw new CancellationException();
                }
                Skin.Near near = other.nearest(sample, tolerance);
                if (near.distance() > tolerance) {
                  all.add(
                      new Deviation(
                          sample.at(),
                          near.distance(),
                          other.holds(sample) != ofMade,
                          ofMade ? sample.move() : near.move(),
                          ofMade));
                }
              });
    }
    return patches(all, Math.max(1, SAMPLES_PER_GAP * made.spacing()));
  }

  private record Cube(int x, int y, int z, boolean excess) {}

  private static List<List<Deviation>> patches(List<Deviation> all, double gap) {
    Map<Cube, List<Deviation>> cubes =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    one ->
                        new Cube(
                            (int) Math.floor(one.at.x() / gap),
                            (int) Math.floor(one.at.y() / gap),
                            (int) Math.floor(one.at.z() / gap),
                            one.excess),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Deviation>> patches = new ArrayList<>();
    while (!cubes.isEmpty()) {
      Deque<Cube> open = new ArrayDeque<>(List.of(cubes.keySet().iterator().next()));
      List<Deviation> patch = new ArrayList<>(cubes.remove(open.peek()));
      while (!open.isEmpty()) {
        Cube cube = open.pop();
        for (int i = 0; i < 27; i++) {
          Cube next =
              new Cube(cube.x + i % 3 - 1, cube.y + i / 3 % 3 - 1, cube.z + i / 9 - 1, cube.excess);
          if (cubes.containsKey(next)) {
            patch.addAll(cubes.remove(next));
            open.push(next);
          }
        }
      }
      patches.add(patch);
    }
    return patches;
  }
}
