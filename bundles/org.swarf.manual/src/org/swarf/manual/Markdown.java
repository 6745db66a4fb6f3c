package org.swarf.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.swarf.manual.Passage.Mark;
import org.swarf.manual.Passage.Span;

/** Flattens a Markdown document into blocks. HTML is shown as it is written, except comments. */
final class Markdown {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  /** The bullet or number that waits for its item's first paragraph. */
  private String marker = "";

  private Markdown() {}

  static List<Block> blocksOf(String markdown) {
    Markdown reader = new Markdown();
    reader.add(PARSER.parse(markdown), 0);
    return List.copyOf(reader.blocks);
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  private void add(Node node, int depth) {
    if (node instanceof Heading heading) {
      Passage title = passage(heading);
      blocks.add(new Block.Heading(heading.getLevel(), title, anchor(title.text())));
    } else if (node instanceof Paragraph) {
      paragraph(node, depth);
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new Block.Code(depth, code.getLiteral().stripTrailing()));
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new Block.Code(depth, code.getLiteral().stripTrailing()));
    } else if (node instanceof HtmlBlock html && !html.getLiteral().startsWith("<!--")) {
      blocks.add(new Block.Code(depth, html.getLiteral().stripTrailing()));
    } else if (node instanceof TableBlock) {
      blocks.add(
          new Block.Table(
              depth,
              children(node)
                  .flatMap(Markdown::children)
                  .map(row -> children(row).map(Markdown::passage).toList())
                  .toList()));
    } else if (node instanceof BulletList || node instanceof OrderedList) {
      int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
      for (Node item : children(node).toList()) {
        marker = node instanceof OrderedList ? number++ + "." : "•";
        add(item, depth + 1);
        marker = "";
      }
    } else {
      children(node).forEach(child -> add(child, depth));
    }
  }

  /** Pictures go below the text that they stand in. */
  private void paragraph(Node node, int depth) {
    Passage body = passage(node);
    if (!body.text().isBlank()) {
      blocks.add(new Block.Paragraph(depth, marker, body));
      marker = "";
    }
    pictures(node, depth);
  }

  private void pictures(Node node, int depth) {
    if (node instanceof Image image) {
      blocks.add(new Block.Picture(depth, image.getDestination(), passage(image).text()));
    } else {
      children(node).forEach(child -> pictures(child, depth));
    }
  }

  /** By the rule of the sites that show Markdown, so that a link works there and here. */
  private String anchor(String title) {
    String name =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
    int before = anchors.merge(name, 1, Integer::sum) - 1;
    return before == 0 ? name : name + "-" + before;
  }

  private static Passage passage(Node parent) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    children(parent).forEach(child -> inline(child, text, spans));
    return new Passage(text.toString(), List.copyOf(spans));
  }

  private static void inline(Node node, StringBuilder text, List<Span> spans) {
    int start = text.length();
    if (node instanceof Text plain) {
      text.append(plain.getLiteral());
    } else if (node instanceof HtmlInline html) {
      text.append(html.getLiteral());
    } else if (node instanceof Code code) {
      text.append(code.getLiteral());
      spans.add(new Span(start, text.length(), Mark.CODE, ""));
    } else if (node instanceof SoftLineBreak) {
      text.append(' ');
    } else if (node instanceof HardLineBreak) {
      text.append('\n');
    } else if (!(node instanceof Image)) {
      children(node).forEach(child -> inline(child, text, spans));
    }
    if (node instanceof Link link) {
      spans.add(new Span(start, text.length(), Mark.LINK, link.getDestination()));
    } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
      spans.add(
          new Span(start, text.length(), node instanceof Emphasis ? Mark.ITALIC : Mark.BOLD, ""));
    }
  }
}
