package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;
import org.waypost.holdings.Holding;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;
import org.waypost.text.WebAddress;

/**
 * A link that is offered.
 *
 * @param target the target's id; null where the link is a bare title_url
 * @param packageId null for a service that needs no holdings
 * @param doubt why the link is not certain; null if it is
 * @param heldAs the title under which the journal is held, if that is a former or later one
 * @param note the library's note on the package, then the provider's on the title
 * @param outage the notice, while the site is down
 * @param version that of an open copy, if it is known
 * @param row the holding that it comes from, if any
 * @param template what the link was made from; null if the address was known whole
 */
public record Service(
    ServiceType type,
    Level level,
    String name,
    @Nullable String target,
    @Nullable String packageId,
    String url,
    @Nullable Phrase coverage,
    @Nullable Phrase doubt,
    @Nullable String heldAs,
    @Nullable String note,
    @Nullable String outage,
    boolean free,
    @Nullable Version version,
    boolean proxied,
    @Nullable Holding row,
    @Nullable String template) {
  /** Starts a service from the parts that each one has. */
  public static Builder builder(ServiceType type, Level level, String name, String url) {
    return new Builder(type, level, name, url);
  }

  /** The target's id, or for a link that has none, the site that it leads to. */
  public String site() {
    if (target != null) {
      return target;
    }
    if (RegistryCopies.PACKAGE.equals(packageId)) {
      return RegistryCopies.PACKAGE;
    }
    String address = row == null ? url : requireNonNullElse(row.url(), url);
    return WebAddress.host(address);
  }

  public boolean certain() {
    return doubt == null;
  }

  /** Collects the parts of a service by name. */
  public static final class Builder {
    private final ServiceType type;
    private final Level level;
    private final String name;
    private final String url;
    private @Nullable String target;
    private @Nullable String packageId;
    private @Nullable Phrase coverage;
    private @Nullable Phrase doubt;
    private @Nullable String heldAs;
    private @Nullable String note;
    private @Nullable String outage;
    private boolean free;
    private @Nullable Version version;
    private boolean proxied;
    private @Nullable Holding row;
    private @Nullable String template;

    private Builder(ServiceType type, Level level, String name, String url) {
      this.type = type;
      this.level = level;
      this.name = name;
      this.url = url;
    }

    public Builder target(@Nullable String value) {
      target = value;
      return this;
    }

    public Builder packageId(@Nullable String value) {
      packageId = value;
      return this;
    }

    public Builder coverage(@Nullable Phrase value) {
      coverage = value;
      return this;
    }

    public Builder doubt(@Nullable Phrase value) {
      doubt = value;
      return this;
    }

    public Builder heldAs(@Nullable String value) {
      heldAs = value;
      return this;
    }

    public Builder note(@Nullable String value) {
      note = value;
      return this;
    }

    public Builder outage(@Nullable String value) {
      outage = value;
      return this;
    }

    public Builder free(boolean value) {
      free = value;
      return this;
    }

    public Builder version(@Nullable Version value) {
      version = value;
      return this;
    }

    public Builder proxied(boolean value) {
      proxied = value;
      return this;
    }

    public Builder row(@Nullable Holding value) {
      row = value;
      return this;
    }

    public Builder template(@Nullable String value) {
      template = value;
      return this;
    }

    public Service build() {
      return new Service(
          type, level, name, target, packageId, url, coverage, doubt, heldAs, note, outage, free,
          version, proxied, row, template);
    }
  }
}
