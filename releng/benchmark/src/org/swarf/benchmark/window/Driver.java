package org.swarf.benchmark.window;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Opens, types and orbits from a thread of its own, writes the milliseconds, and ends the window.
 */
public final class Driver implements BundleActivator {
  private final Path work = Path.of(System.getenv("SWARF_BENCHMARK"));
  private final Properties found = new Properties();

  @Override
  public void start(BundleContext context) {
    new Thread(this::drive, "Benchmark").start();
  }

  @Override
  public void stop(BundleContext context) {}

  private void drive() {
    try {
      // The framework is still starting, and must not be asked for the workbench's classes yet.
      Thread.sleep(3000);
      while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
        Thread.sleep(100);
      }
      // The start page and its painting may still be under way.
      for (int second = 0; second < 2; second++) {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> {});
        Thread.sleep(1000);
      }
      long start = System.nanoTime();
      Desk desk = new Desk(work.resolve("million.h"));
      note("readable", since(start));
      desk.awaitPicture();
      note("drawn", since(start));
      orbit(desk);
      type(desk);
      desk.close();
      answer(new Desk(work.resolve("thousand.h")));
      try (Writer out = Files.newBufferedWriter(work.resolve("window.properties"))) {
        found.store(out, null);
      }
      System.exit(0);
    } catch (Exception | LinkageError e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private void note(String key, double value) {
    found.setProperty(key, Double.toString(value));
  }

  private void note(String key, List<Double> times) {
    System.out.println(key + " " + times.stream().map(Math::round).toList());
    Collections.sort(times);
    note(key + ".median", times.get(times.size() / 2));
    note(key + ".worst", times.get(times.size() - 1));
  }

  /** A drag of three seconds, with a mouse that reports 100 times a second. */
  private void orbit(Desk desk) throws Exception {
    Thread.sleep(500);
    desk.mouse(SWT.MouseDown, 0);
    long start = System.nanoTime();
    for (int step = 5; since(start) < 3000; step++) {
      desk.mouse(SWT.MouseMove, step);
      Thread.sleep(10);
    }
    List<Double> gaps = new ArrayList<>();
    long last = start;
    for (long shown : desk.picturesSince(start)) {
      gaps.add((shown - last) / 1e6);
      last = shown;
    }
    note("orbit.rate", gaps.size() * 1000 / since(start));
    gaps.add(since(last));
    note("orbit", gaps);
    desk.mouse(SWT.MouseUp, 0);
  }

  /** New blocks in four places. Each pause lets a run begin, which the next keys fall into. */
  private void type(Desk desk) throws Exception {
    Random random = new Random(1);
    List<Double> times = new ArrayList<>();
    int pause = 500;
    for (int line : new int[] {500_000, 20, 999_990, 250_000}) {
      desk.cursorAfterLine(line);
      Thread.sleep(pause);
      pause += 500;
      for (char key : "\rL X+12.55\b Y+7 F900".toCharArray()) {
        long start = System.nanoTime();
        desk.type(key);
        times.add(since(start));
        Thread.sleep(random.nextInt(40, 160));
      }
    }
    desk.awaitPicture();
    desk.expectText("L X+12.5 Y+7 F900");
    note("key", times);
  }

  /** In each of ten blocks, one key makes a fault, one mends it, and one moves the block's end. */
  private void answer(Desk desk) throws Exception {
    desk.awaitPicture();
    List<Double> times = new ArrayList<>();
    for (int line = 50; line < 1000; line += 100) {
      desk.cursorAfterLine(line);
      for (char key : "#\b7".toCharArray()) {
        Thread.sleep(200);
        long start = System.nanoTime();
        desk.type(key);
        desk.awaitPicture();
        times.add(since(start));
        desk.expectProblems(key == '#' ? 1 : 0);
      }
    }
    note("answer", times);
  }
}
