/** The XML that other systems read: SFX's, Google Scholar's and SOAP. */
@NullMarked
package org.waypost.clients;

import org.jspecify.annotations.NullMarked;
