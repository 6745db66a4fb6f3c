package org.swarf.geometry;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Lets a long computation be cancelled without a flag being handed down to it. Its loops call
 * {@link #poll}; whoever runs it interrupts the thread, or names a condition with {@link #during}.
 */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> CONDITION = new ThreadLocal<>();

  /** Work that may fail in one way. */
  public interface Task<E extends Exception> {
    void run() throws E;
  }

  private Cancellation() {}

  /** Does some work on this thread, whose polls throw once a condition is true. */
  public static <E extends Exception> void during(BooleanSupplier cancelled, Task<E> task)
      throws E {
    BooleanSupplier outer = CONDITION.get();
    CONDITION.set(cancelled);
    try {
      task.run();
    } finally {
      CONDITION.set(outer);
    }
  }

  /** Throws a {@link CancellationException} if this thread's work is no longer wanted. */
  public static void poll() {
    BooleanSupplier cancelled = CONDITION.get();
    if (Thread.currentThread().isInterrupted() || cancelled != null && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
