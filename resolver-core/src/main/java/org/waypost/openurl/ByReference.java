package org.waypost.openurl;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.net.HttpFetch;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/**
 * Fetches the metadata that a by-reference OpenURL points to, but only from hosts that the library
 * lists.
 *
 * @param hosts each a host, which stands for its usual ports, or {@code host:port}
 * @param budget how long to wait for metadata when the request also has some inline
 */
public record ByReference(List<String> hosts, Duration budget) {
  public static final ByReference NOWHERE = new ByReference(List.of(), Duration.ZERO);

  /**
   * How long to wait when the request has no inline metadata, and so no menu could be shown without
   * the fetch.
   */
  private static final Duration LONGEST = Duration.ofSeconds(5);

  private static final int MOST_BYTES = 1 << 20;

  /** A host that hangs may hold only so many of the server's threads. */
  private static final Semaphore WAITING = new Semaphore(100);

  public static ByReference read(YamlNode node, Duration budget) {
    return new ByReference(node.allowing("hosts").get("hosts").list(ByReference::host), budget);
  }

  private static String host(YamlNode node) {
    String host = Text.lower(node.text());
    if (!host.matches("([a-z0-9.-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?")) {
      throw node.wrong("a host or host:port, such as metalib.example:8331");
    }
    return host;
  }

  /**
   * Fetches the document; {@code received} is when the request came, by {@link System#nanoTime}.
   */
  byte[] fetch(String url, long received, boolean essential) throws FetchException {
    Duration left =
        (essential && LONGEST.compareTo(budget) > 0 ? LONGEST : budget)
            .minusNanos(System.nanoTime() - received);
    if (hosts.isEmpty()) throw new FetchException(FetchFailure.NOT_LISTED);
    if (left.isNegative()) throw new FetchException(FetchFailure.LATE);
    if (!WAITING.tryAcquire()) throw new FetchException(FetchFailure.BUSY);
    try {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      int status =
          new HttpFetch(this::allows, Map.of(), MOST_BYTES, left).get(url, body).statusCode();
      if (status != 200) throw new FetchException(FetchFailure.STATUS, status);
      return body.toByteArray();
    } finally {
      WAITING.release();
    }
  }

  private boolean allows(URI uri) {
    String host = Text.lower(uri.getHost());
    int usual = uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    int port = uri.getPort() < 0 ? usual : uri.getPort();
    return hosts.contains(host + ":" + port) || (port == usual && hosts.contains(host));
  }
}
