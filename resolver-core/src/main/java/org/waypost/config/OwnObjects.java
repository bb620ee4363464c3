package org.waypost.config;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holdings;
import org.waypost.resolve.Copies;

/** What a registry adds to a knowledge base. */
public interface OwnObjects {
  OwnObjects NONE =
      new OwnObjects() {
        @Override
        public Copies copies(Settings settings) {
          return Copies.NONE;
        }

        @Override
        public @Nullable Holdings journals() {
          return null;
        }
      };

  Copies copies(Settings settings);

  /** For the A-to-Z list: the same object until they change, or null if there are none. */
  @Nullable Holdings journals();
}
