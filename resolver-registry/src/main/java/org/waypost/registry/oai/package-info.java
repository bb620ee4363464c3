/** The data provider of OAI-PMH 2.0. */
@NullMarked
package org.waypost.registry.oai;

import org.jspecify.annotations.NullMarked;
