package org.waypost.resolve;

import java.time.LocalDate;
import org.waypost.policy.Requester;

/**
 * What besides the citation decides an answer.
 *
 * @param embargoDay the day on which moving walls are taken to stand
 * @param anyDate whether to offer a holding whatever its coverage, as a catalogue may ask
 */
record RequestConditions(
    Requester requester, LocalDate today, LocalDate embargoDay, boolean anyDate) {}
