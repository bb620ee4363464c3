package org.waypost.benchmark;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.waypost.yaml.Folders;

/** The yardstick: it cuts the holdings into cells and forgets them, then always sends one page. */
final class BareServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final byte[] page;

  private BareServlet(byte[] page) {
    this.page = page;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    for (Path file : Folders.files(folder.resolve("holdings"))) {
      try (Stream<String> rows = Files.lines(file)) {
        System.out.println(
            rows.map(row -> row.split("\t")).filter(cells -> cells.length > 1).count());
      }
    }
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(new BareServlet(Files.readAllBytes(folder.resolve("page.html"))), "/");
    Server jetty =
        new Server(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1])));
    jetty.setHandler(context);
    jetty.start();
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentLength(page.length);
    response.setContentType("text/html;charset=utf-8");
    response.getOutputStream().write(page);
  }
}
