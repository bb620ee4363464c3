package org.waypost.config;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holdings;
import org.waypost.resolve.RegistryCopies;

/** What a registry adds to a knowledge base. */
public interface RegistryHoldings {
  RegistryHoldings NONE =
      new RegistryHoldings() {
        @Override
        public RegistryCopies copies(Settings settings) {
          return RegistryCopies.NONE;
        }

        @Override
        public @Nullable Holdings journals() {
          return null;
        }
      };

  RegistryCopies copies(Settings settings);

  /** For the A-to-Z list: the same object until they change, or null if there are none. */
  @Nullable Holdings journals();
}
