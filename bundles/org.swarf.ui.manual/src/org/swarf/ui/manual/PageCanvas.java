package org.swarf.ui.manual;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.swarf.manual.Block;
import org.swarf.manual.Manual;
import org.swarf.manual.Page;
import org.swarf.manual.Passage.Span;
import org.swarf.manual.Search;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;
import org.swarf.ui.manual.Sheet.Piece;

/**
 * Shows one page. The mouse selects text and follows links; the left and right arrows go from link
 * to link, and Enter follows one.
 */
public final class PageCanvas extends Canvas {
  private static final int LINE = 24;

  /** Longer lines are hard to read. The screenshots fit at their own size. */
  private static final int WIDEST = 1414;

  /** A place between two characters of the sheet. */
  private record Spot(int piece, int offset) {
    static final Spot START = new Spot(0, 0);

    boolean isBefore(Spot other) {
      return piece < other.piece || piece == other.piece && offset < other.offset;
    }
  }

  private record Link(int piece, Span span) {
    Spot start() {
      return new Spot(piece, span.start());
    }
  }

  private final Manual manual;
  private final Consumer<String> follower;
  private final ResourceManager resources = JFaceResources.managerFor(this);
  private final Map<String, Image> images = new HashMap<>();
  private Page page = new Page("", List.of());
  private Search search = new Search("");
  private Sheet sheet;
  private int laidOutFor;
  private int largerBy;
  private int top;
  private Spot anchor = Spot.START;
  private Spot caret = Spot.START;

  PageCanvas(Composite parent, Manual manual, Consumer<String> follower) {
    super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.manual = manual;
    this.follower = follower;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> resized());
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      addListener(type, this::mouse);
    }
    getVerticalBar().addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = textBetween(Spot.START, end())));
    Theme.follow(this, this::layOut);
    addDisposeListener(
        event -> {
          sheet.dispose();
          images.values().forEach(Image::dispose);
        });
  }

  /** Shows a section, from where the search first finds something in it. */
  void show(Page shown, String section, Search lit) {
    page = shown;
    search = lit;
    anchor = Spot.START;
    caret = Spot.START;
    layOut();
    int start = sheet.topOf(section);
    scrollTo(start);
    sheet.pieces().stream()
        .filter(piece -> piece.box().y >= start && !lit.in(piece.passage().text()).isEmpty())
        .findFirst()
        .ifPresent(this::reveal);
  }

  /** The text of the first passage that shows. */
  public String firstShown() {
    return sheet.pieces().stream()
        .filter(piece -> piece.box().y >= top)
        .findFirst()
        .map(piece -> piece.passage().text())
        .orElse("");
  }

  public String selection() {
    return textBetween(first(), last());
  }

  /** Where the first link with a target begins, scrolled into view. */
  public Rectangle revealLink(String target) {
    Link link =
        links().stream()
            .filter(one -> one.span().target().equals(target))
            .findFirst()
            .orElseThrow();
    Piece piece = sheet.pieces().get(link.piece());
    reveal(piece);
    Rectangle box = piece.layout().getBounds(link.span().start(), link.span().start());
    return new Rectangle(piece.box().x + box.x, piece.box().y + box.y - top, box.width, box.height);
  }

  /** How far the page is scrolled, as a share of its height. */
  double scrolled() {
    return (double) top / sheet.height();
  }

  void scrollToShare(double share) {
    scrollTo((int) Math.round(share * sheet.height()));
  }

  void enlarge(int points) {
    largerBy = Math.max(-2, Math.min(16, largerBy + points));
    layOut();
  }

  private void resized() {
    if (Math.min(WIDEST, getClientArea().width) != laidOutFor) {
      layOut();
    }
    scrollTo(top);
  }

  private void layOut() {
    double share = sheet == null ? 0 : scrolled();
    if (sheet != null) {
      sheet.dispose();
    }
    laidOutFor = Math.min(WIDEST, getClientArea().width);
    sheet =
        new Sheet(page, laidOutFor, new Lettering(this, resources, largerBy, search), this::image);
    scrollToShare(share);
  }

  private Image image(Block.Picture picture) {
    return images.computeIfAbsent(
        picture.path(),
        path -> {
          try {
            return new Image(getDisplay(), new ByteArrayInputStream(manual.picture(picture)));
          } catch (IOException | SWTException e) {
            ILog.of(PageCanvas.class).error("The manual's picture " + path + " is unreadable", e);
            return null;
          }
        });
  }

  private void scrollTo(int y) {
    int height = Math.max(1, getClientArea().height);
    top = Math.max(0, Math.min(y, sheet.height() - height));
    getVerticalBar()
        .setValues(top, 0, Math.max(height, sheet.height()), height, LINE, height - LINE);
    redraw();
  }

  private void reveal(Piece piece) {
    int height = getClientArea().height;
    if (piece.box().y < top || piece.box().y + piece.box().height > top + height) {
      scrollTo(piece.box().y - height / 4);
    }
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(area);
    Rectangle shown = new Rectangle(0, top, area.width, area.height);
    sheet.paintGround(gc, shown);
    for (int i = 0; i < sheet.pieces().size(); i++) {
      Piece piece = sheet.pieces().get(i);
      if (piece.box().intersects(shown)) {
        int from = offsetIn(i, first());
        int to = offsetIn(i, last());
        gc.setForeground(Ink.TEXT.color());
        piece
            .layout()
            .draw(
                gc,
                piece.box().x,
                piece.box().y - top,
                from < to ? from : -1,
                from < to ? to - 1 : -1,
                Ink.PAPER.color(),
                Ink.FEED.color());
      }
    }
  }

  private Spot first() {
    return anchor.isBefore(caret) ? anchor : caret;
  }

  private Spot last() {
    return anchor.isBefore(caret) ? caret : anchor;
  }

  private Spot end() {
    return new Spot(sheet.pieces().size(), 0);
  }

  /** The offset in a piece that is nearest to a spot. */
  private int offsetIn(int piece, Spot spot) {
    return spot.piece() == piece
        ? spot.offset()
        : spot.piece() < piece ? 0 : sheet.pieces().get(piece).passage().text().length();
  }

  private String textBetween(Spot from, Spot to) {
    StringBuilder text = new StringBuilder();
    for (int i = from.piece(); i <= to.piece() && i < sheet.pieces().size(); i++) {
      Piece piece = sheet.pieces().get(i);
      text.append(i == from.piece() ? "" : piece.separator());
      text.append(piece.passage().text(), offsetIn(i, from), offsetIn(i, to));
    }
    return text.toString();
  }

  private List<Link> links() {
    return IntStream.range(0, sheet.pieces().size())
        .boxed()
        .flatMap(i -> sheet.pieces().get(i).passage().links().stream().map(s -> new Link(i, s)))
        .toList();
  }

  private void mouse(Event event) {
    int y = event.y + top;
    int index =
        IntStream.range(0, sheet.pieces().size())
            .boxed()
            .min(Comparator.comparingLong(i -> distance(sheet.pieces().get(i).box(), event.x, y)))
            .orElse(-1);
    if (index < 0 || event.button > 1) {
      return;
    }
    Piece piece = sheet.pieces().get(index);
    int[] trailing = new int[1];
    int x = event.x - piece.box().x;
    int offset = piece.layout().getOffset(x, y - piece.box().y, trailing);
    Optional<Span> link =
        piece.passage().links().stream()
            .filter(span -> span.covers(offset))
            .filter(
                span ->
                    piece
                        .layout()
                        .getBounds(span.start(), span.end() - 1)
                        .contains(x, y - piece.box().y))
            .findFirst();
    Spot spot = new Spot(index, Math.min(offset + trailing[0], piece.passage().text().length()));
    setCursor(link.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    if (event.type == SWT.MouseDown && event.count > 1 && link.isEmpty()) {
      select(new Spot(index, 0), new Spot(index, piece.passage().text().length()));
    } else if (event.type == SWT.MouseDown) {
      setFocus();
      select(spot, spot);
    } else if (event.type == SWT.MouseMove && (event.stateMask & SWT.BUTTON1) != 0) {
      select(anchor, spot);
      scrollTo(top + Math.min(0, event.y) + Math.max(0, event.y - getClientArea().height));
    } else if (event.type == SWT.MouseUp && selection().length() <= 1) {
      link.ifPresent(span -> follower.accept(span.target()));
    }
  }

  /** A piece on the pointer's level is nearer than any other. */
  private static long distance(Rectangle box, int x, int y) {
    long across = Math.max(0, Math.max(box.x - x, x - box.x - box.width));
    long down = Math.max(0, Math.max(box.y - y, y - box.y - box.height));
    return down * WIDEST + across;
  }

  private void select(Spot from, Spot to) {
    anchor = from;
    caret = to;
    redraw();
  }

  private void key(Event event) {
    int screen = getClientArea().height - LINE;
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
      select(Spot.START, end());
    } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'c' && !selection().isEmpty()) {
      Clipboard clipboard = new Clipboard(getDisplay());
      clipboard.setContents(
          new Object[] {selection().replace("\n", System.lineSeparator())},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    } else if ((event.stateMask & SWT.ALT) == 0) {
      switch (event.keyCode) {
        case SWT.ARROW_UP -> scrollTo(top - 2 * LINE);
        case SWT.ARROW_DOWN -> scrollTo(top + 2 * LINE);
        case SWT.PAGE_UP -> scrollTo(top - screen);
        case SWT.PAGE_DOWN, SWT.SPACE -> scrollTo(top + screen);
        case SWT.HOME -> scrollTo(0);
        case SWT.END -> scrollTo(sheet.height());
        case SWT.ARROW_LEFT ->
            links().stream()
                .filter(link -> link.start().isBefore(first()))
                .reduce((earlier, later) -> later)
                .ifPresent(this::selectLink);
        case SWT.ARROW_RIGHT ->
            links().stream()
                .filter(link -> !link.start().isBefore(last()))
                .filter(link -> sheet.pieces().get(link.piece()).box().y >= top)
                .findFirst()
                .ifPresent(this::selectLink);
        case SWT.CR, SWT.KEYPAD_CR ->
            links().stream()
                .filter(link -> link.start().equals(first()))
                .findFirst()
                .ifPresent(link -> follower.accept(link.span().target()));
        default -> {
          // The window has further keys.
        }
      }
    }
  }

  private void selectLink(Link link) {
    select(link.start(), new Spot(link.piece(), link.span().end()));
    reveal(sheet.pieces().get(link.piece()));
  }
}
