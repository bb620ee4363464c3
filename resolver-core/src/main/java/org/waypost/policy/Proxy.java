package org.waypost.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.waypost.yaml.YamlNode;

/** The library's sign-in service, through which links to licensed content go. */
public final class Proxy {
  private enum Type {
    EZPROXY,
    OPENATHENS,
    PREFIX,
    REWRITE,
    WAM
  }

  private static final Pattern REWRITTEN = Pattern.compile(".+[.-](?:[a-z]{2,3}|info)\\.");

  private final Type type;

  /** What goes before an address; for the rewriting types, the proxy's own address. */
  private final String prefix;

  private final boolean encodes;
  private final String host;
  private final AddressRanges skippedReaders;
  private final List<String> skippedHosts;

  private Proxy(YamlNode node) {
    node.allowing("type", "url", "skip-ips", "skip-hosts");
    type = node.get("type").choice(Type.class);
    String url = node.get("url").url();
    String separator = url.endsWith("?") ? "" : url.contains("?") ? "&" : "?";
    prefix =
        switch (type) {
          case EZPROXY ->
              url.endsWith("=")
                  ? url
                  : (url.matches("https?://[^/]*/?") ? Text.stripEnd(url, "/") + "/login" : url)
                      + separator
                      + "qurl=";
          case OPENATHENS -> url.endsWith("=") ? url : url + separator + "url=";
          case PREFIX, REWRITE, WAM -> url;
        };
    // EZproxy takes the address as it is after url=, and encoded after qurl=.
    encodes = type != Type.EZPROXY || prefix.endsWith("qurl=");
    host = WebAddress.host(url);
    skippedReaders = AddressRanges.read(node.get("skip-ips"));
    skippedHosts = node.get("skip-hosts").list(Proxy::bareHost);
  }

  private static String bareHost(YamlNode node) {
    String name = Text.lower(node.text()).replaceFirst("^\\*\\.", "");
    if (!name.chars().allMatch(c -> WebAddress.isHostCharacter((char) c))) {
      throw node.wrong("a bare host such as free.example");
    }
    return name;
  }

  public static Proxy read(YamlNode node) {
    return new Proxy(node);
  }

  /** Whether the reader is somewhere that needs no sign-in. */
  public boolean skips(Requester requester) {
    return skippedReaders.contains(requester.address());
  }

  /** The address by way of the proxy, unless it goes that way already or its host is exempt. */
  public String wrap(String url) {
    String site = WebAddress.host(url);
    if (isProxied(site)) return url;
    for (String skipped : skippedHosts) {
      if (isWithin(site, skipped)) return url;
    }
    return switch (type) {
      case EZPROXY, OPENATHENS, PREFIX ->
          prefix.concat(encodes ? PercentEncoding.queryValue(url) : url);
      case REWRITE, WAM -> rewritten(url, site);
    };
  }

  private boolean isProxied(String site) {
    // EZproxy signs in at login.proxy.example, and serves from www-site-com.proxy.example.
    String domain =
        host.startsWith("login.") && host.indexOf('.', 6) > 0 ? host.substring(6) : host;
    if (isWithin(site, host) || (type == Type.OPENATHENS && isWithin(site, "openathens.net"))) {
      return true;
    }
    // Under login.uni.example, the university's own journals.uni.example is no such host.
    return isWithin(site, domain)
        && (domain.contains("prox")
            || REWRITTEN.matcher(site.substring(0, site.length() - domain.length())).matches());
  }

  private static boolean isWithin(String site, String domain) {
    return site.endsWith(domain)
        && (site.length() == domain.length()
            || site.charAt(site.length() - domain.length() - 1) == '.');
  }

  private String rewritten(String url, String site) {
    int hostEnd = WebAddress.hostStart(url) + site.length();
    int pathStart = url.startsWith(":", hostEnd) ? Text.digitsEnd(url, hostEnd + 1) : hostEnd;
    String port = pathStart > hostEnd ? url.substring(hostEnd + 1, pathStart) : "";
    // One wildcard certificate covers only names without further dots.
    boolean secure = Text.startsWithIgnoreCase(prefix, "https:");
    String name = secure ? site.replace('.', '-') : site;
    // Only WAM has a place for a port, so elsewhere such a link goes as it is.
    if (type == Type.WAM) {
      name = (port.isEmpty() ? "0" : port) + "-" + name;
    } else if (!port.isEmpty()) {
      return url;
    }
    String authority = Text.before(prefix.substring(WebAddress.hostStart(prefix)), '/');
    return (secure ? "https://" : "http://") + name + "." + authority + url.substring(pathStart);
  }

  /** The address inside one that goes through this proxy's sign-in; else null. */
  public @Nullable String unwrap(String url) {
    int query = url.indexOf('?');
    if (query < 0 || !WebAddress.host(url).equals(host)) return null;
    int at = url.indexOf("url=", query);
    String inner = at < 0 ? "" : url.substring(at + 4);
    if (!WebAddress.isValid(inner)) inner = URLDecoder.decode(inner.replace("+", "%2B"), UTF_8);
    return WebAddress.isValid(inner) ? inner : null;
  }
}
