/** The routes of the library's own objects: identifiers, files, search, journals and OAI-PMH. */
@NullMarked
package org.waypost.web.registry;

import org.jspecify.annotations.NullMarked;
