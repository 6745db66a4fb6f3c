package org.swarf.lathe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.control.path.Stroke;
import org.swarf.control.path.ToolWay;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.program.Command;

/** Makes the blanks of G20 and G21. */
final class Blanks {
  private Blanks() {}

  static Blank bar(Arguments words) {
    double face = words.number("allowance");
    double back = face - words.number("length");
    double outer = words.number("diameter");
    double inner = words.number("bore");
    if (!(inner < outer && back < face)) {
      throw Fault.error(
          "blank",
          "The blank has no size: its diameter is "
              + Decimals.of(2 * outer)
              + ", its bore "
              + Decimals.of(2 * inner)
              + " and its length "
              + Decimals.of(face - back)
              + ". Correct X, I or Z.");
    }
    return closed(
        new ArrayList<>(List.of(new Line(new Vec2(face, outer), new Vec2(back, outer)))),
        back,
        inner);
  }

  /**
   * The outline starts at the face on the diameter X, unless a G0 says otherwise, and is carried on
   * to the blank's length.
   *
   * @param end the block of the G80
   */
  static Optional<Blank> contoured(Lathe lathe, Arguments words, int first, int end) {
    List<Segment> outline = new ArrayList<>();
    Vec3 start = new Vec3(words.number("diameter"), 0, 0);
    ToolWay way = new ToolWay(lathe.run, move -> outline.add(move.in(Plane.ZX)), start);
    for (int block = first; block < end; block++) {
      lathe.place = new Place(lathe.run.program(), block);
      ParsedBlock parsed = lathe.run.program().parse(block);
      if (parsed.flaw().isPresent()) {
        return Optional.empty();
      }
      for (Command command :
          parsed.statements(Command.class).filter(one -> one.getName().startsWith("G")).toList()) {
        if (!command.getName().matches("G(0|1|2|3|12|13)")
            || Elements.needsSolving(lathe.arguments(command))) {
          lathe.unsupported("This element of a blank", "The blank is not drawn.");
          return Optional.empty();
        }
        Arguments element = lathe.arguments(command);
        Segment shape = Elements.shape(element, Plane.ZX.project(way.position()), Vec2.ZERO);
        if (command.getName().equals("G0")) {
          way.startAt(Plane.ZX.lift(shape.end(), 0));
        } else {
          way.add(Stroke.of(shape, Plane.ZX, 0, 0, lathe.stamp(Feed.RAPID)));
          Elements.breakCorner(element, way, () -> lathe.stamp(Feed.RAPID));
        }
      }
    }
    way.settle();
    if (outline.isEmpty()) {
      outline.add(new Line(Plane.ZX.project(start), new Vec2(-words.number("length"), start.x())));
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
