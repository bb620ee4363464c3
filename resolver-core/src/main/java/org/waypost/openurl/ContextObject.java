package org.waypost.openurl;

import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;

/** One thing asked for, the circumstances of asking, and what was noticed in reading it. */
public record ContextObject(Citation citation, Context context, List<Finding> findings) {}
