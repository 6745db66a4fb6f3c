package org.swarf.ui.contour;

import java.io.IOException;
import java.util.List;
import org.swarf.contour.drawing.Drawing;
import org.swarf.control.ContourBlocks;
import org.swarf.geometry.GeometryException;
import org.swarf.station.Rewrite;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;

/** Where an edited contour is saved, if not in a file of its own. */
interface Store {
  String name();

  /** The exception says why it cannot; nothing has been changed then. */
  void save(Drawing drawing) throws IOException, GeometryException;

  /** The blocks of a program that is open in its editor. */
  final class InProgram implements Store {
    private final OpenProgram program;
    private final ContourBlocks blocks;
    private final String name;
    private final String original;
    private String expected;

    InProgram(OpenProgram program, ContourBlocks blocks) {
      this.program = program;
      this.blocks = blocks;
      name = Phrase.of("Contour in {0}", program.source().path().getFileName());
      original = program.source().text();
      expected = original;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public void save(Drawing drawing) throws IOException, GeometryException {
      if (program.isClosed() || !program.source().text().equals(expected)) {
        throw new IOException(
            Phrase.of(
                "The program was changed or closed since the contour was opened from it. Undo that"
                    + " change, or keep the contour with Save As."));
      }
      Rewrite rewrite = new Rewrite(original, program.control()).writeBack(blocks, drawing);
      program
          .source()
          .apply(
              expected.equals(original)
                  ? rewrite.edits()
                  : List.of(new Rewrite.Edit(0, expected.length(), rewrite.text())));
      expected = rewrite.text();
    }
  }
}
