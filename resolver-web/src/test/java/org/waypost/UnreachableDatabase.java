package org.waypost;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** Holds a port without listening, so that calls are refused and no other test can be given it. */
public final class UnreachableDatabase implements AutoCloseable {
  private final Socket socket = new Socket();

  public String url() throws IOException {
    if (!socket.isBound()) socket.bind(new InetSocketAddress("127.0.0.1", 0));
    return "jdbc:postgresql://127.0.0.1:" + socket.getLocalPort() + "/none";
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
