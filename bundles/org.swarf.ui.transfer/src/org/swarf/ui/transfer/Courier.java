package org.swarf.ui.transfer;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.control.Options;
import org.swarf.text.Phrase;
import org.swarf.transfer.Consignment;
import org.swarf.transfer.Delivery;
import org.swarf.transfer.LineSettings;
import org.swarf.transfer.Parcel;
import org.swarf.transfer.Progress;
import org.swarf.transfer.SerialLine;
import org.swarf.ui.Opener;
import org.swarf.ui.Workstation;

/**
 * Carries out transfers with progress and cancelling, asks what must be asked, and logs the
 * outcome.
 */
record Courier(IWorkbenchPage page, Consumer<String> log) {
  /** A part of a transfer that runs in the background. */
  interface Leg<T> {
    T run(Progress progress) throws IOException;
  }

  private static final int STEPS = 1000;

  private Shell shell() {
    return page.getWorkbenchWindow().getShell();
  }

  /** Empty if it failed or was cancelled, which the user has been told. */
  <T> Optional<T> run(String title, Leg<T> leg) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      new ProgressMonitorDialog(shell())
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(title, STEPS);
                try {
                  result.set(leg.run(progress(monitor)));
                } catch (IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException | InterruptedException e) {
      boolean cancelled =
          e instanceof InterruptedException || e.getCause() instanceof CancellationException;
      if (cancelled) {
        log.accept(Phrase.of("Cancelled. Nothing was written."));
      } else {
        String message =
            e.getCause() instanceof IOException
                ? e.getCause().getMessage()
                : String.valueOf(e.getCause());
        log.accept(message);
        Opener.complain(page, message);
      }
    }
    return Optional.ofNullable(result.get());
  }

  private static Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      private int shown;

      @Override
      public void at(String name, long done, long total) {
        int now = total == 0 ? 0 : (int) (STEPS * done / total);
        monitor.worked(Math.max(0, now - shown));
        shown = Math.max(shown, now);
        monitor.subTask(name.isEmpty() ? "" : Progress.describe(name, done, total));
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  /** What goes is what is on the disk, so the user is first asked to save. */
  private Optional<List<Parcel>> checked(List<Path> files, boolean sevenBits) {
    if (!page.saveAllEditors(true)) {
      return Optional.empty();
    }
    return run(
            Phrase.of("Checking"),
            progress ->
                Consignment.outgoing(
                    Workstation.station(),
                    files,
                    Options.DEFAULT,
                    sevenBits,
                    progress::isCancelled))
        .filter(consignment -> ReviewDialog.accepts(shell(), consignment))
        .map(Consignment::parcels);
  }

  void send(List<Path> files, Path folder) {
    checked(files, false).ifPresent(parcels -> deliver(progress -> Delivery.plan(parcels, folder)));
  }

  void receive(List<Path> files, Path folder) {
    deliver(
        progress ->
            Delivery.plan(
                Consignment.incoming(Workstation.station(), files, Options.DEFAULT).parcels(),
                folder));
  }

  /** Whether the files have arrived. */
  boolean deliver(Leg<Delivery> plan) {
    Optional<Delivery> done =
        run(Phrase.of("Comparing"), plan)
            .filter(delivery -> ReviewDialog.accepts(shell(), delivery))
            .flatMap(
                delivery ->
                    run(
                        Phrase.of("Copying"),
                        progress -> {
                          delivery.carryOut(progress);
                          return delivery;
                        }));
    done.ifPresent(delivery -> delivery.items().forEach(item -> log.accept(item.outcome())));
    return done.isPresent();
  }

  void send(List<Path> files, LineSettings line) {
    for (Parcel parcel : checked(files, line.isSevenBits()).orElse(List.of())) {
      boolean ready =
          line.handshake() == LineSettings.Handshake.READY
              || MessageDialog.openConfirm(
                  shell(),
                  "Swarf",
                  Phrase.of(
                      "Start reading {0} on the control, and then press OK.", parcel.label()));
      Optional<String> outcome =
          !ready
              ? Optional.empty()
              : run(
                  Phrase.of("Sending {0}", parcel.label()),
                  progress -> {
                    try (SerialLine port = new SerialLine(line)) {
                      return port.send(parcel, progress);
                    }
                  });
      outcome.ifPresentOrElse(
          log,
          () -> log.accept(Phrase.of("{0} and what follows it have not arrived.", parcel.label())));
      if (outcome.isEmpty()) {
        return;
      }
    }
  }

  void receive(LineSettings line, Path folder) {
    run(
            Phrase.of("Waiting on {0}. Start the output on the control.", line.port()),
            progress -> {
              try (SerialLine port = new SerialLine(line)) {
                return port.receive(progress);
              }
            })
        .ifPresent(parcel -> deliver(progress -> Delivery.plan(List.of(parcel), folder)));
  }
}
