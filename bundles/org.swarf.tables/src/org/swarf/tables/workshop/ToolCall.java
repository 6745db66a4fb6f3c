package org.swarf.tables.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.geometry.Decimals;
import org.swarf.tables.LatheColumns;
import org.swarf.tables.Table;
import org.swarf.text.Phrase;

/**
 * A tool call in a program's text, and its line with S and F written in.
 *
 * @param start the offset of its line
 * @param tool the number or name as called
 * @param material that of the last WMAT before it; empty if there is none
 */
public record ToolCall(int start, String line, String tool, String material, boolean inch) {
  static final double INCH = 25.4;

  private static final String VALUE = "\\h*+(?:[-+]?(?:[\\d.,]++|Q[LR]?\\d++)|\\{[^}]*+}|\\?)";
  private static final Pattern KLARTEXT =
      Pattern.compile("(?i)^[\\h/\\d]*+TOOL\\h++CALL\\h*+(?:\"([^\"]++)\"|(\\d++(?:[.,]\\d)?))");
  private static final Pattern DIN = Pattern.compile("(?i)(?<![A-Z])T(\\d++(?:\\.\\d)?)");
  private static final Pattern MATERIAL = Pattern.compile("(?i)^[\\h\\d]*+WMAT\\h*+\"([^\"]*+)\"");
  private static final Pattern HEAD = Pattern.compile("(?i)^[\\h\\d]*+BEGIN\\h++PGM\\b");
  private static final Pattern INCHES =
      Pattern.compile(
          "(?i)^(?:[\\h\\d]*+BEGIN\\h++PGM\\b.*\\bINCH\\b|\\h*+%.*G70\\b|\\h*+#(?:MEASURE_UNITS|EINHEIT)\\h++INCH)");
  private static final Pattern REMARK = Pattern.compile(";.*|\\[[^]]*+]?|\\*\\h*+$");

  /** The call in the line at an offset, or the last one before it. */
  public static Optional<ToolCall> at(String text, int offset) {
    Matcher lines = Pattern.compile("[^\\r\\n]++").matcher(text);
    ToolCall call = null;
    String material = "";
    boolean klartext = false;
    boolean inch = false;
    while (lines.find() && lines.start() <= offset) {
      String line = lines.group();
      klartext |= HEAD.matcher(line).find();
      inch |= INCHES.matcher(line).find();
      Matcher named = MATERIAL.matcher(line);
      material = named.find() ? named.group(1).strip() : material;
      Matcher found =
          klartext
              ? KLARTEXT.matcher(line)
              : DIN.matcher(
                  code(line).replaceAll("\"[^\"]*+\"|^\\h*+[%#].*|(?i).*G(99|51)\\b.*", ""));
      if (found.find()) {
        call =
            new ToolCall(
                lines.start(),
                line,
                found.group(1) == null ? found.group(2) : found.group(1),
                material,
                inch);
      }
    }
    return Optional.ofNullable(call);
  }

  /** A line with spaces in place of its comments. */
  private static String code(String line) {
    return REMARK.matcher(line).replaceAll(remark -> " ".repeat(remark.group().length()));
  }

  /** The line of a mill's call, Klartext or ISO. In inches, a feed counts tenths. */
  public String with(CuttingAdvice.Result result) {
    String feed = Decimals.of(inch ? result.feed() / INCH * 10 : result.feed(), 3);
    String edited =
        put(line, "S" + VALUE, "S" + result.rpm(), "F[UZ]?" + VALUE + "|D[LR]2?" + VALUE);
    return put(edited, "F[UZ]?" + VALUE, "F" + feed, "D[LR]2?" + VALUE);
  }

  /**
   * The line of a lathe's call with the cutting data that the list has for the tool.
   *
   * @throws IOException if the list cannot be read, or has no such data
   */
  public String withDataOf(Path list, boolean inInches) throws IOException {
    Table tools = Table.read(list);
    int row =
        CuttingAdvice.rowOf(
            tools, tool.matches("\\d{3,4}") ? tool.substring(0, tool.length() - 2) : tool, list);
    boolean driven =
        tools.cell(row, "type").equalsIgnoreCase("milling")
            || tools.cell(row, "driven").matches(LatheColumns.YES);
    String code = driven ? "G1" : "G";
    double unit = inInches || inch ? INCH : 1;
    String edited = line;
    if (tools.number(row, "TF") > 0) {
      edited =
          put(
              edited,
              (driven ? "G19[35]" : "G9[45]") + "\\h*+F" + VALUE,
              code + "95 F" + Decimals.of(tools.number(row, "TF") / unit),
              "");
    }
    String speed = code + "9[67]\\h*+S" + VALUE;
    if (tools.number(row, "TN") > 0) {
      edited = put(edited, speed, code + "97 S" + Decimals.of(tools.number(row, "TN")), "");
    } else if (tools.number(row, "TS") > 0) {
      // In inches, a cutting speed is in feet a minute.
      edited =
          put(
              edited,
              speed,
              code
                  + "96 S"
                  + Decimals.of(tools.number(row, "TS") * (unit == 1 ? 1 : 1000 / (12 * INCH)), 1),
              "");
    } else if (!(tools.number(row, "TF") > 0)) {
      throw new IOException(
          Phrase.of("Tool {0} has no cutting data in {1}. Enter TS or TN, and TF.", tool, list));
    }
    String rotation = tools.cell(row, "MD").replaceAll("[^34]", "");
    return rotation.isEmpty()
        ? edited
        : put(edited, driven ? "M10[34]\\b" : "M0?[34]\\b", (driven ? "M10" : "M") + rotation, "");
  }

  /** Replaces words; where there are none, the new ones go before some others or at the end. */
  private static String put(String line, String old, String words, String before) {
    String code =
        code(
            Pattern.compile("\"[^\"]*+\"")
                .matcher(line)
                .replaceAll(name -> "_".repeat(name.group().length())));
    Matcher found = Pattern.compile("(?i)(?<![A-Z])(?:" + old + ")").matcher(code);
    if (found.find()) {
      return line.substring(0, found.start()) + words + line.substring(found.end());
    }
    Matcher later = Pattern.compile("(?i)\\h++(?:" + before + ")").matcher(code);
    int at = !before.isEmpty() && later.find() ? later.start() : code.stripTrailing().length();
    return line.substring(0, at) + " " + words + line.substring(at);
  }
}
