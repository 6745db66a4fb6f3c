package org.swarf.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.swarf.assist.Draft;
import org.swarf.assist.Formatter;
import org.swarf.control.DinSource;
import org.swarf.model.TextFile;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;
import org.swarf.station.Station;
import org.swarf.text.Phrase;

/** The command format, which tidies a program's layout, its block numbers, or both. */
final class Format {
  private Format() {}

  static int run(Request request, Station station, Writer out) throws UsageException, IOException {
    Path path = request.onlyFile();
    TextFile file = TextFile.read(path);
    Draft draft = new Draft(station, path, file.text(), request.options());
    if (draft.control() instanceof DinSource
        || request.has("write")
            && station.refusal(path, file.text(), request.options()).isPresent()) {
      throw new UsageException(
          Phrase.of(
              "format takes a program of blocks, and {0} is none. It was left as it is.", path));
    }
    Rewrite rewrite =
        draft.rewrite(
            request.has("renumber") && !request.has("layout") ? List.of() : Formatter.edits(draft));
    String text = (request.has("renumber") ? Renumbering.of(rewrite) : rewrite).text();
    if (request.has("write")) {
      file.write(path, text);
    } else {
      out.write(text);
    }
    return Main.NO_ERROR;
  }
}
