/** The routes and formats that programs use: JSON, SFX's XML, SOAP, Google Scholar and metrics. */
@NullMarked
package org.waypost.web.api;

import org.jspecify.annotations.NullMarked;
