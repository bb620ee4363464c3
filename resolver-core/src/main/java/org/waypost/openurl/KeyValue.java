package org.waypost.openurl;

/** A decoded key, in lower case, and its value. */
record KeyValue(String key, String value) {}
