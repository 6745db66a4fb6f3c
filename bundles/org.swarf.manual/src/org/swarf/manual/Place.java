package org.swarf.manual;

/**
 * A place in the manual.
 *
 * @param page the name of a page's file
 * @param anchor that of a heading, or empty for the page's top
 */
public record Place(String page, String anchor) {
  /** Reads {@code page.md} or {@code page.md#anchor}. */
  public static Place of(String target) {
    int mark = target.indexOf('#');
    return mark < 0
        ? new Place(target, "")
        : new Place(target.substring(0, mark), target.substring(mark + 1));
  }

  /** Where a link leads that stands on this page. */
  public Place follow(String target) {
    return of(target.startsWith("#") ? page + target : target);
  }

  public static boolean isOnTheWeb(String target) {
    return target.startsWith("https://") || target.startsWith("http://");
  }
}
