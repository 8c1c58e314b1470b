package arcwise.server.room;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server's place on the network: where phones can reach it, and who a request is from. */
record Reach(String host, @Nullable URI baseUrl) {
  private static final String VIRTUAL = "(docker|veth|br-|virbr|vmnet|vbox|bridge|u?tun|tap|wg).*";
  private static final int IPV6_NETWORK_BYTES = 8;

  /**
   * The site's root for other devices.
   *
   * @param url null if the server can be reached from this computer alone
   * @param published whether it was given, and is not a guess
   */
  record Address(@Nullable String url, boolean published) {}

  Address address(int port) {
    if (baseUrl != null) {
      return new Address(baseUrl + "/", true);
    }
    Optional<InetAddress> literal = literal(host);
    Optional<String> name = Optional.of(host.contains(":") ? "[" + host + "]" : host);
    if (host.equals("localhost") || literal.filter(InetAddress::isLoopbackAddress).isPresent()) {
      name = Optional.empty();
    } else if (literal.filter(InetAddress::isAnyLocalAddress).isPresent()) {
      name = ownAddress();
    }
    return new Address(name.map(found -> "http://" + found + ":" + port + "/").orElse(null), false);
  }

  /** This computer on its network, by a real adapter if it has one. */
  private static Optional<String> ownAddress() {
    try {
      return NetworkInterface.networkInterfaces()
          .filter(Reach::isUp)
          .sorted(Comparator.comparing(adapter -> adapter.getName().matches(VIRTUAL)))
          .flatMap(NetworkInterface::inetAddresses)
          .filter(ip -> ip instanceof Inet4Address)
          .filter(ip -> !ip.isLoopbackAddress() && !ip.isLinkLocalAddress())
          .map(InetAddress::getHostAddress)
          .findFirst();
    } catch (SocketException noNetwork) {
      return Optional.empty();
    }
  }

  private static boolean isUp(NetworkInterface adapter) {
    try {
      return adapter.isUp();
    } catch (SocketException gone) {
      return false;
    }
  }

  /**
   * Whose tries at codes these are. Anyone can write X-Forwarded-For, so only its last entry is
   * read, and only from a proxy of our own.
   *
   * @param port the one that the server listens on
   */
  String caller(String peer, @Nullable String forwardedFor, int port) {
    Optional<InetAddress> ip = literal(peer);
    if (forwardedFor != null && ip.filter(from -> isOwnProxy(from, port)).isPresent()) {
      ip = literal(forwardedFor.substring(forwardedFor.lastIndexOf(',') + 1).strip());
    }
    return ip.map(Reach::network).orElse(peer);
  }

  /** A base URL that this server could not answer at by itself proves that there is a proxy. */
  private boolean isOwnProxy(InetAddress peer, int port) {
    boolean proxied =
        baseUrl != null
            && (baseUrl.getScheme().equals("https")
                || !baseUrl.getPath().isEmpty()
                || (baseUrl.getPort() < 0 ? 80 : baseUrl.getPort()) != port);
    boolean uniqueLocal = !(peer instanceof Inet4Address) && (peer.getAddress()[0] & 0xfe) == 0xfc;
    return peer.isLoopbackAddress() || (proxied && (peer.isSiteLocalAddress() || uniqueLocal));
  }

  /** One device may own a whole IPv6 network. */
  private static String network(InetAddress ip) {
    return ip instanceof Inet4Address
        ? ip.getHostAddress()
        : HexFormat.of().formatHex(ip.getAddress(), 0, IPV6_NETWORK_BYTES);
  }

  /** Reads an address in figures, and never looks up a name. */
  private static Optional<InetAddress> literal(String text) {
    String bare = text.replaceAll("[\\[\\]]", "");
    boolean four =
        bare.matches("((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)");
    try {
      return four || bare.contains(":")
          ? Optional.of(InetAddress.getByName(four ? bare : "[" + bare + "]"))
          : Optional.empty();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }
}
