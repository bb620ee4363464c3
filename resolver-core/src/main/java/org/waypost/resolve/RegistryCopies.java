package org.waypost.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;

/** The one question that the resolver asks of the registry. */
public interface RegistryCopies {
  /** What the library's own objects have in place of a package. */
  String PACKAGE = "registry";

  RegistryCopies NONE = (citation, site) -> Found.NOTHING;

  /**
   * The links to the library's own objects for a citation.
   *
   * @param described the citation completed from the record, if it was a bare identifier
   * @param failed whether the registry could not be asked
   */
  record Found(List<Service> services, @Nullable Citation described, boolean failed) {
    public static final Found NOTHING = new Found(List.of(), null, false);
    public static final Found FAILED = new Found(List.of(), null, true);
  }

  /** Never throws. {@code site} is where the visitor reached this resolver, or empty. */
  Found find(Citation citation, String site);
}
