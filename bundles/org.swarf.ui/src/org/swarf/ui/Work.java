package org.swarf.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.swarf.geometry.GeometryException;
import org.swarf.text.Phrase;

/** Runs a computation off the UI thread and waits for it, with progress if it takes long. */
public final class Work {
  private static final int PATIENCE_MILLISECONDS = 200;

  /** Not the common pool: on two cores that has one thread, and a save must not queue for it. */
  private static final Executor THREADS = Executors.newCachedThreadPool(Work::daemon);

  private Work() {}

  /** A thread that does not keep the process alive. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Work");
    thread.setDaemon(true);
    return thread;
  }

  /** Empty if it was cancelled, or if it failed and the user has been told why. */
  public static <T> Optional<T> get(String title, Callable<T> task) {
    FutureTask<T> result = new FutureTask<>(task);
    THREADS.execute(result);
    try {
      if (!isDone(result)) {
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(
                monitor -> {
                  monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                  while (!isDone(result)) {
                    if (monitor.isCanceled()) {
                      throw new InterruptedException();
                    }
                  }
                });
      }
      return Optional.of(result.get());
    } catch (InterruptedException e) {
      result.cancel(true);
    } catch (java.util.concurrent.ExecutionException | InvocationTargetException e) {
      boolean expected =
          e.getCause() instanceof IOException || e.getCause() instanceof GeometryException;
      if (!expected) {
        ILog.of(Work.class).error(Phrase.of("{0} failed", title), e);
      }
      Opener.complain(
          PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
          expected
              ? e.getCause().getMessage()
              : Phrase.of("{0} failed, and nothing was changed: {1}", title, e.getCause()));
    }
    return Optional.empty();
  }

  private static boolean isDone(FutureTask<?> task) throws InterruptedException {
    try {
      task.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (java.util.concurrent.ExecutionException | TimeoutException e) {
      return task.isDone();
    }
  }
}
