package org.swarf.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.geometry.Decimals;
import org.swarf.model.TextFile;

/** What the file list shows of a file or folder. */
public record FileFacts(Path path, boolean folder, long size, Instant changed, boolean locked) {
  private static final int HEAD_BYTES = 2048;
  private static final int HEAD_LINES = 6;
  private static final Pattern NAMED =
      Pattern.compile(
          "(?im)^\\h*+name\\h*+=([^#\\r\\n]++)|<\\w++:\\w++\\s[^>]*?\\bdescription=\"([^\"]++)\"");
  private static final Pattern REMARK =
      Pattern.compile("(?i)[\\h/]*+(?:N?\\d++\\h*+)?(?:;(.*)|\\*\\h*+-(.*)|\\[([^]]*+)].*)");

  /** A link that leads nowhere, or a file that has just gone, has no size. */
  public static FileFacts of(Path path) {
    try {
      BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
      return new FileFacts(
          path,
          facts.isDirectory(),
          facts.size(),
          facts.lastModifiedTime().toInstant(),
          FileWork.isProtected(path));
    } catch (IOException e) {
      return new FileFacts(path, false, 0, Instant.EPOCH, false);
    }
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public String icon() {
    String name = name().toLowerCase(Locale.ROOT);
    if (folder || locked) {
      return folder ? "folder" : "lock";
    }
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "h", "i" -> "mill";
      case "nc", "ncs", "cyc" -> "lathe";
      case "icp", "dxf" -> "contour";
      case "t", "tch", "pr", "d", "pnt", "p", "cdt", "tab", "csv" -> "table";
      case "machine" -> "machine";
      default -> "file";
    };
  }

  public String sizeText() {
    return folder
        ? ""
        : size < 1000
            ? size + " B"
            : size < 1_000_000
                ? Decimals.of(size / 1e3, 1) + " kB"
                : Decimals.of(size / 1e6, 1) + " MB";
  }

  public String dateText() {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
        .format(changed.atZone(ZoneId.systemDefault()));
  }

  /** Reads the first comment of a program, or the name that another file gives itself. */
  public String description() {
    if (!Files.isRegularFile(path)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      int end = bytes.length;
      // Half a character at the end would make UTF-8 pass for a code page.
      while (bytes.length == HEAD_BYTES && end > 1 && bytes[end - 1] < 0) {
        end -= 2;
      }
      return describe(TextFile.decode(Arrays.copyOf(bytes, end)).text())
          .replaceAll("\\p{Cc}", " ")
          .strip();
    } catch (IOException e) {
      return "";
    }
  }

  private String describe(String head) {
    Matcher named = NAMED.matcher(head);
    if ((head.startsWith("<?xml") || name().toLowerCase(Locale.ROOT).endsWith(".machine"))
        && named.find()) {
      return named.group(1) != null ? named.group(1) : unescaped(named.group(2));
    }
    return head.lines()
        .filter(line -> !line.isBlank())
        .limit(HEAD_LINES)
        .map(REMARK::matcher)
        .filter(Matcher::matches)
        .flatMap(remark -> Stream.of(remark.group(1), remark.group(2), remark.group(3)))
        .filter(
            text ->
                text != null && !text.equals("END") && text.chars().anyMatch(Character::isLetter))
        .findFirst()
        .map(text -> text.replaceAll("^[-*=\\h]++|[-*=~\\h]++$", ""))
        .orElse("");
  }

  private static String unescaped(String xml) {
    return xml.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
