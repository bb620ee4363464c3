package org.waypost.web.api;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.Tag;
import org.waypost.openurl.OpenUrlWriter;
import org.waypost.openurl.PastedCitation;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlParser;
import org.waypost.xml.XmlWriter;

/** SOAP 1.1, document/literal, as {@code resolver.wsdl} describes it. */
public final class SoapMessages {
  static final String NAMESPACE = "urn:waypost:resolver:1";

  private static final String ENVELOPE = "http://schemas.xmlsoap.org/soap/envelope/";
  private static final Set<String> OUR_ACTORS =
      Set.of("", "http://schemas.xmlsoap.org/soap/actor/next");

  private SoapMessages() {}

  /** The OpenURL that a message asks about. */
  public static String openUrl(byte[] message, @Nullable Charset charset) throws SoapFault {
    XmlElement envelope;
    try {
      envelope = XmlParser.parse(message, charset);
    } catch (XmlException e) {
      throw new SoapFault(
          SoapFault.Code.CLIENT, null, "The message cannot be used: " + e.getMessage() + ".");
    }
    if (!envelope.name().equals("Envelope")) {
      throw new SoapFault(SoapFault.Code.CLIENT, null, "The message is not a SOAP envelope.");
    }
    if (!envelope.namespace().equals(ENVELOPE)) {
      throw new SoapFault(SoapFault.Code.VERSION_MISMATCH, null, "Only SOAP 1.1 is spoken here.");
    }
    for (XmlElement header : envelope.at("Header").children()) {
      if (header.attribute("mustUnderstand").matches("1|true")
          && OUR_ACTORS.contains(header.attribute("actor"))) {
        throw new SoapFault(
            SoapFault.Code.MUST_UNDERSTAND,
            null,
            "The header '" + Text.excerpt(header.name()) + "' is not understood.");
      }
    }
    XmlElement request = envelope.at("Body/Resolve");
    if (!request.namespace().equals(NAMESPACE) || !request.at("openurl").exists()) {
      throw new SoapFault(
          SoapFault.Code.CLIENT,
          "unknown-operation",
          "The body must be Resolve with an openurl, in the namespace " + NAMESPACE + ".");
    }
    return PastedCitation.withoutAddress(request.at("openurl").text());
  }

  static XmlWriter envelope() {
    return new XmlWriter().open("soap:Envelope", "xmlns:soap", ENVELOPE).open("soap:Body");
  }

  public static String response(List<Resolution> resolutions, Wording words) {
    XmlWriter xml = envelope().open("ResolveResponse", "xmlns", NAMESPACE);
    for (Resolution resolution : resolutions) {
      citation(xml.open("result"), resolution);
      for (Finding finding : resolution.findings()) {
        xml.open("finding")
            .leaf("code", finding.code())
            .leaf("tag", finding.tag())
            .leaf("message", words.say(finding.message()))
            .close();
      }
      for (Service service : resolution.services()) service(xml, service, words);
      for (Exclusion left : resolution.excluded()) {
        xml.open("excluded")
            .leaf("package", left.packageId())
            .leaf("name", left.name())
            .leaf("reason", Text.key(left.reason()))
            .leaf("message", words.say(left.message()))
            .close();
      }
      xml.close();
    }
    return XmlWriter.DECLARATION + xml.finish();
  }

  private static void citation(XmlWriter xml, Resolution resolution) {
    Citation citation = resolution.citation();
    xml.open("citation").leaf("genre", citation.genre().key());
    for (Tag tag :
        List.of(
            Tag.TITLE,
            Tag.ATITLE,
            Tag.AULAST,
            Tag.VOLUME,
            Tag.ISSUE,
            Tag.SPAGE,
            Tag.EPAGE,
            Tag.DOI,
            Tag.PMID)) {
      xml.leaf(tag.key(), citation.get(tag));
    }
    xml.leaf("date", citation.date());
    citation.issns().forEach(issn -> xml.leaf("issn", issn));
    citation.isbns().forEach(isbn -> xml.leaf("isbn", isbn));
    xml.leaf("retracted", resolution.retracted())
        .leaf("openurl", OpenUrlWriter.version10(resolution.trusted()))
        .close();
  }

  private static void service(XmlWriter xml, Service service, Wording words) {
    xml.open("service")
        .leaf("type", service.type().key())
        .leaf("level", service.level().key())
        .leaf("certain", service.certain())
        .leaf("name", service.name())
        .leaf("target", service.target())
        .leaf("package", service.packageId())
        .leaf("url", service.url())
        .leaf("coverage", service.coverage() == null ? null : words.say(service.coverage()))
        .leaf("doubt", service.doubt() == null ? null : words.say(service.doubt()))
        .leaf("note", service.note())
        .leaf("outage", service.outage())
        .leaf("version", service.version() == null ? null : Text.key(service.version()))
        .close();
  }
}
