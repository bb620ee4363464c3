package org.waypost.web.page;

import org.waypost.text.PercentEncoding;

/** The bookmarklet. It carries its whole script, so that it works on sites that forbid others'. */
public final class Bookmarklet {
  private static final String SCRIPT =
      Resources.text(Bookmarklet.class, "bookmarklet.js")
          .replaceAll("(?m)^\\s*//.*$", "")
          .replaceAll("\\s+", " ")
          .strip();

  private Bookmarklet() {}

  /** The address, which has no character that needs escaping in an attribute. */
  public static String address(PageContext page) {
    return "javascript:"
        + PercentEncoding.queryValue(
            "void "
                + SCRIPT
                + "(decodeURIComponent('"
                + PercentEncoding.queryValue(page.site())
                + "'))");
  }
}
