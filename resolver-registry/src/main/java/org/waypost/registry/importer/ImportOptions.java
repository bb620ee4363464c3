package org.waypost.registry.importer;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Location;

/**
 * What holds for a whole batch. What a record says of itself goes before it. Where neither says
 * anything, which is null or empty here, an update leaves the record as it was.
 *
 * @param cadal whether new records get CADAL URNs
 */
public record ImportOptions(
    String registrant,
    String collection,
    boolean cadal,
    Layout layout,
    @Nullable Charset charset,
    List<String> categories,
    Location.@Nullable Kind kind,
    @Nullable Boolean forthcoming,
    @Nullable Boolean exportable,
    boolean dryRun) {
  public static ImportOptions of(String registrant) {
    return new ImportOptions(
        registrant, "", false, Layout.STANDARD, null, List.of(), null, null, null, false);
  }
}
