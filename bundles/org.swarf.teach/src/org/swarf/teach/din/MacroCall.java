package org.swarf.teach.din;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.model.Severity;
import org.swarf.model.TextFile;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** A DIN subprogram as a cycle. */
record MacroCall(Job job) implements Runnable {
  @Override
  public void run() {
    String name = job.cycle.name().strip().replaceFirst("(?i)\\.ncs$", "");
    if (!name.matches("[^\"\\[\\]\\p{Cc}]+")) {
      throw Fault.error(
          "cycle-field",
          Phrase.of("{0} cannot be the name of a macro. Correct N.", Excerpt.of(name)));
    }
    if (job.has("speed") && job.has("feed")
        || job.tool().filter(tool -> tool.speed() + tool.feed() > 0).isPresent()) {
      if (job.tool().filter(Shop.Tool::driven).isPresent()) {
        job.spindles.call(job);
        job.spindles.startDriven(job);
      } else {
        job.spindles.turn(job);
      }
    } else {
      job.spindles.call(job);
      if (job.has("speed") || job.has("feed")) {
        job.add(
            job.has("feed")
                ? "G95" + job.words("F:feed")
                : (job.is(Switch.RPM) ? "G97" : "G96") + job.words("S:speed"));
      }
    }
    job.add("L\"" + name + "\" V1", "G51 X0 Z0");
    job.spindles.forgetTool();
    if (job.shop.file(name + ".ncs").filter(MacroCall::setsZero).isPresent()) {
      job.note(
          Severity.UNSUPPORTED,
          "not-simulated",
          Phrase.of(
              "The macro sets the zero point with G59. The control would reset it after the"
                  + " cycle, and Swarf cannot. Use G51 or G56 in the macro."));
    }
  }

  private static boolean setsZero(Path macro) {
    try {
      return Pattern.compile("(?i)G\\s*0*59(?!\\d)")
          .matcher(TextFile.read(macro).text().replaceAll("\\[[^\\]\\n]*]", ""))
          .find();
    } catch (IOException reportedByTheCall) {
      return false;
    }
  }
}
