package arcwise.server;

import arcwise.server.pages.SiteFiles;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A file of the build, ready to send. Those in a jar are read and compressed once. */
final class StaticFile {
  private static final int SMALLEST_COMPRESSED = 500;
  private static final Map<String, StaticFile> KEPT = new ConcurrentHashMap<>();

  private final String type;
  private final String tag;
  private final byte[] plain;
  private final byte @Nullable [] compressed;

  private StaticFile(String type, byte[] plain, boolean compress) throws IOException {
    this.type = type;
    this.plain = plain;
    CRC32 sum = new CRC32();
    sum.update(plain);
    tag = "W/\"" + Long.toHexString(sum.getValue()) + "\"";
    compressed = compress && plain.length >= SMALLEST_COMPRESSED ? gzip(plain) : null;
  }

  /** Null if the class path has no such file, or a browser would have no use for it. */
  static @Nullable StaticFile at(String route) throws IOException {
    StaticFile kept = KEPT.get(route);
    if (kept != null) {
      return kept;
    }
    String type = typeOf(route.substring(route.lastIndexOf('.') + 1));
    URL source = SiteFiles.find(route).orElse(null);
    if (type == null || source == null) {
      return null;
    }
    boolean fixed = source.getProtocol().equals("jar"); // a file in a folder may yet be edited
    boolean text = type.startsWith("text/") || type.endsWith("xml");
    StaticFile file = new StaticFile(type, SiteFiles.contents(route, source), fixed && text);
    if (fixed) {
      KEPT.put(route, file);
    }
    return file;
  }

  /** Whether anybody has asked for a file of the jar yet. */
  static boolean anyKept() {
    return !KEPT.isEmpty();
  }

  private static @Nullable String typeOf(String extension) {
    return switch (extension) {
      case "js", "mjs" -> "text/javascript";
      case "md", "csp" -> "text/plain; charset=utf-8";
      default -> ContentType.mimeTypeByExtension(extension);
    };
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  void send(Context context) throws IOException {
    context.contentType(type).header(Header.ETAG, tag).header(Header.VARY, Header.ACCEPT_ENCODING);
    if (tag.equals(context.header(Header.IF_NONE_MATCH))) {
      context.status(HttpStatus.NOT_MODIFIED);
      return;
    }
    byte[] body = plain;
    String accepted = Objects.requireNonNullElse(context.header(Header.ACCEPT_ENCODING), "");
    if (compressed != null && accepted.contains("gzip")) {
      body = compressed;
      context.header(Header.CONTENT_ENCODING, "gzip");
    }
    context.res().setContentLength(body.length);
    context.res().getOutputStream().write(body);
  }
}
