package org.waypost.web.admin;

import static java.util.Objects.requireNonNullElse;

import gg.jte.generated.precompiled.admin.JtedebuggerGenerated;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.PastedCitation;
import org.waypost.policy.AddressRanges;
import org.waypost.policy.Requester;
import org.waypost.resolve.Resolver;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.web.http.Refusal;

/** Resolves a pasted OpenURL for an audience and a day, and shows each step. Nothing is counted. */
final class LinkDebuggerPage implements StaffPage {
  @Override
  public void show(StaffRequest desk) throws IOException {
    List<SelectOption> audiences = new ArrayList<>(desk.choices("audience.", ""));
    desk.exchange
        .base()
        .settings()
        .audiences()
        .forEach(each -> audiences.add(new SelectOption(each.id(), each.name())));
    List<ResolutionTrace> traces = new ArrayList<>();
    try {
      if (!desk.form().get("openurl").isEmpty()) {
        traces.addAll(traces(desk));
      }
    } catch (OpenUrlException e) {
      desk.failed(new FormError(400, e.reason()));
    } catch (FormError mistake) {
      desk.failed(mistake);
    }
    desk.send(out -> JtedebuggerGenerated.render(out, null, desk, audiences, traces));
  }

  /** Posted, because the link may name a reader, and a reverse proxy logs addresses. */
  @Override
  public void act(StaffRequest desk) throws IOException {
    show(desk);
  }

  private static List<ResolutionTrace> traces(StaffRequest desk)
      throws OpenUrlException, FormError {
    KnowledgeBase base = desk.exchange.base();
    SubmittedForm form = desk.form();
    // Mail puts a link in brackets, and a browser does not send what follows its hash.
    String pasted =
        form.verbatim("openurl", 0)
            .strip()
            .replaceFirst("(?s)^<(https?://[^<>]*)>$", "$1")
            .replaceFirst("(?s)^(https?://[^#]*)#\\w*$", "$1");
    if (!form.get("address").isEmpty() && !AddressRanges.isAddress(form.get("address"))) {
      throw new FormError("address", Text.excerpt(form.get("address")));
    }
    if (pasted.length() > 64 * 1024) {
      throw new FormError(400, Refusal.of(414).reason());
    }
    // Mail breaks long links across lines.
    String query =
        pasted.startsWith("<")
            ? "url_ctx_val=" + PercentEncoding.queryValue(pasted)
            : pasted.contains("=")
                ? PastedCitation.withoutAddress(pasted.replaceAll("\\R", ""))
                : requireNonNullElse(PastedCitation.toQuery(pasted, issn -> true), pasted);
    OpenUrl request = base.reader().read(query);
    LocalDate day = form.day("date");
    Resolver resolver = day == null ? base.resolver() : base.resolver().on(day);
    String audience =
        form.get("audience").isEmpty() ? request.option("sfx.institute") : form.get("audience");
    return resolver
        .resolve(request, new Requester(form.get("address"), audience, false, desk.page().site()))
        .stream()
        .map(
            resolution ->
                new ResolutionTrace(
                    desk.page(),
                    resolver.embargoDay(),
                    resolution,
                    resolver.matches(resolution.citation())))
        .toList();
  }
}
