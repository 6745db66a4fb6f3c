package org.swarf.lathe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.contour.drawing.Surface;
import org.swarf.engine.Blank;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/** Makes the blanks of G20 and G21. */
final class Blanks {
  private Blanks() {}

  static Blank bar(Arguments words) {
    LeftOut.unlessKnown(words);
    double face = words.number("allowance");
    double back = face - words.number("length");
    double outer = words.number("diameter");
    double inner = words.number("bore");
    if (!(inner < outer && back < face)) {
      throw Fault.error(
          "blank",
          Phrase.of(
              "The blank has no size: its diameter is {0}, its bore {1} and its length {2}."
                  + " Correct X, I or Z.",
              Decimals.of(2 * outer), Decimals.of(2 * inner), Decimals.of(face - back)));
    }
    return closed(
        new ArrayList<>(List.of(new Line(new Vec2(face, outer), new Vec2(back, outer)))),
        back,
        inner);
  }

  /**
   * The outline starts at the face on the diameter X, unless a G0 says otherwise, and is carried on
   * to the blank's length.
   */
  static Optional<Blank> contoured(Lathe lathe, Arguments words) {
    Vec2 start = new Vec2(0, words.number("diameter"));
    List<Step> steps = lathe.contours.following(words);
    List<Segment> outline = new ArrayList<>();
    try {
      outline.addAll(
          lathe.contours.solve(steps, Surface.TURNING, Double.NaN, Vec2.ZERO, start).segments());
    } catch (Fault | LeftOut e) {
      lathe.run.warn(
          lathe.place,
          "blank",
          Phrase.of(
              "The blank is not drawn. {0}",
              e instanceof Fault ? e.getMessage() : Phrase.of("Its contour has unknown values.")));
      return Optional.empty();
    }
    if (outline.isEmpty()) {
      outline.add(new Line(start, new Vec2(-words.number("length"), start.y())));
    }
    if (outline.get(0).start().coincides(outline.get(outline.size() - 1).end())) {
      return Optional.of(new Blank.Turned(List.copyOf(outline)));
    }
    return Optional.of(closed(outline, -words.number("length"), 0));
  }

  private static Blank closed(List<Segment> outline, double back, double inner) {
    Vec2 first = outline.get(0).start();
    Vec2 at = outline.get(outline.size() - 1).end();
    double rear = Math.min(back, at.x());
    for (Vec2 corner :
        List.of(new Vec2(rear, at.y()), new Vec2(rear, inner), new Vec2(first.x(), inner), first)) {
      if (!corner.coincides(at)) {
        outline.add(new Line(at, corner));
      }
      at = corner;
    }
    return new Blank.Turned(List.copyOf(outline));
  }
}
