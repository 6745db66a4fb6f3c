package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.swarf.ui.app.Application;
import org.swarf.ui.app.ProgramPerspective;

/**
 * Runs tests on the thread of the real window, which it starts once, and fails a test that logs an
 * error. Its static methods work the window through its widgets' events.
 */
final class Window implements InvocationInterceptor {
  private static final long PATIENCE_MILLISECONDS = 40_000;

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    List<IStatus> errors = new CopyOnWriteArrayList<>();
    ILogListener log =
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            errors.add(status);
          }
        };
    Platform.addLogListener(log);
    Throwable failure =
        display(context)
            .syncCall(
                () -> {
                  try {
                    test.proceed();
                    return null;
                  } catch (Throwable thrown) {
                    return thrown;
                  } finally {
                    page().closeAllEditors(false);
                    settle();
                    page()
                        .setPerspective(
                            PlatformUI.getWorkbench()
                                .getPerspectiveRegistry()
                                .findPerspectiveWithId(ProgramPerspective.ID));
                  }
                });
    Platform.removeLogListener(log);
    if (failure != null) {
      throw failure;
    }
    assertEquals(List.of(), errors);
  }

  private static Display display(ExtensionContext context) throws InterruptedException {
    if (!PlatformUI.isWorkbenchRunning()) {
      Thread thread = new Thread(() -> Application.run(List.of()), "Window");
      thread.setDaemon(true);
      thread.start();
      context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .put(
              Window.class,
              (ExtensionContext.Store.CloseableResource)
                  () -> {
                    PlatformUI.getWorkbench()
                        .getDisplay()
                        .asyncExec(PlatformUI.getWorkbench()::close);
                    thread.join(PATIENCE_MILLISECONDS);
                  });
      while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
        assertTrue(thread.isAlive(), "The window did not start");
        Thread.sleep(50);
      }
    }
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static void settle() {
    Display display = Display.getCurrent();
    boolean busy = true;
    for (int i = 0; busy && i < 10_000; i++) {
      busy = display.readAndDispatch();
    }
  }

  static void waitUntil(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertTrue(System.currentTimeMillis() < end, "Never happened: " + what);
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
  }

  static <T> Stream<T> widgets(Control root, Class<T> type) {
    Stream<T> inner =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> widgets(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), inner) : inner;
  }

  static void type(Control widget, String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key == '\n' ? SWT.CR : key;
      event.keyCode = Character.toLowerCase(event.character);
      widget.notifyListeners(SWT.KeyDown, event);
    }
    settle();
  }

  static void press(Control widget, int keyCode) {
    Event event = new Event();
    event.keyCode = keyCode;
    widget.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  /** Opens a modal dialog, puts texts into its first fields, and presses its default button. */
  static void answer(Runnable opening, String... texts) {
    answerOnceOpen(dialog -> dialog.getDefaultButton() != null, texts);
    opening.run();
  }

  /** Answers the dialog that passes a test, as soon as it shows. */
  static void answerOnceOpen(Predicate<Shell> wanted, String... texts) {
    Display.getCurrent()
        .timerExec(
            50,
            () ->
                Stream.of(shell().getShells())
                    .filter(open -> open.isVisible() && wanted.test(open))
                    .findFirst()
                    .ifPresentOrElse(
                        dialog -> {
                          List<Text> fields = widgets(dialog, Text.class).toList();
                          IntStream.range(0, texts.length)
                              .forEach(i -> fields.get(i).setText(texts[i]));
                          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                        },
                        () -> answerOnceOpen(wanted, texts)));
  }

  /** Chooses an entry of the menu bar by the labels on the way to it. */
  static void menu(String... labels) {
    menu(shell().getMenuBar(), labels);
  }

  /** The same in any menu. */
  static void menu(Menu top, String... labels) {
    Menu menu = top;
    MenuItem item = null;
    for (String label : labels) {
      menu.notifyListeners(SWT.Show, new Event());
      item =
          Stream.of(menu.getItems())
              .filter(one -> one.getText().replace("&", "").startsWith(label))
              .findFirst()
              .orElseThrow(() -> new AssertionError("No menu entry " + label));
      menu = item.getMenu();
    }
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void mouse(Control widget, int type, double x, double y) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseUp ? SWT.BUTTON1 : 0;
    event.count = 1;
    event.x = (int) Math.round(x);
    event.y = (int) Math.round(y);
    widget.notifyListeners(type, event);
  }

  static void click(Control widget, double x, double y) {
    mouse(widget, SWT.MouseMove, x, y);
    mouse(widget, SWT.MouseDown, x, y);
    mouse(widget, SWT.MouseUp, x, y);
    settle();
  }

  /**
   * The table of the main window that has a row whose cells contain a text, with that row selected.
   */
  static Table selectRow(String text) {
    return selectRow(text, shell()::equals);
  }

  /** Takes the item with a text from the list of proposals or quick fixes that has popped up. */
  static void choose(String text) {
    selectRow(text, Predicate.not(shell()::equals))
        .notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static Table selectRow(String text, Predicate<Shell> within) {
    Table[] found = new Table[1];
    waitUntil(
        "a row with " + text,
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(within)
                .flatMap(shell -> widgets(shell, Table.class))
                .filter(Table::isVisible)
                .anyMatch(
                    table -> {
                      found[0] = table;
                      OptionalInt row =
                          IntStream.range(0, table.getItemCount())
                              .filter(
                                  i ->
                                      IntStream.range(0, 3)
                                          .anyMatch(
                                              column ->
                                                  table.getItem(i).getText(column).contains(text)))
                              .findFirst();
                      row.ifPresent(table::setSelection);
                      return row.isPresent();
                    }));
    Event event = new Event();
    event.item = found[0].getSelection()[0];
    found[0].notifyListeners(SWT.Selection, event);
    return found[0];
  }
}
