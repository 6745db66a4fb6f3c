package org.swarf.ui.classroom;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.control.Options;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;

/** A program as it stands in an editor. */
record Written(Path path, String text, Options options) {
  /** That of the editor on top, if it shows a program. */
  static Optional<Written> onTop(IWorkbenchPage page) {
    return Opener.programOnTop(page).map(Written::of);
  }

  static Written of(OpenProgram program) {
    return new Written(program.source().path(), program.source().text(), program.options());
  }
}
