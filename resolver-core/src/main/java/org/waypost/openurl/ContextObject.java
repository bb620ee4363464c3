package org.waypost.openurl;

import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;

/** One cited work in a request, with its context and the findings from reading it. */
public record ContextObject(Citation citation, Context context, List<Finding> findings) {}
