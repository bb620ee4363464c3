package org.waypost.registry.oai;

/** One of the protocol's errors, which is sent as XML with status 200. */
final class OaiError extends Exception {
  private static final long serialVersionUID = 1;

  /** The error codes of OAI-PMH 2.0. */
  enum Code {
    BAD_ARGUMENT("badArgument"),
    BAD_RESUMPTION_TOKEN("badResumptionToken"),
    BAD_VERB("badVerb"),
    CANNOT_DISSEMINATE_FORMAT("cannotDisseminateFormat"),
    ID_DOES_NOT_EXIST("idDoesNotExist"),
    NO_METADATA_FORMATS("noMetadataFormats"),
    NO_RECORDS_MATCH("noRecordsMatch"),
    NO_SET_HIERARCHY("noSetHierarchy");

    final String word;

    Code(String word) {
      this.word = word;
    }
  }

  private final Code code;

  OaiError(Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  static OaiError badArgument(String message) {
    return new OaiError(Code.BAD_ARGUMENT, message);
  }

  Code code() {
    return code;
  }
}
