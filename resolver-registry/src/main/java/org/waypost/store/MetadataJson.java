package org.waypost.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.waypost.registry.record.Metadata;

/**
 * Converts metadata to and from the stored JSON. The component names of {@link Metadata} and its
 * parts are therefore part of the format.
 */
final class MetadataJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
          .withConfigOverride(
              String.class,
              text -> text.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
          .withConfigOverride(
              List.class,
              list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
          .build();
  private static final ObjectReader READER = MAPPER.readerFor(Metadata.class);

  private MetadataJson() {}

  static String write(Metadata metadata) {
    try {
      return MAPPER.writeValueAsString(metadata);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Metadata read(byte[] json) {
    try {
      return READER.readValue(json);
    } catch (IOException e) {
      throw new StoreException("a record in the database is damaged; restore a backup", e);
    }
  }
}
