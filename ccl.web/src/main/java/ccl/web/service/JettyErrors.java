package ccl.web.service;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.osgi.framework.BundleContext;

/** Has Jetty word its own refusals, such as that of a broken URL, as the service does. */
final class JettyErrors implements ConnectorFactory {
  /** Felix shows its server only to what makes connectors, so this makes one that never listens. */
  static void register(BundleContext context) {
    context.registerService(ConnectorFactory.class, new JettyErrors(), null);
  }

  @Override
  public Connector createConnector(org.eclipse.jetty.server.Server server) {
    server.setErrorHandler(JettyErrors::handle);
    return new LocalConnector(server);
  }

  private static boolean handle(
      org.eclipse.jetty.server.Request request, Response response, Callback callback) {
    Object cause =
        Objects.requireNonNullElse(
            request.getAttribute(ErrorHandler.ERROR_MESSAGE), "It is not HTTP");
    Reply reply =
        new Refusal(response.getStatus(), "The request cannot be read: " + cause + ".").reply();
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.type);
    response.write(true, ByteBuffer.wrap(reply.body), callback);
    return true;
  }
}
