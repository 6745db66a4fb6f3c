package org.swarf.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISharedTextColors;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.swarf.assist.Draft;
import org.swarf.assist.Folds;

/** Keeps the editor's folds in step with its text. A fold that stays keeps its state. */
final class Folding {
  /** A longer program is a CAM file, where folds would only slow typing. */
  private static final int MOST_LINES = 20_000;

  private final ProjectionViewer viewer;
  private Job job;

  Folding(ProjectionViewer viewer, Marks marks) {
    this.viewer = viewer;
    new ProjectionSupport(viewer, marks, new Colours()).install();
    switchOnIfShort();
  }

  /** A viewer that can fold keeps the lines a second time, even while nothing is folded. */
  private boolean switchOnIfShort() {
    boolean wanted =
        viewer.getDocument() == null || viewer.getDocument().getNumberOfLines() <= MOST_LINES;
    if (wanted && !viewer.isProjectionMode()) {
      viewer.doOperation(ProjectionViewer.TOGGLE);
    }
    return wanted;
  }

  private static final class Colours implements ISharedTextColors {
    @Override
    public Color getColor(RGB rgb) {
      return new Color(rgb);
    }

    /** Colours hold no resources. */
    @Override
    public void dispose() {}
  }

  void update(ProgramEditor editor) {
    if (job != null) {
      job.cancel();
    }
    if (!switchOnIfShort()) {
      show(List.of());
      return;
    }
    Draft draft = editor.draft();
    Display display = Display.getCurrent();
    job =
        Job.createSystem(
            "Folding",
            (ICoreRunnable)
                monitor -> {
                  List<Folds.Fold> folds = Folds.of(draft);
                  if (!display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          if (viewer.getDocument() != null && editor.draft() == draft) {
                            show(folds);
                          }
                        });
                  }
                });
    job.schedule();
  }

  private void show(List<Folds.Fold> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    folds.forEach(
        fold -> wanted.add(new Position(fold.offset(), afterLine(fold.end()) - fold.offset())));
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            old -> {
              if (!wanted.remove(model.getPosition(old))) {
                gone.add(old);
              }
            });
    if (!gone.isEmpty() || !wanted.isEmpty()) {
      model.modifyAnnotations(
          gone.toArray(Annotation[]::new),
          wanted.stream()
              .collect(
                  Collectors.toMap(position -> new ProjectionAnnotation(), position -> position)),
          null);
    }
  }

  private int afterLine(int offset) {
    try {
      int line = viewer.getDocument().getLineOfOffset(offset);
      return viewer.getDocument().getLineOffset(line) + viewer.getDocument().getLineLength(line);
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fold lies outside the text", e);
    }
  }
}
