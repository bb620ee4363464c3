/** What the templates show, worked out beforehand so that they hold only markup. */
@NullMarked
package org.waypost.web.page;

import org.jspecify.annotations.NullMarked;
