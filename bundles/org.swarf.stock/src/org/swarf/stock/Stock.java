package org.swarf.stock;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The material of a workpiece. One thread at a time may use it; copies are independent. */
public sealed interface Stock permits DrivenStock, MilledStock, TurnedStock {
  /** Stands for the move of a face that no move has cut. */
  int UNCUT = -1;

  /**
   * Removes what the passes sweep, in their order, and gives their contacts in that order. A rapid
   * removes material too, so that one crash is reported once.
   *
   * @throws CancellationException once {@code cancelled} is true, leaving the stock unusable
   */
  List<Contact> cut(List<Pass> passes, List<Obstacle> obstacles, BooleanSupplier cancelled);

  /**
   * Cuts batch after batch as {@link #cut} does, and tells of their contacts in order. A stock may
   * gather batches and cut them together, so it must not be looked at before this returns.
   */
  default void cutAll(
      Iterator<List<Pass>> batches,
      List<Obstacle> obstacles,
      Consumer<Contact> contacts,
      BooleanSupplier cancelled) {
    batches.forEachRemaining(passes -> cut(passes, obstacles, cancelled).forEach(contacts));
  }

  /** In cubic millimetres. */
  double volume();

  /** The closed surface. */
  Mesh mesh();

  /** A copy that shares what neither changes, and so is cheap. */
  Stock copy();

  /** A copy whose faces are all {@link #UNCUT}, for the next program. */
  Stock asBlank();
}
