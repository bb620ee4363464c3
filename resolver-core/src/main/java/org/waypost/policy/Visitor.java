package org.waypost.policy;

/**
 * Who is asking, as far as that changes the answer. Never stored or logged.
 *
 * @param address the IP address, or empty if there is none
 * @param institute the {@code sfx.institute} of the request, or empty
 */
public record Visitor(String address, String institute) {}
