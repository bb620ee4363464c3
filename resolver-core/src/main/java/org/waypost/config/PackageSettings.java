package org.waypost.config;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  boolean isFor(String fileName) {
    return fileName.matches(
        Arrays.stream(file.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
  }
}
