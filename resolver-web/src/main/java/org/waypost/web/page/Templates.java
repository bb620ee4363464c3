package org.waypost.web.page;

import gg.jte.generated.precompiled.JteazGenerated;
import gg.jte.generated.precompiled.JteciteGenerated;
import gg.jte.generated.precompiled.JteerrorGenerated;
import gg.jte.generated.precompiled.JteformGenerated;
import gg.jte.generated.precompiled.JtemenuGenerated;
import gg.jte.generated.precompiled.JteproblemGenerated;
import gg.jte.generated.precompiled.JtetoolsGenerated;
import gg.jte.generated.precompiled.registry.JteissueGenerated;
import gg.jte.generated.precompiled.registry.JtejournalsGenerated;
import gg.jte.generated.precompiled.registry.JterecordGenerated;
import gg.jte.generated.precompiled.registry.JtesearchGenerated;
import gg.jte.html.HtmlTemplateOutput;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.waypost.citation.Citation;
import org.waypost.registry.Journals;
import org.waypost.resolve.Service;
import org.waypost.text.Phrase;
import org.waypost.titles.ListedJournal;

/**
 * Renders the templates of {@code src/main/jte}, which are compiled with the program. A page must
 * be sent or copied before its thread renders the next.
 */
public final class Templates {
  private Templates() {}

  /** A menu that was {@code posted} has no address of its own. */
  public static ByteBuffer menu(
      PageContext page, List<Menu> menus, List<List<ListedJournal>> similar, boolean posted) {
    return render(out -> JtemenuGenerated.render(out, null, page, menus, similar, posted));
  }

  public static ByteBuffer problem(PageContext page, Menu menu, Service link, boolean sent) {
    return render(out -> JteproblemGenerated.render(out, null, page, menu, link, sent));
  }

  public static ByteBuffer form(PageContext page, CitationForm form) {
    return render(out -> JteformGenerated.render(out, null, page, form));
  }

  public static ByteBuffer titles(PageContext page, AzListPage titles) {
    return render(out -> JteazGenerated.render(out, null, page, titles));
  }

  public static ByteBuffer cite(PageContext page, Citation citation) {
    return render(out -> JteciteGenerated.render(out, null, page, citation));
  }

  public static ByteBuffer record(PageContext page, RecordPage shown) {
    return render(out -> JterecordGenerated.render(out, null, page, shown));
  }

  public static ByteBuffer search(PageContext page, SearchPage found) {
    return render(out -> JtesearchGenerated.render(out, null, page, found));
  }

  public static ByteBuffer journals(PageContext page, List<Journals.Run> journals) {
    return render(out -> JtejournalsGenerated.render(out, null, page, journals));
  }

  public static ByteBuffer issue(PageContext page, IssuePage shown) {
    return render(out -> JteissueGenerated.render(out, null, page, shown));
  }

  public static ByteBuffer tools(PageContext page) {
    return render(out -> JtetoolsGenerated.render(out, null, page));
  }

  public static ByteBuffer error(PageContext page, Phrase message) {
    return render(out -> JteerrorGenerated.render(out, null, page, message));
  }

  public static ByteBuffer render(Consumer<HtmlTemplateOutput> template) {
    PageBuffer buffer = new PageBuffer();
    template.accept(buffer.html());
    return buffer.bytes();
  }
}
