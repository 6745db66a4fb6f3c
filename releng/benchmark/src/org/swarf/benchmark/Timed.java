package org.swarf.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, from its start to its end.
 *
 * @param megabytes the peak of its resident memory, in millions of bytes
 */
record Timed(double seconds, double megabytes) {
  private static final int POLL_MILLISECONDS = 25;
  private static final int PATIENCE_SECONDS = 300;

  /** Runs a process with its results going to a file. One that fails has measured nothing. */
  static Timed of(ProcessBuilder command, Path output) throws IOException, InterruptedException {
    Path errors = output.resolveSibling("errors.txt");
    Files.deleteIfExists(output);
    long start = System.nanoTime();
    Process process =
        command.redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
    process.getOutputStream().close();
    double peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakOf(process));
      if (System.nanoTime() - start > PATIENCE_SECONDS * 1e9) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          String.join(" ", command.command())
              + " ended with status "
              + process.exitValue()
              + ": "
              + Files.readString(errors).strip());
    }
    return new Timed(seconds, peak);
  }

  private static double peakOf(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  /** The median time, with the highest peak. */
  static Timed median(List<Timed> runs) {
    return new Timed(
        runs.stream()
            .sorted(Comparator.comparing(Timed::seconds))
            .toList()
            .get(runs.size() / 2)
            .seconds,
        runs.stream().mapToDouble(Timed::megabytes).max().orElseThrow());
  }
}
