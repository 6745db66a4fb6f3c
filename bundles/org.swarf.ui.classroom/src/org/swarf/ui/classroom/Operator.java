package org.swarf.ui.classroom;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.swarf.classroom.manual.Halt;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.text.Phrase;

/**
 * Works a machine in the background, one order after another. A halt drops the orders that wait.
 */
final class Operator {
  /** Something to do on the machine. It gives what is to be said about it. */
  interface Order {
    String on(ManualMachine machine) throws Halt;
  }

  /** The state after an order, with its message. */
  record Report(ManualMachine.Status status, String message, boolean halted) {}

  private final Display display = Display.getCurrent();
  private final Queue<Order> waiting = new ArrayDeque<>();
  private final ManualMachine machine;
  private final Consumer<Report> receiver;
  private boolean busy;

  /** The receiver is called on the UI thread. */
  Operator(ManualMachine machine, Consumer<Report> receiver) {
    this.machine = machine;
    this.receiver = receiver;
  }

  boolean isIdle() {
    return !busy;
  }

  void give(Order order) {
    waiting.add(order);
    if (!busy) {
      next();
    }
  }

  private void next() {
    List<Order> orders = List.copyOf(waiting);
    waiting.clear();
    busy = !orders.isEmpty();
    if (busy) {
      Job job =
          Job.create(
              Phrase.of("Moving the machine"),
              monitor -> {
                Report report = obey(orders);
                if (!display.isDisposed()) {
                  display.asyncExec(
                      () -> {
                        if (report.halted()) {
                          waiting.clear();
                        }
                        next();
                        receiver.accept(report);
                      });
                }
              });
      job.setSystem(true);
      job.schedule();
    }
  }

  private Report obey(List<Order> orders) {
    String message = "";
    try {
      for (Order order : orders) {
        message = order.on(machine);
      }
      return new Report(machine.status(), message, false);
    } catch (Halt e) {
      return new Report(machine.status(), e.getMessage(), true);
    } catch (RuntimeException e) {
      ILog.of(Operator.class).error("The machine could not be moved", e);
      return new Report(
          machine.status(), Phrase.of("The simulation of this move failed: {0}", e), true);
    }
  }
}
