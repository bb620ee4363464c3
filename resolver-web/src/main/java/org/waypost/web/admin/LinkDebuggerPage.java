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
import org.waypost.web.http.ErrorCode;

/**
 * Resolves a pasted OpenURL for an audience and a day, and shows each step. It adds nothing to the
 * statistics.
 */
final class LinkDebuggerPage implements StaffPage {
  @Override
  public void show(StaffRequest request) throws IOException {
    List<SelectOption> audiences = new ArrayList<>(request.choices("audience.", ""));
    request
        .context
        .settings()
        .audiences()
        .forEach(each -> audiences.add(new SelectOption(each.id(), each.name())));
    List<ResolutionTrace> traces = new ArrayList<>();
    try {
      if (!request.form().get("openurl").isEmpty()) {
        traces.addAll(traces(request));
      }
    } catch (OpenUrlException e) {
      request.failed(new FormError(400, e.reason()));
    } catch (FormError formError) {
      request.failed(formError);
    }
    request.send(out -> JtedebuggerGenerated.render(out, null, request, audiences, traces));
  }

  /**
   * The form uses POST because the link may identify a reader, and a reverse proxy logs query
   * strings.
   */
  @Override
  public void act(StaffRequest request) throws IOException {
    show(request);
  }

  private static List<ResolutionTrace> traces(StaffRequest request)
      throws OpenUrlException, FormError {
    KnowledgeBase base = request.context.base();
    SubmittedForm form = request.form();
    // Strips the angle brackets that mail adds, and the fragment, which a browser would not send.
    String pasted =
        form.verbatim("openurl", 0)
            .strip()
            .replaceFirst("(?s)^<(https?://[^<>]*)>$", "$1")
            .replaceFirst("(?s)^(https?://[^#]*)#\\w*$", "$1");
    if (!form.get("address").isEmpty() && !AddressRanges.isAddress(form.get("address"))) {
      throw new FormError("address", Text.excerpt(form.get("address")));
    }
    if (pasted.length() > 64 * 1024) {
      throw new FormError(400, ErrorCode.QUERY_TOO_LONG.reason());
    }
    // Mail breaks long links across lines.
    String query =
        pasted.startsWith("<")
            ? "url_ctx_val=" + PercentEncoding.queryValue(pasted)
            : pasted.contains("=")
                ? PastedCitation.withoutAddress(pasted.replaceAll("\\R", ""))
                : requireNonNullElse(PastedCitation.toQuery(pasted, issn -> true), pasted);
    OpenUrl openUrl = base.reader().read(query);
    LocalDate day = form.day("date");
    Resolver resolver = day == null ? base.resolver() : base.resolver().on(day);
    String audience =
        form.get("audience").isEmpty() ? openUrl.option("sfx.institute") : form.get("audience");
    return resolver
        .resolve(
            openUrl, new Requester(form.get("address"), audience, false, request.page().site()))
        .stream()
        .map(
            resolution ->
                new ResolutionTrace(
                    request.page(),
                    resolver.embargoDay(),
                    resolution,
                    resolver.matches(resolution.citation())))
        .toList();
  }
}
