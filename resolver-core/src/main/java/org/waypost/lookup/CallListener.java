package org.waypost.lookup;

/** Hears of each call to an outside service. An answer from the cache is no call. */
public interface CallListener {
  CallListener NONE = (provider, result, nanos) -> {};

  enum Result {
    FOUND,
    NOT_FOUND,
    FAILED,
    /** The service was resting or at its limit, so the call was not made. */
    SKIPPED
  }

  void called(Provider provider, Result result, long nanos);
}
