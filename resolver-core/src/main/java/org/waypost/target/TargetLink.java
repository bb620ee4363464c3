package org.waypost.target;

/**
 * A finished address, and where it lands.
 *
 * @param template what it was made from, as the target has it
 */
public record TargetLink(Level level, String url, String template) {}
