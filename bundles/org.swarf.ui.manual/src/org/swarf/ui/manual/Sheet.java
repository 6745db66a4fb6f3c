package org.swarf.ui.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.swarf.manual.Block;
import org.swarf.manual.Page;
import org.swarf.manual.Passage;
import org.swarf.ui.Ink;

/** A page laid out for one width: where each text, picture and rule lies. */
final class Sheet {
  private static final int MARGIN = 24;
  private static final int INDENT = 28;
  private static final int GAP = 10;
  private static final int PADDING = 8;

  /** A passage in its place. What is copied has the separator before it. */
  record Piece(Passage passage, TextLayout layout, Rectangle box, String separator) {}

  private record Fill(Rectangle box, Ink ink) {}

  private record Figure(Rectangle box, Image image) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Fill> fills = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private final Lettering lettering;
  private final int right;
  private int y = MARGIN / 2;

  /** The pictures stay their giver's, who gives null for one that cannot be read. */
  Sheet(Page page, int width, Lettering lettering, Function<Block.Picture, Image> pictures) {
    this.lettering = lettering;
    right = Math.max(10 * INDENT, width - MARGIN);
    for (Block block : page.blocks()) {
      if (block instanceof Block.Heading heading) {
        heading(heading);
      } else if (block instanceof Block.Paragraph paragraph) {
        paragraph(paragraph);
      } else if (block instanceof Block.Code code) {
        code(code);
      } else if (block instanceof Block.Table table) {
        table(table);
      } else if (block instanceof Block.Picture picture) {
        picture(picture, pictures.apply(picture));
      }
    }
  }

  List<Piece> pieces() {
    return pieces;
  }

  int height() {
    return y + MARGIN;
  }

  int topOf(String anchor) {
    return anchors.getOrDefault(anchor, 0);
  }

  private static int left(int depth) {
    return MARGIN + depth * INDENT;
  }

  /** Returns the height that it takes. */
  private int put(Passage passage, TextLayout layout, int x, int top, int width, String before) {
    layout.setWidth(Math.max(1, width));
    int height = layout.getBounds().height;
    pieces.add(new Piece(passage, layout, new Rectangle(x, top, width, height), before));
    return height;
  }

  private int line(Passage passage, Lettering.Face face, int x, String before) {
    return put(passage, lettering.set(passage, face), x, y, right - x, before);
  }

  private void heading(Block.Heading heading) {
    y += pieces.isEmpty() ? 0 : GAP;
    anchors.put(heading.anchor(), pieces.isEmpty() ? 0 : y - GAP);
    y += line(heading.title(), Lettering.Face.ofHeading(heading.level()), MARGIN, "\n") + GAP;
  }

  private void paragraph(Block.Paragraph paragraph) {
    int x = left(paragraph.depth());
    boolean marked = !paragraph.marker().isEmpty();
    if (marked) {
      Passage marker = Passage.plain(paragraph.marker());
      TextLayout layout = lettering.set(marker, Lettering.Face.BODY);
      int width = layout.getBounds().width + PADDING;
      put(marker, layout, x - width, y, width, "\n");
    }
    y += line(paragraph.body(), Lettering.Face.BODY, x, marked ? " " : "\n");
    y += paragraph.depth() > 0 ? GAP * 2 / 3 : GAP;
  }

  private void code(Block.Code code) {
    int x = left(code.depth());
    Passage lines = Passage.plain(code.lines());
    TextLayout layout = lettering.set(lines, Lettering.Face.CODE);
    int height = put(lines, layout, x + PADDING, y + PADDING, right - x - 2 * PADDING, "\n");
    fills.add(new Fill(new Rectangle(x, y, right - x, height + 2 * PADDING), Ink.CURRENT_LINE));
    y += height + 2 * PADDING + GAP;
  }

  private void picture(Block.Picture picture, Image image) {
    int x = left(picture.depth());
    if (image != null) {
      Rectangle size = image.getBounds();
      int width = Math.min(size.width, right - x);
      Rectangle box = new Rectangle(x, y, width, size.height * width / size.width);
      fills.add(new Fill(new Rectangle(x - 1, y - 1, width + 2, box.height + 2), Ink.AXIS));
      figures.add(new Figure(box, image));
      y += box.height + GAP / 2;
    }
    y += line(Passage.plain(picture.caption()), Lettering.Face.CAPTION, x, "\n") + GAP;
  }

  private void table(Block.Table table) {
    List<List<Passage>> rows = table.rows();
    TextLayout[][] cells = new TextLayout[rows.size()][rows.get(0).size()];
    int[] wanted = new int[cells[0].length];
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < wanted.length; column++) {
        TextLayout cell =
            lettering.set(
                rows.get(row).get(column), row == 0 ? Lettering.Face.BOLD : Lettering.Face.BODY);
        cells[row][column] = cell;
        wanted[column] = Math.max(wanted[column], cell.getBounds().width + 2 * PADDING + 2);
      }
    }
    int left = left(table.depth());
    int[] widths = share(wanted, right - left);
    int whole = IntStream.of(widths).sum();
    for (int row = 0; row < cells.length; row++) {
      int height = 0;
      for (int column = 0, x = left; column < widths.length; x += widths[column++]) {
        int own =
            put(
                rows.get(row).get(column),
                cells[row][column],
                x + PADDING,
                y + PADDING / 2,
                widths[column] - 2 * PADDING,
                column == 0 ? "\n" : "\t");
        height = Math.max(height, own + PADDING);
      }
      if (row == 0) {
        fills.add(new Fill(new Rectangle(left, y, whole, height), Ink.CURRENT_LINE));
      }
      y += height + 1;
      fills.add(new Fill(new Rectangle(left, y - 1, whole, 1), Ink.BLANK));
    }
    y += GAP + GAP / 2;
  }

  /**
   * Shares a width among columns by the roots of what they want, so that long texts get more room
   * and short ones are not crushed. No column gets more than it wants.
   */
  private static int[] share(int[] wanted, int room) {
    int[] widths = new int[wanted.length];
    double weights = IntStream.of(wanted).mapToDouble(Math::sqrt).sum();
    int left = room;
    for (int column :
        IntStream.range(0, wanted.length)
            .boxed()
            .sorted((a, b) -> wanted[a] - wanted[b])
            .toList()) {
      double weight = Math.sqrt(wanted[column]);
      widths[column] = Math.min(wanted[column], (int) (left * weight / weights));
      left -= widths[column];
      weights -= weight;
    }
    return widths;
  }

  /** Paints all but the text, for the part of the sheet that shows. */
  void paintGround(GC gc, Rectangle shown) {
    for (Fill fill : fills) {
      Rectangle box = fill.box();
      if (box.intersects(shown)) {
        gc.setBackground(fill.ink().color());
        gc.fillRectangle(box.x, box.y - shown.y, box.width, box.height);
      }
    }
    gc.setInterpolation(SWT.HIGH);
    for (Figure figure : figures) {
      Rectangle box = figure.box();
      Rectangle size = figure.image().getBounds();
      if (box.intersects(shown)) {
        gc.drawImage(
            figure.image(),
            0,
            0,
            size.width,
            size.height,
            box.x,
            box.y - shown.y,
            box.width,
            box.height);
      }
    }
  }

  void dispose() {
    pieces.forEach(piece -> piece.layout().dispose());
  }
}
