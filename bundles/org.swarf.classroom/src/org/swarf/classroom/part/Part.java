package org.swarf.classroom.part;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Tolerance;
import org.swarf.stock.TurnedStock;

/**
 * The shape of a finished part, with nothing of the program that made it. Where the teeth of a
 * thread lie depends on where its cuts begin, so a thread is kept as its root and its lead.
 *
 * @param blankVolume of a round blank; 0 for a block
 * @param turned a turned part without its threads; empty for a milled part
 * @param roots the same with each thread cut down to its root; empty if it has none
 * @param leads of the turned threads, in rising order
 * @param milled a milled part, or a turned one that driven tools have worked on
 */
public record Part(
    Box blank,
    double blankVolume,
    Optional<Section> turned,
    Optional<Section> roots,
    List<Double> leads,
    Optional<Dexels> milled) {
  private static final double SAME_VOLUME = 1e-4;

  /** A blank alone, to be compared with another. */
  public static Part ofBlank(Blank blank) {
    return new Part(
        blank.bounds(),
        blank instanceof Blank.Turned bar ? new TurnedStock(bar).volume() : 0,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  public boolean isTurned() {
    return turned.isPresent();
  }

  public boolean hasBlankOf(Part other) {
    return blank.min().distanceTo(other.blank.min()) < Tolerance.DIMENSION
        && blank.max().distanceTo(other.blank.max()) < Tolerance.DIMENSION
        && Math.abs(blankVolume - other.blankVolume) <= SAME_VOLUME * blankVolume;
  }

  /**
   * Where a part that was made from the same blank is off this one, patch by patch. Threads and the
   * work of driven tools are looked at once the turned shape is right, so that nothing shows twice.
   */
  public List<List<Deviation>> deviationsOf(
      Machined made, double tolerance, BooleanSupplier cancelled) {
    Part other = made.part();
    List<List<Deviation>> found = List.of();
    if (isTurned()) {
      found = Deviation.between(turned.get(), other.turned.orElseThrow(), tolerance, cancelled);
      if (found.isEmpty() && (roots.isPresent() || other.roots.isPresent())) {
        found =
            Deviation.between(
                roots.orElse(turned.get()),
                other.roots.orElse(other.turned.get()),
                tolerance,
                cancelled);
      }
    }
    if (found.isEmpty() && (milled.isPresent() || other.milled.isPresent())) {
      double cell = milled.or(other::milled).orElseThrow().spacing();
      found =
          Deviation.between(
              milled.orElseGet(() -> made.unmilled(cell)),
              other.milled.orElseGet(() -> made.unmilled(cell)),
              tolerance,
              cancelled);
    }
    return found;
  }

  public void write(DataOutputStream out) throws IOException {
    Binary.writeVector(out, blank.min());
    Binary.writeVector(out, blank.max());
    out.writeDouble(blankVolume);
    for (Optional<Section> section : List.of(turned, roots)) {
      out.writeBoolean(section.isPresent());
      if (section.isPresent()) {
        section.get().write(out);
      }
    }
    out.writeInt(leads.size());
    for (double lead : leads) {
      out.writeDouble(lead);
    }
    out.writeBoolean(milled.isPresent());
    if (milled.isPresent()) {
      milled.get().write(out);
    }
  }

  public static Part read(DataInputStream in) throws IOException {
    return new Part(
        new Box(Binary.readVector(in), Binary.readVector(in)),
        in.readDouble(),
        in.readBoolean() ? Optional.of(Section.read(in)) : Optional.empty(),
        in.readBoolean() ? Optional.of(Section.read(in)) : Optional.empty(),
        Binary.readList(in, in::readDouble),
        in.readBoolean() ? Optional.of(Dexels.read(in)) : Optional.empty());
  }
}
