package org.waypost.openurl;

import java.util.ArrayList;
import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.text.Text;

/** Builds a citation from fields with OpenURL names, with the same repairs that a request gets. */
public final class CitationFields {
  private static final int LONGEST_VALUE = 1000;

  private final List<KeyValue> pairs = new ArrayList<>();

  /** Adds the field unless it is empty. For a key that takes one value, the first wins. */
  public CitationFields with(String key, String value) {
    String clean = Text.clean(value.substring(0, Math.min(value.length(), LONGEST_VALUE)));
    if (Text.hasLetterOrDigit(clean)) pairs.add(new KeyValue(key, clean));
    return this;
  }

  public Citation toCitation() {
    return new CitationReader(ReferentFormat.NONE, new FindingCollector()).read(pairs);
  }
}
