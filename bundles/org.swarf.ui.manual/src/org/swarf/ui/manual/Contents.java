package org.swarf.ui.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.swarf.manual.Block;
import org.swarf.manual.Manual;
import org.swarf.manual.Page;
import org.swarf.manual.Place;
import org.swarf.manual.Search;
import org.swarf.text.Phrase;

/** The list beside the page: the chapters with their pages and sections, or what a search found. */
final class Contents {
  private final Manual manual;
  private final Consumer<Place> chosen;
  private final Tree tree;
  private final List<TreeItem> entries = new ArrayList<>();
  private boolean searching;

  Contents(Composite parent, Manual manual, Consumer<Place> chosen) {
    this.manual = manual;
    this.chosen = chosen;
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Place place) {
            chosen.accept(place);
          }
        });
  }

  Tree tree() {
    return tree;
  }

  void listPages() {
    clear(false);
    enter(new TreeItem(tree, SWT.NONE), Phrase.of("Contents"), Place.of(Manual.CONTENTS));
    for (Manual.Chapter chapter : manual.chapters()) {
      TreeItem group = new TreeItem(tree, SWT.NONE);
      group.setText(chapter.title());
      group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      for (Page page : chapter.pages()) {
        TreeItem item = enter(new TreeItem(group, SWT.NONE), page.title(), Place.of(page.name()));
        page.all(Block.Heading.class)
            .filter(heading -> heading.level() == 2)
            .forEach(
                heading ->
                    enter(
                        new TreeItem(item, SWT.NONE),
                        heading.title().text(),
                        new Place(page.name(), heading.anchor())));
      }
      group.setExpanded(true);
    }
  }

  void list(List<Search.Hit> hits) {
    clear(true);
    for (Search.Hit hit : hits) {
      enter(
          new TreeItem(tree, SWT.NONE),
          hit.heading().equals(hit.page()) ? hit.page() : hit.page() + " › " + hit.heading(),
          hit.place());
    }
  }

  /** Shows the hit after the selected one, and after the last the first. */
  void takeNextHit() {
    if (searching && !entries.isEmpty()) {
      int selected = tree.getSelectionCount() == 0 ? -1 : entries.indexOf(tree.getSelection()[0]);
      chosen.accept((Place) entries.get((selected + 1) % entries.size()).getData());
    }
  }

  /** Selects a place's entry, or else that of its page. */
  void mark(Place place) {
    if (place != null) {
      entries.stream()
          .filter(item -> List.of(place, Place.of(place.page())).contains(item.getData()))
          .reduce((page, section) -> section)
          .ifPresentOrElse(tree::setSelection, tree::deselectAll);
    }
  }

  private void clear(boolean forHits) {
    searching = forHits;
    entries.clear();
    tree.removeAll();
  }

  private TreeItem enter(TreeItem item, String text, Place place) {
    item.setText(text);
    item.setData(place);
    entries.add(item);
    return item;
  }
}
