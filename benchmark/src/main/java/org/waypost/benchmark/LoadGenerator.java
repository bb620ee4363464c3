package org.waypost.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps 32 requests in flight from one thread, so as to leave the cores to the server. */
final class LoadGenerator {
  private static final int CONNECTIONS = 32;
  private static final Pattern HEAD =
      Pattern.compile("(?s)^HTTP/1.1 (?:200|302) .*?Content-Length: (\\d+).*?\r\n\r\n");

  private final List<String> paths;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
  private long sent;

  /** A serial number is added to each path, so that no request is ever repeated. */
  LoadGenerator(List<String> paths) {
    this.paths = paths;
  }

  double requestsPerSecond(ServerProcess server, int seconds) throws IOException {
    try (Selector selector = Selector.open()) {
      for (int i = 0; i < CONNECTIONS; i++) {
        SocketChannel channel =
            SocketChannel.open(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()));
        send(channel);
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, 0);
      }
      long before = sent;
      long start = System.nanoTime();
      while (System.nanoTime() - start < seconds * 1e9) {
        selector.select(1000);
        for (SelectionKey key : selector.selectedKeys()) receive(key);
        selector.selectedKeys().clear();
      }
      double rate = (sent - before) * 1e9 / (System.nanoTime() - start);
      for (SelectionKey key : selector.keys()) key.channel().close();
      return rate;
    }
  }

  private void send(SocketChannel channel) throws IOException {
    sent++;
    channel.write(
        ByteBuffer.wrap(
            ("GET "
                    + paths.get((int) (sent % paths.size()))
                    + sent
                    + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")
                .getBytes(US_ASCII)));
  }

  /** The key carries the number of bytes that its page still lacks. */
  private void receive(SelectionKey key) throws IOException {
    SocketChannel channel = (SocketChannel) key.channel();
    int count = channel.read(buffer.clear());
    if (count < 0) throw new IOException("the server closed a connection");
    int lacking = (int) key.attachment();
    if (lacking == 0) lacking = length(count);
    key.attach(lacking - count);
    if (lacking == count) send(channel);
  }

  private int length(int count) throws IOException {
    byte[] start = new byte[Math.min(count, 512)];
    buffer.get(0, start);
    Matcher head = HEAD.matcher(new String(start, ISO_8859_1));
    if (!head.find()) throw new IOException("not a page: " + new String(start, ISO_8859_1));
    return head.end() + Integer.parseInt(head.group(1));
  }
}
