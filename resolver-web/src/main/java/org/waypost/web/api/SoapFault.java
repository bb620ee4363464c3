package org.waypost.web.api;

import org.jspecify.annotations.Nullable;
import org.waypost.xml.XmlWriter;

/** A SOAP 1.1 fault. */
public final class SoapFault extends Exception {
  private static final long serialVersionUID = 1;

  /** The fault codes of SOAP 1.1. */
  public enum Code {
    CLIENT("Client"),
    SERVER("Server"),
    VERSION_MISMATCH("VersionMismatch"),
    MUST_UNDERSTAND("MustUnderstand");

    private final String localName;

    Code(String localName) {
      this.localName = localName;
    }
  }

  private final Code faultCode;
  private final @Nullable String cause;

  /** A fault about the body has a {@code cause}, which goes into its detail. */
  public SoapFault(Code faultCode, @Nullable String cause, String message) {
    super(message);
    this.faultCode = faultCode;
    this.cause = cause;
  }

  public String toXml() {
    XmlWriter xml =
        SoapMessages.envelope()
            .open("soap:Fault")
            .leaf("faultcode", "soap:" + faultCode.localName)
            .leaf("faultstring", getMessage());
    if (cause != null) {
      xml.open("detail").open("ResolveFault", "xmlns", SoapMessages.NAMESPACE).leaf("code", cause);
    }
    return XmlWriter.DECLARATION + xml.finish();
  }
}
