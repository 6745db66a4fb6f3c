package org.swarf.ui.manual;

import java.util.List;
import java.util.TreeSet;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.swarf.manual.Passage;
import org.swarf.manual.Passage.Mark;
import org.swarf.manual.Passage.Span;
import org.swarf.manual.Search;
import org.swarf.ui.Ink;

/** Sets passages in the fonts and colours of the theme, with the words of a search lit. */
final class Lettering {
  /** The kinds of text, by their size against the system's font. */
  enum Face {
    TITLE(1.8, SWT.BOLD),
    SECTION(1.3, SWT.BOLD),
    BOLD(1, SWT.BOLD),
    BODY(1, SWT.NORMAL),
    CAPTION(0.9, SWT.ITALIC),
    CODE(0.9, SWT.NORMAL);

    private final double scale;
    private final int style;

    Face(double scale, int style) {
      this.scale = scale;
      this.style = style;
    }

    static Face ofHeading(int level) {
      return level == 1 ? TITLE : level == 2 ? SECTION : BOLD;
    }
  }

  private final ResourceManager resources;
  private final Font system;
  private final Font[][] fonts = new Font[Face.values().length][2 * (SWT.BOLD | SWT.ITALIC) + 2];
  private final int points;
  private final Search search;

  Lettering(Control owner, ResourceManager resources, int largerBy, Search search) {
    this.resources = resources;
    this.search = search;
    system = owner.getDisplay().getSystemFont();
    points = system.getFontData()[0].getHeight() + largerBy;
  }

  private Font font(Face face, int style, boolean fixed) {
    Font[] known = fonts[face.ordinal()];
    int index = 2 * style + (fixed ? 1 : 0);
    if (known[index] == null) {
      known[index] =
          resources.create(
              FontDescriptor.createFrom(fixed ? JFaceResources.getTextFont() : system)
                  .setHeight((int) Math.round(points * face.scale))
                  .setStyle(face.style | style));
    }
    return known[index];
  }

  /** The caller disposes of the layout. */
  TextLayout set(Passage passage, Face face) {
    TextLayout layout = new TextLayout(system.getDevice());
    layout.setFont(font(face, SWT.NORMAL, face == Face.CODE));
    layout.setText(passage.text());
    layout.setSpacing(face == Face.CODE ? 1 : 3);
    List<Span> found = search.in(passage.text());
    TreeSet<Integer> cuts = new TreeSet<>();
    for (List<Span> spans : List.of(passage.spans(), found)) {
      spans.forEach(span -> cuts.addAll(List.of(span.start(), span.end())));
    }
    for (int start : cuts.isEmpty() ? cuts : cuts.headSet(cuts.last())) {
      List<Mark> marks =
          passage.spans().stream().filter(span -> span.covers(start)).map(Span::mark).toList();
      int weight =
          (marks.contains(Mark.BOLD) ? SWT.BOLD : 0)
              | (marks.contains(Mark.ITALIC) ? SWT.ITALIC : 0);
      TextStyle style = new TextStyle();
      style.font = font(face, weight, face == Face.CODE || marks.contains(Mark.CODE));
      if (marks.contains(Mark.LINK)) {
        style.foreground = Ink.COMMAND.color();
        style.underline = true;
      } else if (marks.contains(Mark.CODE)) {
        style.foreground = Ink.ADDRESS.color();
      }
      if (found.stream().anyMatch(span -> span.covers(start))) {
        style.foreground = Ink.TEXT.color(false);
        style.background = Ink.WARNING.color(true);
      }
      layout.setStyle(style, start, cuts.higher(start) - 1);
    }
    return layout;
  }
}
