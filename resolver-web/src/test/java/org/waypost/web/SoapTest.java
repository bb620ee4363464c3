package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.xml.ws.Dispatch;
import jakarta.xml.ws.Service;
import jakarta.xml.ws.soap.SOAPFaultException;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.waypost.SiteTest;
import org.waypost.TestSite;

/** Talks to the service through JAX-WS, which knows it only by its WSDL. */
class SoapTest extends SiteTest {
  private static final String NAMESPACE = "urn:waypost:resolver:1";

  @BeforeEach
  void start() throws IOException {
    site.holdings("old", "Harbour Studies|1234-5679|https://old.example/|1950|1980").start("{}");
  }

  private Document call(String openurl) throws Exception {
    Service service =
        Service.create(URI.create(site.url("/soap?wsdl")).toURL(), new QName(NAMESPACE, "Waypost"));
    Dispatch<Source> port =
        service.createDispatch(
            new QName(NAMESPACE, "ResolverPort"), Source.class, Service.Mode.PAYLOAD);
    Source reply =
        port.invoke(
            new StreamSource(
                new StringReader(
                    "<Resolve xmlns='"
                        + NAMESPACE
                        + "'><openurl><![CDATA["
                        + openurl
                        + "]]></openurl></Resolve>")));
    DOMResult result = new DOMResult();
    TransformerFactory.newDefaultInstance().newTransformer().transform(reply, result);
    return (Document) result.getNode();
  }

  @Test
  void theReplyFitsTheWsdlAndHasTheSameLinksAsTheJson() throws Exception {
    Document reply = call(TestSite.ARTICLE);
    Document wsdl =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(site.url("/soap?wsdl"));
    SchemaFactory.newDefaultInstance()
        .newSchema(
            new DOMSource(
                wsdl.getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema").item(0)))
        .newValidator()
        .validate(new DOMSource(reply));
    NodeList urls = reply.getElementsByTagNameNS(NAMESPACE, "url");
    assertThat(IntStream.range(0, urls.getLength()).mapToObj(i -> urls.item(i).getTextContent()))
        .containsExactlyElementsOf(site.resolve(TestSite.ARTICLE).findValuesAsText("url"));
  }

  @Test
  void aUselessOpenUrlIsTheClientsFault() {
    assertThatThrownBy(() -> call("volume=3"))
        .isInstanceOfSatisfying(
            SOAPFaultException.class,
            e -> {
              assertThat(e.getFault().getFaultCodeAsQName())
                  .isEqualTo(new QName("http://schemas.xmlsoap.org/soap/envelope/", "Client"));
              assertThat(e.getFault().getDetail().getTextContent()).isEqualTo("names-nothing");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <Envelope xmlns='http://www.w3.org/2003/05/soap-envelope'/>                  | VersionMismatch
      <e:Envelope %s><e:Header><key e:mustUnderstand='1'/></e:Header></e:Envelope> | MustUnderstand
      <e:Envelope %s><e:Body><Other/></e:Body></e:Envelope>                        | Client
      <!DOCTYPE a []><e:Envelope %s/>                                              | Client
      issn=1234-5679                                                               | Client
      """)
  void faultsHaveTheStandardsCodes(String message, String code) throws Exception {
    HttpResponse<String> response =
        site.post(
            "/soap",
            message
                .formatted("xmlns:e='http://schemas.xmlsoap.org/soap/envelope/'")
                .getBytes(UTF_8));
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).contains("<faultcode>soap:" + code + "</faultcode>");
  }
}
