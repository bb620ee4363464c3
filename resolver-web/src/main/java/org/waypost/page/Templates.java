package org.waypost.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import java.util.List;
import java.util.Map;
import org.waypost.config.Settings;
import org.waypost.text.Phrase;

/** Renders the templates of {@code src/main/jte}, which are compiled with the program. */
public final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Templates() {}

  public static byte[] menu(Page page, List<Menu> menus) {
    return render("menu.jte", Map.of("page", page, "menus", menus));
  }

  public static byte[] form(Page page, CitationForm form, List<Settings.Sample> samples) {
    return render("form.jte", Map.of("page", page, "form", form, "samples", samples));
  }

  public static byte[] error(Page page, Phrase message) {
    return render("error.jte", Map.of("page", page, "message", message));
  }

  private static byte[] render(String template, Map<String, Object> parameters) {
    Utf8ByteOutput output = new Utf8ByteOutput(8192);
    ENGINE.render(template, parameters, output);
    return output.toByteArray();
  }
}
