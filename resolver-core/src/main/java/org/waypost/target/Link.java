package org.waypost.target;

/** A finished address, and where it lands. */
public record Link(Level level, String url) {}
