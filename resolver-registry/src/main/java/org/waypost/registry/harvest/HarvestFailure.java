package org.waypost.registry.harvest;

/** The kinds of failure that the harvester tells apart, to decide whether and how to ask again. */
enum HarvestFailure {
  /** The answer is missing or unreadable, and asking again may help. */
  GARBLED,
  /** The answer is something other than OAI-PMH, such as a web page. */
  NOT_OAI_PMH,
  /** The HTTP status is a client error, and the body has no OAI-PMH error code. */
  REFUSED,
  BAD_ARGUMENT,
  BAD_RESUMPTION_TOKEN,
  BAD_VERB,
  CANNOT_DISSEMINATE_FORMAT,
  ID_DOES_NOT_EXIST,
  /** Any other failure. The request is not repeated. */
  OTHER;

  /** The failure for the code in a repository's {@code error} element. */
  static HarvestFailure ofOaiCode(String code) {
    return switch (code) {
      case "badArgument" -> BAD_ARGUMENT;
      case "badResumptionToken" -> BAD_RESUMPTION_TOKEN;
      case "badVerb" -> BAD_VERB;
      case "cannotDisseminateFormat" -> CANNOT_DISSEMINATE_FORMAT;
      case "idDoesNotExist" -> ID_DOES_NOT_EXIST;
      default -> OTHER;
    };
  }
}
