package org.waypost.openurl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a request says besides the citation.
 *
 * @param version {@code 0.1} or {@code 1.0}
 * @param referrer the source, from {@code rfr_id} or {@code sid}, without {@code info:sid/}
 * @param pid the source's private data, unread
 * @param id {@code ctx_id}
 * @param timestamp {@code ctx_tim} or {@code url_tim}, as sent
 * @param referringEntity identifiers of the work in which the citation stood
 * @param requester identifiers of the reader; never to be stored or logged
 * @param resolver identifiers of the resolver that the request was meant for
 * @param serviceTypes the services asked for, such as {@code fulltext}
 */
public record Context(
    String version,
    @Nullable String referrer,
    @Nullable String pid,
    @Nullable String id,
    @Nullable String timestamp,
    List<String> referringEntity,
    List<String> requester,
    List<String> resolver,
    List<String> serviceTypes) {}
