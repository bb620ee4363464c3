package org.waypost.web.admin;

import java.util.Collection;
import java.util.List;

/** An option of a list. */
public record Choice(String value, String label) {
  public static List<Choice> named(Collection<String> names) {
    return names.stream().map(name -> new Choice(name, name)).toList();
  }
}
