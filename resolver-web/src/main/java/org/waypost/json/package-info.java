/** The JSON that the routes and the command line give. */
@NullMarked
package org.waypost.json;

import org.jspecify.annotations.NullMarked;
