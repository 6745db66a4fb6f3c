package org.swarf.contour.drawing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.swarf.contour.CornerForm;
import org.swarf.contour.Undercut;
import org.swarf.contour.solver.Choice;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.geometry.Vec2;
import org.swarf.model.Limits;
import org.swarf.model.ModelFile;
import org.swarf.model.TextFile;
import org.swarf.model.icp.Contour;
import org.swarf.model.icp.ContourElement;
import org.swarf.model.icp.Form;
import org.swarf.model.icp.IcpFactory;
import org.swarf.model.icp.IcpPackage;
import org.swarf.model.icp.Measure;
import org.swarf.text.Phrase;

/** Reads and writes a drawing as an EMF file with the extension icp. */
public final class ContourFile {
  public static final int FORMAT = 1;
  private static final ModelFile FILE = new ModelFile(IcpPackage.Literals.CONTOUR, FORMAT);

  private ContourFile() {}

  /** The exception's message names the file and the cause. */
  public static Drawing read(Path path) throws IOException {
    return read(path, TextFile.read(path).text());
  }

  /** As {@link #read(Path)}, of a text that has been read. */
  public static Drawing read(Path path, String text) throws IOException {
    try {
      return parse(text);
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          Phrase.of("Cannot read the contour {0}: {1}.", path, e.getMessage()), e);
    }
  }

  private static Drawing parse(String text) throws IOException {
    if (!FILE.isIn(text)) {
      throw new IOException(Phrase.of("it is not a contour file of Swarf"));
    }
    Contour contour = (Contour) FILE.read(text);
    List<Part> parts = contour.getElements().stream().map(ContourFile::part).toList();
    Drawing drawing =
        new Drawing(
            named(Surface.class, contour.getSurface()),
            Objects.toString(contour.getDescription(), ""),
            number(contour.getDiameter()),
            parts);
    if (parts.isEmpty() || !parts.get(0).isStart()) {
      throw new IOException(Phrase.of("its first element is no start point"));
    }
    for (int i = 0; i < parts.size(); i++) {
      for (Dimension dimension : parts.get(i).element().dimensions()) {
        if (!fits(dimension, i, parts)) {
          throw new IOException(
              Phrase.of("element {0} cannot have its dimension {1}", i, dimension.quantity()));
        }
      }
    }
    return drawing;
  }

  private static boolean fits(Dimension dimension, int element, List<Part> parts) {
    Quantity quantity = dimension.quantity();
    Element.Kind kind = parts.get(element).element().kind();
    int reference = dimension.referenceOf(element);
    if (!(Math.abs(dimension.value()) + dimension.point().length() < 1000 * Limits.COORDINATE)
        || dimension.reference() != Dimension.NONE
            && (reference < 0 || reference >= parts.size())) {
      return false;
    }
    if (quantity == Quantity.PARALLEL || quantity == Quantity.GAP) {
      return kind == Element.Kind.LINE
          && reference >= 0
          && parts.get(reference).element().kind() == kind;
    }
    return quantity.isOfEndPoint()
        || quantity == Quantity.ANGLE
        || kind.isArc()
        || kind == Element.Kind.LINE
            && !quantity.isOfCentre()
            && quantity != Quantity.RADIUS
            && quantity != Quantity.SWEEP;
  }

  private static <T extends Enum<T>> T named(Class<T> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Phrase.of(
                        "'{0}' is no known {1}",
                        name, type.getSimpleName().toLowerCase(Locale.ROOT))));
  }

  private static double number(Double stored) {
    return stored == null ? Double.NaN : stored;
  }

  private static Double stored(double number) {
    return Double.isNaN(number) ? null : number;
  }

  private static Part part(ContourElement stored) {
    List<Dimension> dimensions =
        stored.getDimensions().stream()
            .map(
                measure ->
                    new Dimension(
                        named(Quantity.class, measure.getQuantity()),
                        measure.getValue(),
                        Objects.requireNonNullElse(measure.getReference(), Dimension.NONE),
                        new Vec2(measure.getX(), measure.getY())))
            .toList();
    Choice choice =
        stored.getPick() == null
            ? null
            : new Choice.Near(new Vec2(stored.getPick().getX(), stored.getPick().getY()));
    return new Part(
        new Element(named(Element.Kind.class, stored.getKind()), dimensions, choice),
        form(stored.getForm()),
        number(stored.getFeed()),
        Objects.toString(stored.getBefore(), ""),
        Objects.toString(stored.getAfter(), ""));
  }

  private static Part.Form form(Form stored) {
    if (stored == null) {
      return null;
    }
    double size = number(stored.getSize());
    CornerForm shape =
        switch (String.valueOf(stored.getKind())) {
          case "CHAMFER" -> new CornerForm.Chamfer(size);
          case "ROUNDING" -> new CornerForm.Rounding(size);
          default ->
              new Undercut(
                  named(Undercut.Standard.class, stored.getKind()),
                  size,
                  number(stored.getLength()),
                  number(stored.getRadius()),
                  number(stored.getAngle()),
                  number(stored.getFaceDepth()),
                  number(stored.getFaceAngle()),
                  number(stored.getPitch()));
        };
    if (!(shape instanceof Undercut) && !(size > 0)) {
      throw new IllegalArgumentException(Phrase.of("a chamfer or rounding has no size"));
    }
    return new Part.Form(shape, number(stored.getFeed()), number(stored.getNeighbour()));
  }

  /** The file's text. */
  public static String write(Drawing drawing) {
    Contour contour = IcpFactory.eINSTANCE.createContour();
    contour.setSurface(drawing.surface().name());
    contour.setDescription(drawing.description());
    contour.setDiameter(stored(drawing.diameter()));
    drawing.parts().forEach(part -> contour.getElements().add(stored(part)));
    return FILE.write(contour);
  }

  private static ContourElement stored(Part part) {
    ContourElement stored = IcpFactory.eINSTANCE.createContourElement();
    stored.setKind(part.element().kind().name());
    stored.setFeed(stored(part.feed()));
    stored.setBefore(part.before().isEmpty() ? null : part.before());
    stored.setAfter(part.after().isEmpty() ? null : part.after());
    for (Dimension dimension : part.element().dimensions()) {
      Measure measure = IcpFactory.eINSTANCE.createMeasure();
      measure.setQuantity(dimension.quantity().name());
      measure.setValue(dimension.value());
      measure.setReference(dimension.reference() == Dimension.NONE ? null : dimension.reference());
      measure.setX(dimension.point().x());
      measure.setY(dimension.point().y());
      stored.getDimensions().add(measure);
    }
    if (part.element().choice() instanceof Choice.Near near) {
      stored.setPick(IcpFactory.eINSTANCE.createPick());
      stored.getPick().setX(near.middle().x());
      stored.getPick().setY(near.middle().y());
    }
    stored.setForm(part.form() == null ? null : stored(part.form()));
    return stored;
  }

  private static Form stored(Part.Form form) {
    Form stored = IcpFactory.eINSTANCE.createForm();
    stored.setFeed(stored(form.feed()));
    stored.setNeighbour(stored(form.neighbour()));
    if (form.shape() instanceof Undercut undercut) {
      stored.setKind(undercut.standard().name());
      stored.setSize(stored(undercut.depth()));
      stored.setLength(stored(undercut.length()));
      stored.setRadius(stored(undercut.radius()));
      stored.setAngle(stored(undercut.angle()));
      stored.setFaceDepth(stored(undercut.faceDepth()));
      stored.setFaceAngle(stored(undercut.faceAngle()));
      stored.setPitch(stored(undercut.pitch()));
    } else {
      stored.setKind(form.shape() instanceof CornerForm.Chamfer ? "CHAMFER" : "ROUNDING");
      stored.setSize(
          form.shape() instanceof CornerForm.Chamfer chamfer
              ? chamfer.length()
              : ((CornerForm.Rounding) form.shape()).radius());
    }
    return stored;
  }
}
