package org.waypost.policy;

/**
 * Who is asking, as far as that changes the answer. Never stored or logged.
 *
 * @param address the IP address, or empty if there is none
 * @param institute the {@code sfx.institute} of the request, or empty
 * @param returning whether a direct link for this request has just failed the reader
 * @param site the address at which the visitor has reached this resolver, if it is known
 */
public record Requester(String address, String institute, boolean returning, String site) {
  public Requester(String address, String institute) {
    this(address, institute, false, "");
  }
}
