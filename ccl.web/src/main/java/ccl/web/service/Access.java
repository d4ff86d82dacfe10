package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Decides who may ask.
 *
 * @param token what requests must bear; empty for nothing
 */
record Access(String token) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");

  /**
   * Another site's page must not use a browser to reach the service, even by a name of its own for
   * this machine.
   */
  void requireOwnSite(HttpServletRequest request) {
    String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
    String origin = request.getHeader("Origin");
    boolean foreign =
        origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host);
    boolean embedded =
        "cross-site".equals(request.getHeader("Sec-Fetch-Site"))
            && !request.getRequestURI().equals("/");
    if (foreign || embedded || (token.isEmpty() && !LOOPBACK.matcher(host).matches())) {
      throw new Refusal(
          403,
          "Requests from other sites' pages are refused, and without a token so are names other"
              + " than localhost.");
    }
  }

  void requireToken(HttpServletRequest request) {
    String given =
        Objects.requireNonNullElse(request.getHeader("Authorization"), "")
            .replaceFirst("(?i)^bearer +", "");
    if (!token.isEmpty() && !MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new Refusal(401, "A token is needed. Send the header Authorization: Bearer TOKEN.");
    }
  }
}
