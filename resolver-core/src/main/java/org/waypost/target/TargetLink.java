package org.waypost.target;

/**
 * A link that a target has built, and the kind of page that it leads to.
 *
 * @param template the text of the template that it was built from
 */
public record TargetLink(Level level, String url, String template) {}
