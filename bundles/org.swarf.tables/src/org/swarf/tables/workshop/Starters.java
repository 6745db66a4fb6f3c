package org.swarf.tables.workshop;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.model.TextFile;
import org.swarf.tables.Column;
import org.swarf.tables.Edits;
import org.swarf.tables.Table;
import org.swarf.tables.Table.Refusal;
import org.swarf.tables.TableKind;
import org.swarf.text.Phrase;

/** The tool sets that come with Swarf, and empty tables. */
public final class Starters {
  private Starters() {}

  public static List<String> files(Control.Family family) {
    return family == Control.Family.LATHE
        ? List.of("tools.csv")
        : List.of("TOOL.T", "TOOL_P.TCH", "STARTER.CDT", "WMAT.TAB", "TMAT.TAB");
  }

  public static String text(String file) throws IOException {
    try (InputStream in = Starters.class.getResourceAsStream("starter/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /**
   * Writes a set into a folder, and gives its tool table. Other tables that are there stay.
   *
   * @throws IOException if the folder has a tool table already
   */
  public static Path install(Control.Family family, Path folder) throws IOException {
    List<String> files = files(family);
    Optional<Path> present = FileLookup.in(folder, files.get(0));
    if (present.isPresent()) {
      throw new IOException(
          Phrase.of(
              "{0} is already there, and stays as it is. Rename it first to get the starter set.",
              present.get()));
    }
    for (String file : files) {
      if (FileLookup.in(folder, file).isEmpty()) {
        TextFile.create(folder.resolve(file), text(file));
      }
    }
    return folder.resolve(files.get(0));
  }

  /** A table of a kind with its usual columns and one row. */
  public static String blank(TableKind kind, String fileName) throws IOException {
    if (kind == TableKind.LATHE_TOOLS) {
      return "T,type,WO,R,A,B,K,I,F,driven\n1,turning,1,0.8,93,55,,,,0\n";
    }
    String last =
        switch (kind) {
          case TOOLS, POCKETS -> "DOC";
          case CUTTING_DATA -> "F2";
          default -> "";
        };
    List<Column> columns = kind.columns();
    String stem = fileName.replaceFirst("\\.[^.]*$", "").replaceAll("[^\\w-]", "_");
    String extension = kind.usualName().substring(kind.usualName().indexOf('.'));
    try {
      Table table =
          Table.read(
              fileName,
              "BEGIN "
                  + stem
                  + extension
                  + " MM\n"
                  + (kind.isFree() ? "#STRUCTBEGIN\n#STRUCTEND\n" : "")
                  + columns.get(0).name()
                  + "\n[END]\n");
      for (Column column :
          kind == TableKind.FREE
              ? List.of(Column.text("NAME", ""), Column.number("VALUE", "", "", 0, 0))
              : columns.subList(1, columns.size())) {
        if (!column.name().matches("[UVW]")) {
          table = table.withColumn(column);
        }
        if (column.name().equals(last)) {
          break;
        }
      }
      return Edits.insert(table, 0, Map.of()).text();
    } catch (Refusal e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
