/**
 * The routes that readers use: the menu, the citation form, the A-to-Z list and problem reports.
 */
@NullMarked
package org.waypost.web.reader;

import org.jspecify.annotations.NullMarked;
