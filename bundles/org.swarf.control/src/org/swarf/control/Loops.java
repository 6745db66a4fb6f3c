package org.swarf.control;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/**
 * Ends endless loops long before the count of blocks would, which takes hours if a loop holds a
 * cycle.
 *
 * <p>A program decides only by the values that it reads. If pass after pass of a loop reads the
 * same values, it writes the same, and so will every later pass. The interpreter {@link #note}s
 * each value that is read, and each counter of its own. One jump is watched at a time, for twice as
 * long as the one before, so that an endless loop is found whatever other loops it holds.
 *
 * <p>A loop whose values do change is given a time to compute in, in line with the loop limit.
 */
public final class Loops {
  private static final int ALIKE_PASSES = 20;
  private static final long ODD_FACTOR = 0x9e3779b97f4a7c15L;
  private static final long NANOS_A_BLOCK = 3000;
  private static final long LEAST_NANOS = TimeUnit.SECONDS.toNanos(60);
  private static final long NANOS_BETWEEN_LOOKS = TimeUnit.SECONDS.toNanos(1);

  private final long allowedNanos;
  private Object owner;
  private long place;
  private long patience = 1;
  private long strangers;
  private long trace;
  private long lastTrace;
  private int alike;
  private long lastLook;
  private long firstNanos = -1;

  Loops(long loopLimit) {
    allowedNanos = Math.max(LEAST_NANOS, loopLimit * NANOS_A_BLOCK);
  }

  /** Takes a value on which the program's way may depend. */
  public double note(double value) {
    trace = Long.rotateLeft((trace ^ Double.doubleToLongBits(value)) * ODD_FACTOR, 29) + 1;
    return value;
  }

  /** Says that something which ends by itself has moved on, so that no pass is like the last. */
  public void progress() {
    alike = -1;
  }

  /**
   * To be called before a jump to an earlier block.
   *
   * @param level stands for one call of a program
   * @param block where the jump is in that program
   */
  public void jumpBack(Object level, int block) {
    checkTime();
    if (level == owner && block == place) {
      alike = trace == lastTrace ? alike + 1 : 0;
      lastTrace = trace;
      trace = 0;
      strangers = 0;
    } else if (++strangers >= patience) {
      owner = level;
      place = block;
      patience *= 2;
      strangers = 0;
      alike = 0;
    }
    if (alike >= ALIKE_PASSES) {
      throw Fault.error(
          "endless-loop",
          Phrase.of(
              "The program would loop without end: each pass comes back here with the same"
                  + " values. Check the condition, and that the loop changes what it tests."));
    }
  }

  /** Only the processor's time counts, so that a slow reader or a busy machine does not. */
  private void checkTime() {
    long now = System.nanoTime();
    lastLook = lastLook == 0 ? now : lastLook;
    if (now - lastLook > NANOS_BETWEEN_LOOKS) {
      lastLook = now;
      long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      firstNanos = firstNanos < 0 ? used : firstNanos;
      if (used - firstNanos > allowedNanos) {
        throw Fault.error(
            "endless-loop",
            Phrase.of(
                "The program is still running after {0} s of computing, and seems to loop without"
                    + " end. Check the conditions of its jumps, or raise --loop-limit.",
                TimeUnit.NANOSECONDS.toSeconds(allowedNanos)));
      }
    }
  }
}
