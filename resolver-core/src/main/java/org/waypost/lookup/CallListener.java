package org.waypost.lookup;

/**
 * Is told of each call to a look-up service, for metrics. Answers from the cache are not reported.
 */
public interface CallListener {
  CallListener NONE = (provider, result, nanos) -> {};

  enum Result {
    FOUND,
    NOT_FOUND,
    FAILED,
    /** The call was not made, because the service kept failing or was at its rate limit. */
    SKIPPED
  }

  void called(Provider provider, Result result, long nanos);
}
