package org.swarf.ui.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.swarf.dialog.Cap;
import org.swarf.dialog.Key;
import org.swarf.dialog.Screen;
import org.swarf.text.Phrase;
import org.swarf.ui.ProgramView;

/**
 * The control's panel: the prompt, the function keys or a form, the number pad and the soft keys.
 */
public final class DialogView extends ProgramView implements Conversation.Watcher {
  private static final int PAD_PIXELS = 270;
  private static final int SOFT_KEY_PIXELS = 58;
  private static final int PAGING_PIXELS = 34;

  private Conversation watched;
  private Screen shown;
  private KeyStrip strip;
  private PromptLine prompt;
  private Rows rows;
  private Keys functions;
  private Keys pad;
  private Keys softKeys;
  private Keys paging;
  private boolean backToText;

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    strip = new KeyStrip(parent);
    prompt = new PromptLine(parent, this::press);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(prompt);
    Composite middle = row(parent, 3, true);
    rows = new Rows(middle, this::click);
    functions = new Keys(middle, false, this::click);
    pad = new Keys(middle, false, this::click);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(rows);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(functions);

    Composite bottom = row(parent, 2, false);
    softKeys = new Keys(bottom, true, this::click);
    paging = new Keys(bottom, false, this::click);
    Presenter.follow(
        parent,
        () -> {
          GridDataFactory.fillDefaults().hint(Presenter.scaled(PAD_PIXELS), 100).applyTo(pad);
          GridDataFactory.fillDefaults()
              .grab(true, false)
              .hint(100, SOFT_KEY_PIXELS + (Presenter.isOn() ? 8 : 0))
              .applyTo(softKeys);
          GridDataFactory.fillDefaults().hint(PAGING_PIXELS, SOFT_KEY_PIXELS).applyTo(paging);
          parent.layout(true, true);
        });
    for (ActionFactory shared : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      IAction action = ofEditor(shared.getId());
      action.setActionDefinitionId(shared.getCommandId());
      getViewSite().getActionBars().setGlobalActionHandler(shared.getId(), action);
    }
    parent.addDisposeListener(
        event -> {
          watch(null);
          if (!PlatformUI.getWorkbench().isClosing()) {
            Conversation.leaveAll();
          }
        });
  }

  private void watch(Conversation now) {
    if (watched != now) {
      Optional.ofNullable(watched).ifPresent(old -> old.unwatch(this));
      watched = now;
      Optional.ofNullable(now).ifPresent(open -> open.watch(this));
    }
  }

  /** Shows each key as it is pressed, also outside presenter mode. */
  public void showKeys(boolean always) {
    if (!strip.isDisposed()) {
      strip.keepShown(always);
    }
  }

  @Override
  public void pressing(Key key) {
    Screen before = watched.screen();
    strip.add(before.labelOf(key));
    Key lit = before.capOf(key).map(Cap::key).orElse(null);
    List.of(functions, pad, softKeys, paging)
        .forEach(keys -> keys.light(strip.getVisible() ? lit : null));
  }

  @Override
  public void pressed(Key key) {
    show(watched.screen(), "");
    // The key that was pressed may have given way to another in its place.
    if (!shown.capOf(key).map(Cap::label).equals(Optional.of(strip.last()))) {
      List.of(functions, softKeys).forEach(keys -> keys.light(null));
    }
  }

  private static Composite row(Composite parent, int columns, boolean grows) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, grows).applyTo(row);
    return row;
  }

  private IAction ofEditor(String action) {
    return new Action() {
      @Override
      public void run() {
        if (conversation().filter(open -> !open.isAtRest()).isPresent()) {
          conversation().orElseThrow().leave();
        } else if (getSite().getPage().getActiveEditor() instanceof ITextEditor editor) {
          editor.getAction(action).run();
        }
        analysed();
      }
    };
  }

  private Optional<Conversation> conversation() {
    return program()
        .filter(open -> !open.isClosed() && open.source().isText())
        .map(Conversation::of);
  }

  /** A form that was opened from the text gives the keyboard back when it closes. */
  void openForm(boolean fromText) {
    press(Key.FORM);
    backToText = fromText && conversation().filter(open -> !open.isAtRest()).isPresent();
  }

  private void click(Key key) {
    prompt.setFocus();
    press(key);
  }

  private void press(Key key) {
    conversation()
        .ifPresent(
            open -> {
              boolean leaving = backToText || open.isAtRest() && key.equals(Key.BACK);
              open.press(key);
              if (leaving && open.isAtRest()) {
                backToText = false;
                getSite().getPage().activate(getSite().getPage().getActiveEditor());
              }
            });
  }

  @Override
  public void analysed() {
    if (prompt.isDisposed()) {
      return;
    }
    Optional<Conversation> open = conversation();
    watch(open.orElse(null));
    if (open.isEmpty()) {
      Screen.Prompt idle =
          new Screen.Prompt(
              "", Phrase.of("Open a program to use its control's dialogs."), Optional.empty(), "");
      show(new Screen(idle, "", List.of(), 0, 1, List.of(), List.of(), Optional.empty()), "");
    } else {
      open.get().follow();
      show(open.get().screen(), open.get().notice());
    }
  }

  private void show(Screen screen, String notice) {
    shown = screen;
    prompt.show(screen.prompt(), notice.isEmpty() ? screen.complaint() : notice);
    functions.lay(screen.keys());
    pad.lay(screen.numberPad());
    softKeys.lay(List.of(screen.softKeys()));
    String page = Phrase.of("Page {0} of {1}", screen.page() + 1, screen.pages());
    paging.lay(
        screen.pages() < 2
            ? List.of()
            : List.of(
                List.of(new Cap(Key.PREVIOUS_PAGE, "\u25c2", "", page, false)),
                List.of(new Cap(Key.NEXT_PAGE, "\u25b8", "", page, false))));
    include(rows, screen.table().isPresent());
    include(functions, screen.table().isEmpty() || !screen.keys().isEmpty());
    ((GridLayout) rows.getParent().getLayout()).numColumns =
        rows.getVisible() && functions.getVisible() ? 3 : 2;
    rows.getParent().layout();
    screen.table().ifPresent(rows::show);
  }

  private static void include(Canvas part, boolean shown) {
    part.setVisible(shown);
    ((GridData) part.getLayoutData()).exclude = !shown;
  }

  @Override
  public void setFocus() {
    prompt.setFocus();
  }
}
