package org.swarf.contour.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Part;

/** Writes the chains of a contour as blocks of one language, and keeps track of the feed. */
public abstract class BlockWriter {
  private static final Pattern FEED = Pattern.compile("(?i)(?:G9[45] +)?(?<![A-Z])F ?([\\d.,]+)");

  protected final List<String> blocks = new ArrayList<>();
  protected final Outline outline;
  private double usualFeed;
  private boolean ownFeedInForce;

  /**
   * The feed is the one in force before the contour, to go back to after an element's own; or NaN.
   */
  protected BlockWriter(Outline outline, double feed) {
    this.outline = outline;
    usualFeed = feed;
  }

  /** The blocks of one chain's elements, without the move to its start. */
  public abstract void chain(List<Outline.Piece> chain);

  protected abstract String feedWord(double feed);

  /** The last feed that some blocks set with a number, or NaN. */
  public static double lastFeedIn(String text) {
    return FEED.matcher(text.replaceAll(";.*|\\[.*]", ""))
        .results()
        .reduce((earlier, later) -> later)
        .map(
            found ->
                Double.parseDouble(
                    found.group(1).replace(',', '.').replaceAll("\\.(?=.*\\.)|^\\.$", "0")))
        .orElse(Double.NaN);
  }

  public List<String> blocks() {
    return blocks;
  }

  public List<List<Outline.Piece>> chains() {
    return outline.chains();
  }

  /** Adds the blocks that were kept from before an element. */
  protected final void before(Part part) {
    part.before().lines().forEach(blocks::add);
  }

  /** What follows an element's geometry in its block: its feed and the words that were kept. */
  protected final String rest(Outline.Piece piece) {
    Part part = outline.drawing().part(piece.part());
    String kept = piece.ofForm() ? "" : part.after();
    double keptFeed = lastFeedIn(kept);
    usualFeed = Double.isNaN(keptFeed) ? usualFeed : keptFeed;
    double own = piece.ofForm() ? part.form().feed() : part.feed();
    String feed = "";
    if (!Double.isNaN(own)) {
      feed = " " + feedWord(own);
      kept = Double.isNaN(keptFeed) ? kept : FEED.matcher(kept).replaceFirst("").strip();
    } else if (ownFeedInForce && Double.isNaN(keptFeed) && !Double.isNaN(usualFeed)) {
      feed = " " + feedWord(usualFeed);
    }
    ownFeedInForce = !Double.isNaN(own);
    return feed + (kept.isEmpty() ? "" : " " + kept);
  }

  /** Goes back to the usual feed after a last element with its own. */
  protected final void restoreFeed(String command) {
    if (ownFeedInForce && !Double.isNaN(usualFeed)) {
      blocks.add(command + feedWord(usualFeed));
    }
    ownFeedInForce = false;
  }
}
