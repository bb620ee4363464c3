package org.waypost.page;

import gg.jte.generated.precompiled.JteerrorGenerated;
import gg.jte.generated.precompiled.JteformGenerated;
import gg.jte.generated.precompiled.JtemenuGenerated;
import java.nio.ByteBuffer;
import java.util.List;
import org.waypost.config.Settings;
import org.waypost.text.Phrase;

/** Renders the templates of {@code src/main/jte}, which are compiled with the program. */
public final class Templates {

  private Templates() {}

  public static ByteBuffer menu(Page page, List<Menu> menus) {
    PageBuffer out = new PageBuffer();
    JtemenuGenerated.render(out.html(), null, page, menus);
    return out.bytes();
  }

  public static ByteBuffer form(Page page, CitationForm form, List<Settings.Sample> samples) {
    PageBuffer out = new PageBuffer();
    JteformGenerated.render(out.html(), null, page, form, samples);
    return out.bytes();
  }

  public static ByteBuffer error(Page page, Phrase message) {
    PageBuffer out = new PageBuffer();
    JteerrorGenerated.render(out.html(), null, page, message);
    return out.bytes();
  }
}
