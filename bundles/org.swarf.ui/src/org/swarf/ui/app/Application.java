package org.swarf.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.swarf.ui.guard.Handover;
import org.swarf.ui.guard.Keeper;

/** Opens the files and folders of the command line, in the window that runs or in a new one. */
public final class Application implements IApplication {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  @Override
  public Object start(IApplicationContext context) throws IOException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> paths =
        Stream.of(arguments)
            .dropWhile(argument -> !argument.equals("-open"))
            .skip(1)
            .map(Path::of)
            .toList();
    try (Handover handover = Handover.ofUser()) {
      if (!handover.offer(paths, PATIENCE)) {
        run(new Advisor(paths, handover::listen));
      }
    }
    return EXIT_OK;
  }

  /** Runs the window on this thread until it is closed. */
  public static void run(List<Path> paths) {
    run(new Advisor(paths, receiver -> {}));
  }

  private static void run(Advisor advisor) {
    Display.setAppName("Swarf");
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(display, advisor);
    } finally {
      display.dispose();
      Keeper.finish();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
