package org.swarf.contour.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.swarf.geometry.Cancellation;
import org.swarf.geometry.Vec2;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/** The parts of a DXF file that hold geometry. The exceptions' messages say what is wrong. */
final class Sections {
  /** A block definition. */
  record Definition(Vec2 base, List<Entity> entities) {}

  /**
   * Gives the lines in pairs. A value may be empty and a code may not, so an empty line after the
   * first code shows that a transfer has doubled every line end.
   */
  private static final class Lines {
    private static final int LONGEST_PREFACE = 200;

    private final Iterator<String> rest;
    private int read;
    private int gap = -1;
    String code;
    String value;
    int line;

    Lines(String text) {
      rest = text.lines().iterator();
    }

    private String next() {
      read++;
      return rest.hasNext() ? rest.next().strip() : null;
    }

    boolean advance() {
      do {
        code = next();
      } while (code != null && code.isEmpty());
      // Before the first record, anything but its code is a comment or a title.
      while (gap < 0 && code != null && !code.equals("0") && read < LONGEST_PREFACE) {
        code = next();
      }
      line = read;
      value = next();
      int passed = 0;
      for (; "".equals(value) && (gap < 0 ? code.equals("0") : passed < gap); passed++) {
        value = next();
      }
      gap = gap < 0 && "0".equals(code) ? passed : gap;
      return value != null;
    }
  }

  final List<Entity> entities = new ArrayList<>();
  final Map<String, Definition> blocks = new HashMap<>();

  /** The code of $INSUNITS; 0 if the file names no unit. */
  int unit;

  private String section = "";
  private List<Entity> target;
  private boolean ended;

  Sections(String text) throws IOException {
    if (text.startsWith("AutoCAD Binary DXF")) {
      throw new IOException(Phrase.of("it is a binary DXF file. Save it as ASCII DXF"));
    }
    if (text.substring(0, Math.min(6, text.length())).matches("AC1\\d{3}")) {
      throw new IOException(Phrase.of("it is a DWG file. Save it as ASCII DXF"));
    }
    Lines lines = new Lines(text.replace('\u001a', ' '));
    Entity entity = null;
    while (!ended && lines.advance()) {
      Cancellation.poll();
      String code = lines.code;
      String value = lines.value;
      int line = lines.line;
      if (code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
        throw new IOException(
            entity == null
                ? Phrase.of("it is no DXF file")
                : Phrase.of("line {0} should hold a group code, not {1}", line, Excerpt.of(code)));
      }
      if (Integer.parseInt(code) == 0) {
        accept(entity);
        entity =
            new Entity(value.toUpperCase(Locale.ROOT), line, new ArrayList<>(), new ArrayList<>());
        ended = entity.type().equals("EOF");
      } else if (entity != null) {
        entity.groups().add(new Entity.Group(Integer.parseInt(code), value, line + 1));
      }
    }
    accept(entity);
    if (entity == null) {
      throw new IOException(Phrase.of("it is no DXF file"));
    }
    if (!ended && !section.isEmpty()) {
      throw new IOException(
          Phrase.of(
              "it ends in the middle of its {0} section, and seems to have been cut off", section));
    }
  }

  private void accept(Entity entity) throws IOException {
    switch (entity == null ? "EOF" : entity.type()) {
      case "SECTION" -> {
        section = entity.text(2, "").toUpperCase(Locale.ROOT);
        target = section.equals("ENTITIES") ? entities : null;
        List<Entity.Group> groups = entity.groups();
        for (int i = 0; i + 1 < groups.size(); i++) {
          unit =
              groups.get(i).value().equalsIgnoreCase("$INSUNITS")
                  ? (int) groups.get(i + 1).number()
                  : unit;
        }
      }
      case "ENDSEC" -> {
        section = "";
        target = null;
      }
      case "BLOCK" -> {
        target = new ArrayList<>();
        blocks.put(
            entity.text(2, "").toUpperCase(Locale.ROOT), new Definition(entity.point(10), target));
      }
      case "ENDBLK" -> target = null;
      case "VERTEX" -> {
        if (target != null && !target.isEmpty()) {
          target.get(target.size() - 1).vertices().add(entity);
        }
      }
      case "SEQEND", "EOF" -> {}
      default -> {
        if (target != null) {
          target.add(entity);
        }
      }
    }
  }
}
