package org.swarf.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.swarf.text.Tongue;

/** One HTML page that needs no other file. Every text that goes in is escaped. */
final class Page {
  private final StringBuilder html = new StringBuilder();

  Page(String title) {
    html.append(
            "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                .formatted(Tongue.current().code()))
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src"
                + " data:; style-src 'unsafe-inline'\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width\">\n");
    element("title", title).markup("<style>\n" + style() + "</style>\n</head>\n<body>\n");
  }

  private static String style() {
    try (InputStream in = Page.class.getResourceAsStream("page.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "");
  }

  /** Markup of Swarf's own, never a user's text. */
  Page markup(String markup) {
    html.append(markup);
    return this;
  }

  /** The tag may have attributes after its name. */
  Page element(String tag, String text) {
    return markup("<" + tag + ">" + escaped(text) + "</" + tag.split(" ")[0] + ">\n");
  }

  /** A heading that begins with # is that of a column of figures. */
  Page table(List<String> headings, List<List<String>> rows) {
    IntFunction<String> kind =
        column -> headings.get(column).startsWith("#") ? " class=\"figure\"" : "";
    markup("<table>\n<thead><tr>");
    IntStream.range(0, headings.size())
        .forEach(i -> element("th" + kind.apply(i), headings.get(i).replaceFirst("^#", "")));
    markup("</tr></thead>\n");
    for (List<String> row : rows) {
      markup("<tr>");
      IntStream.range(0, row.size()).forEach(i -> element("td" + kind.apply(i), row.get(i)));
      markup("</tr>\n");
    }
    return markup("</table>\n");
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }
}
