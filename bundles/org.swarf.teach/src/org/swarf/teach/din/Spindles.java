package org.swarf.teach.din;

import java.util.function.ToDoubleFunction;
import org.swarf.model.Fault;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Writes the tool call, the speeds and the C axis, and knows what earlier cycles have left. */
final class Spindles {
  private int tool;
  private double angle;
  private boolean cAxis;

  void call(Job job) {
    if (job.has("tool") && job.number("tool") != tool) {
      tool = (int) job.number("tool");
      job.add("T" + tool);
    }
  }

  /** A macro may call any tool. */
  void forgetTool() {
    tool = 0;
  }

  /** For a tool that cuts on the turning part. */
  void turn(Job job) {
    start(job, (isRpm(job) ? "G97" : "G96") + Job.word("S", speed(job)));
  }

  /** For threads and holes on the axis, whose speed must not follow the tool's position. */
  void turnSteadily(Job job, double diameter) {
    if (!isRpm(job) && !(diameter > 0)) {
      throw Fault.error(
          "no-speed",
          Phrase.of(
              "A cutting speed needs a diameter, and the tool has none. Enter it in the tool list,"
                  + " or give S in rpm."));
    }
    start(
        job,
        "G97"
            + Job.word(
                "S", isRpm(job) ? speed(job) : Math.rint(1000 * speed(job) / Math.PI / diameter)));
  }

  private void start(Job job, String speed) {
    release(job);
    call(job);
    job.add(speed + feed(job, "G95") + " M" + rotation(job));
  }

  /** Goes to the start point, holds the part at its angle and starts the driven tool. */
  void drive(Job job) {
    call(job);
    job.rapid(job.start());
    position(job);
    startDriven(job);
  }

  void startDriven(Job job) {
    job.add(
        (isRpm(job) ? "G197" : "G196")
            + Job.word("S", speed(job))
            + feed(job, "G195")
            + " M10"
            + rotation(job));
  }

  void stopDriving(Job job) {
    job.add("M105");
    release(job);
  }

  void position(Job job) {
    angle = job.number("spindleAngle", angle);
    if (!cAxis) {
      job.add("M5", "M14");
    }
    cAxis = true;
    job.add("G110" + Job.word("C", angle));
  }

  void stopAt(Job job) {
    release(job);
    angle = job.number("spindleAngle");
    job.add("M19" + Job.word("C", angle));
  }

  void release(Job job) {
    if (cAxis) {
      job.add("M15");
    }
    cAxis = false;
    angle = 0;
  }

  /** Where the C axis stands. */
  double angle() {
    return angle;
  }

  /** 3 or 4. */
  static int rotation(Job job) {
    return job.tool().map(Shop.Tool::rotation).filter(given -> given != 0).orElse(3);
  }

  private static boolean isRpm(Job job) {
    return job.has("speed") ? job.is(Switch.RPM) : job.tool().map(Shop.Tool::rpm).orElse(true);
  }

  private static double speed(Job job) {
    return given(job, "speed", Shop.Tool::speed);
  }

  /** The feed of the form, or else of the tool. */
  static double feed(Job job) {
    return given(job, "feed", Shop.Tool::feed);
  }

  private static String feed(Job job, String function) {
    return job.cycle.field("feed").isEmpty() ? "" : " " + function + Job.word("F", feed(job));
  }

  private static double given(Job job, String role, ToDoubleFunction<Shop.Tool> ofTool) {
    double value = job.number(role, job.tool().map(ofTool::applyAsDouble).orElse(Double.NaN));
    if (Double.isNaN(value)) {
      throw Fault.error(
          "no-" + role,
          Phrase.of(
              "{0} is empty, and the tool list has no value for it either. Enter one of the two.",
              job.cycle.field(role).orElseThrow().address()));
    }
    return value;
  }
}
