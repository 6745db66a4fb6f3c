package org.swarf.ui.classroom;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Marking;
import org.swarf.text.Phrase;
import org.swarf.ui.Notice;
import org.swarf.ui.Work;

/**
 * The drawing of the exercise, the part that is wanted, and the learner's part with its
 * differences.
 */
public final class DrawingView extends ViewPart {
  static final String ID = Layouts.PREFIX + "drawing";

  private enum Look {
    OWN(Phrase.key("Sheet")),
    DRAWING(Phrase.key("Dimensions")),
    WANTED(Phrase.key("3D")),
    MADE(Phrase.key("My part"));

    private final String label;

    Look(String label) {
      this.label = label;
    }
  }

  private final Map<Look, Action> actions = new LinkedHashMap<>();
  private Notice notice;
  private DrawingPlot plot;
  private OpenExercise open;
  private Marking marking;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    notice = new Notice(parent);
    plot = new DrawingPlot(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
    for (Look look : Look.values()) {
      Action action =
          new Action("  " + Phrase.of(look.label) + "  ", IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                choose(look);
              }
            }
          };
      action.setId(look.name());
      actions.put(look, action);
      getViewSite().getActionBars().getToolBarManager().add(action);
    }
    OpenExercise.follow(parent, this::changed);
  }

  private void changed() {
    OpenExercise now = OpenExercise.current().orElse(null);
    Marking marked = OpenExercise.current().flatMap(OpenExercise::marking).orElse(null);
    boolean differs =
        marked != null && marked.remarks().stream().anyMatch(remark -> !remark.places().isEmpty());
    boolean hasOwn = now != null && now.exercise.drawing().isPresent();
    plot.show(now);
    notice.show(
        differs
            ? Phrase.of("Amber: material is left. Red: too much is cut away.")
            : now != null && !hasOwn && !now.reference.figure().whole()
                ? Phrase.of(
                    "The part has shapes that this drawing does not dimension. See 3D and the"
                        + " task.")
                : "");
    offer(Look.OWN, hasOwn);
    offer(Look.WANTED, now != null && Files.exists(now.file.resolveSibling(Exercise.PICTURE)));
    offer(Look.MADE, marked != null && marked.made().outcome().blank().isPresent());
    getViewSite().getActionBars().getToolBarManager().update(true);
    getViewSite().getActionBars().updateActionBars();
    if (now != open || marked != marking) {
      open = now;
      marking = marked;
      choose(hasOwn && !differs ? Look.OWN : Look.DRAWING);
    }
  }

  private void offer(Look look, boolean offered) {
    getViewSite().getActionBars().getToolBarManager().find(look.name()).setVisible(offered);
  }

  private void choose(Look look) {
    OpenExercise shown = open;
    Marking marked = marking;
    Optional<ImageData> picture =
        look == Look.DRAWING
            ? Optional.empty()
            : Work.get(
                Phrase.of("Drawing the part"),
                () -> {
                  if (look == Look.MADE) {
                    return new ImageData(new ByteArrayInputStream(marked.picture().orElseThrow()));
                  }
                  Path file =
                      shown.file.resolveSibling(
                          look == Look.OWN
                              ? shown.exercise.drawing().orElseThrow()
                              : Exercise.PICTURE);
                  try {
                    return new ImageData(file.toString());
                  } catch (SWTException | IllegalArgumentException e) {
                    throw new IOException(
                        Phrase.of("Cannot show the picture {0}: {1}", file, e.getMessage()), e);
                  }
                });
    if (!plot.isDisposed()) {
      plot.showPicture(picture.orElse(null));
      actions.forEach(
          (each, action) -> action.setChecked(each == (picture.isPresent() ? look : Look.DRAWING)));
    }
  }

  @Override
  public void setFocus() {
    plot.setFocus();
  }
}
