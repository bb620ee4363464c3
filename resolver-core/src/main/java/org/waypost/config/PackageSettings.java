package org.waypost.config;

import java.nio.charset.Charset;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.policy.Corrections;
import org.waypost.policy.Terms;
import org.waypost.yaml.Place;

/**
 * One entry of {@code packages}.
 *
 * @param file the file's name in {@code holdings/}, in which {@code *} stands for any text
 * @param url where {@code waypost update} fetches it
 */
public record PackageSettings(
    String file,
    Terms terms,
    Corrections corrections,
    @Nullable Charset charset,
    @Nullable String url,
    Place place) {
  /** This is asked for every pair of file and entry, so it compiles no pattern. */
  boolean isFor(String fileName) {
    int star = file.indexOf('*');
    if (star < 0) return file.equals(fileName);
    // A question mark is no wildcard here, and no real name has a NUL.
    return fileName.regionMatches(0, file, 0, star)
        && FilenameUtils.wildcardMatch(fileName.replace('?', '\0'), file.replace('?', '\0'));
  }
}
