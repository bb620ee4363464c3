package org.waypost.registry.importer;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.ObjectLocation;

/**
 * The options for a whole import. A record's own values take precedence. Where an option is null or
 * empty and the record is silent too, an update keeps the stored value.
 *
 * @param cadal whether new records get CADAL URNs
 */
public record ImportOptions(
    String registrant,
    String collection,
    boolean cadal,
    FieldMapping mapping,
    @Nullable Charset charset,
    List<String> categories,
    ObjectLocation.@Nullable Kind kind,
    @Nullable Boolean forthcoming,
    @Nullable Boolean exportable,
    boolean dryRun) {
  public static ImportOptions of(String registrant) {
    return new ImportOptions(
        registrant, "", false, FieldMapping.STANDARD, null, List.of(), null, null, null, false);
  }
}
