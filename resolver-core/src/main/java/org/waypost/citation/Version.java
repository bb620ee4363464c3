package org.waypost.citation;

/** How far a copy has come on its way to publication, the furthest first. */
public enum Version {
  PUBLISHED,
  ACCEPTED,
  PREPRINT
}
