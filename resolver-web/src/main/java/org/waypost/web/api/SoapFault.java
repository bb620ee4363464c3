package org.waypost.web.api;

import org.jspecify.annotations.Nullable;
import org.waypost.xml.XmlWriter;

/** A SOAP 1.1 fault. */
public final class SoapFault extends Exception {
  private static final long serialVersionUID = 1;

  private final String faultCode;
  private final @Nullable String cause;

  /** A fault about the body has a {@code cause}, which goes into its detail. */
  public SoapFault(String faultCode, @Nullable String cause, String message) {
    super(message);
    this.faultCode = faultCode;
    this.cause = cause;
  }

  public String toXml() {
    XmlWriter xml =
        SoapMessages.envelope()
            .open("soap:Fault")
            .leaf("faultcode", "soap:" + faultCode)
            .leaf("faultstring", getMessage());
    if (cause != null) {
      xml.open("detail").open("ResolveFault", "xmlns", SoapMessages.NAMESPACE).leaf("code", cause);
    }
    return XmlWriter.DECLARATION + xml.finish();
  }
}
