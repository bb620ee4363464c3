package org.waypost.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;

/** The one question that the resolver asks of the registry. */
public interface RegistryCopies {
  /** What the library's own objects have in place of a package's id. */
  String PACKAGE = "registry";

  RegistryCopies NONE = (citation, site, mayWait) -> Found.NOTHING;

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

  /**
   * Never throws. It returns null if it would have to ask the database and may not wait for it.
   *
   * @param site the address at which the reader has reached this resolver, or the empty string
   */
  @Nullable Found find(Citation citation, String site, boolean mayWait);
}
