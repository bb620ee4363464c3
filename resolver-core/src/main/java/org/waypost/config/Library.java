package org.waypost.config;

import org.jspecify.annotations.Nullable;

/**
 * Who runs this resolver.
 *
 * @param email where readers get help
 * @param baseUrl the public address, without a closing slash
 */
public record Library(@Nullable String name, @Nullable String email, @Nullable String baseUrl) {}
