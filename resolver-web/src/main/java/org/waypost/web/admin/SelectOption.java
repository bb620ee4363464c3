package org.waypost.web.admin;

import java.util.Collection;
import java.util.List;

/** One option of an HTML {@code select}. */
public record SelectOption(String value, String label) {
  public static List<SelectOption> named(Collection<String> names) {
    return names.stream().map(name -> new SelectOption(name, name)).toList();
  }
}
