package org.swarf.ui.classroom;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.dialog.Cap;
import org.swarf.geometry.Decimals;
import org.swarf.text.Phrase;
import org.swarf.ui.dialog.Keys;

/**
 * The keys that move the axes: direction keys with their increments, and the handwheel with its
 * axis and resolution.
 */
final class Jogger {
  private static final int TICK_MILLISECONDS = 60;
  private static final double RAPID = 3000;
  private static final List<Double> STEPS =
      List.of(0.0, ManualMachine.LARGEST_STEP, 1.0, 0.1, 0.01, 0.001);
  private static final List<Double> RESOLUTIONS = List.of(0.1, 0.01, 0.001);

  private final Operator operator;
  private final List<Integer> axes;
  private final Legend legend;
  private final Keys directions;
  private final Keys increments;
  private final Keys wheelKeys;
  private final Runnable tick = this::tick;
  private double feed = 600;
  private double step;
  private double resolution = 0.1;
  private int wheelAxis = 2;
  private boolean rapid;
  private String held;

  Jogger(Composite parent, Operator operator, List<Integer> axes, Legend legend) {
    this.operator = operator;
    this.axes = axes;
    this.legend = legend;
    directions = legend.keys(parent, 1, 130);
    Handwheel wheel = new Handwheel(parent, marks -> move(wheelAxis, marks * resolution, false));
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 130).applyTo(wheel);
    increments = legend.keys(parent, 1, 72);
    wheelKeys = legend.keys(parent, 1, 72);
    directions.addListener(SWT.MouseUp, event -> stop());
    directions.addDisposeListener(event -> stop());
    lay();
  }

  private boolean isLathe() {
    return axes.size() == 2;
  }

  private void lay() {
    Cap none = legend.cap("", "", false, () -> {});
    Cap fast =
        legend.cap(
            Phrase.of("Rapid"),
            Phrase.of("The direction keys move at rapid"),
            rapid,
            () -> choose(() -> rapid = !rapid));
    directions.show(
        isLathe()
            ? List.of(
                List.of(none, direction("X+"), none),
                List.of(direction("Z-"), fast, direction("Z+")),
                List.of(none, direction("X-"), none))
            : List.of(
                List.of(none, direction("Y+"), direction("Z+")),
                List.of(direction("X-"), fast, direction("X+")),
                List.of(none, direction("Y-"), direction("Z-"))));
    List<Cap> sizes =
        STEPS.stream()
            .map(
                size ->
                    legend.cap(
                        size == 0 ? Phrase.of("Hold") : Decimals.of(size),
                        size == 0
                            ? Phrase.of("An axis moves for as long as its key is held")
                            : Phrase.of("A direction key moves by this increment, in mm"),
                        size == step,
                        () -> choose(() -> step = size)))
            .toList();
    increments.show(List.of(sizes.subList(0, 3), sizes.subList(3, 6)));
    wheelKeys.show(
        List.of(
            axes.stream()
                .map(
                    axis ->
                        legend.cap(
                            "\u21bb " + Readout.name(axis),
                            Phrase.of("The axis of the handwheel"),
                            axis == wheelAxis,
                            () -> choose(() -> wheelAxis = axis)))
                .toList(),
            RESOLUTIONS.stream()
                .map(
                    size ->
                        legend.cap(
                            "\u21bb " + Decimals.of(size),
                            Phrase.of("The way for one mark of the handwheel, in mm"),
                            size == resolution,
                            () -> choose(() -> resolution = size)))
                .toList()));
  }

  private void choose(Runnable change) {
    change.run();
    lay();
  }

  private Cap direction(String name) {
    return legend.cap(
        name,
        "",
        false,
        () -> {
          held = step == 0 ? name : null;
          jog(name);
          directions.getDisplay().timerExec(TICK_MILLISECONDS, tick);
        });
  }

  private void tick() {
    if (held != null) {
      if (operator.isIdle()) {
        jog(held);
      }
      directions.getDisplay().timerExec(TICK_MILLISECONDS, tick);
    }
  }

  void stop() {
    held = null;
  }

  double feed() {
    return feed;
  }

  /** In mm/min. */
  void setFeed(double value) {
    feed = value;
  }

  /** The arrows and the page keys are direction keys too. */
  void stroke(Event event) {
    String name =
        switch (event.keyCode) {
          case SWT.ARROW_LEFT -> isLathe() ? "Z-" : "X-";
          case SWT.ARROW_RIGHT -> isLathe() ? "Z+" : "X+";
          case SWT.ARROW_UP -> isLathe() ? "X+" : "Y+";
          case SWT.ARROW_DOWN -> isLathe() ? "X-" : "Y-";
          case SWT.PAGE_UP -> "Z+";
          case SWT.PAGE_DOWN -> "Z-";
          default -> "";
        };
    if (!name.isEmpty() && (step > 0 || operator.isIdle())) {
      legend.announce(name);
      jog(name);
    }
  }

  private void jog(String name) {
    double way = step > 0 ? step : (rapid ? RAPID : feed) * TICK_MILLISECONDS / 60_000;
    move(name.charAt(0) - 'X', name.endsWith("-") ? -way : way, rapid);
  }

  private void move(int axis, double by, boolean fast) {
    operator.give(
        machine -> {
          machine.jog(axis, by, fast);
          return "";
        });
  }
}
