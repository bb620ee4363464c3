package org.waypost.openurl;

/** A decoded key, in lower case, and its value. */
record Pair(String key, String value) {}
