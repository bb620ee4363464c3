/**
 * Reads OpenURL 0.1 and Z39.88-2004 requests, repairing what sources get wrong, and writes them.
 */
@NullMarked
package org.waypost.openurl;

import org.jspecify.annotations.NullMarked;
