package org.waypost.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps 32 requests in flight from one thread, so as to leave the cores to the server. */
final class Load {
  private static final int CONNECTIONS = 32;
  private static final Pattern HEAD =
      Pattern.compile("(?s)^HTTP/1.1 200 .*?Content-Length: (\\d+).*?\r\n\r\n");

  private final List<String> paths;
  private final byte[] buffer = new byte[1 << 16];
  private long sent;

  /** A serial number is added to each path, so that no request is ever repeated. */
  Load(List<String> paths) {
    this.paths = paths;
  }

  double requestsPerSecond(Running server, int seconds) throws IOException {
    List<Socket> sockets = new ArrayList<>();
    try {
      for (int i = 0; i < CONNECTIONS; i++) {
        sockets.add(new Socket(InetAddress.getLoopbackAddress(), server.port()));
        send(sockets.get(i));
      }
      long before = sent;
      long start = System.nanoTime();
      while (System.nanoTime() - start < seconds * 1e9) {
        for (Socket socket : sockets) {
          receive(socket.getInputStream());
          send(socket);
        }
      }
      return (sent - before) * 1e9 / (System.nanoTime() - start);
    } finally {
      for (Socket socket : sockets) socket.close();
    }
  }

  private void send(Socket socket) throws IOException {
    sent++;
    socket
        .getOutputStream()
        .write(
            ("GET "
                    + paths.get((int) (sent % paths.size()))
                    + sent
                    + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")
                .getBytes(US_ASCII));
  }

  private void receive(InputStream in) throws IOException {
    int count = Math.max(0, in.read(buffer));
    String start = new String(buffer, 0, Math.min(count, 512), ISO_8859_1);
    Matcher head = HEAD.matcher(start);
    if (!head.find()) throw new IOException("not a whole page: " + start);
    in.skipNBytes((long) head.end() + Integer.parseInt(head.group(1)) - count);
  }
}
