package arcwise.server.exports;

import arcwise.export.picture.Mark;
import arcwise.export.picture.View;
import arcwise.format.Document;
import arcwise.format.csp.CspReader;
import arcwise.link.Opening;
import arcwise.link.Options;
import arcwise.network.Limits;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.SetupException;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the Export dialog posts. {@code web/docs/exports.md} describes each field. */
record Order(
    @Nullable String format,
    @Nullable String text,
    @Nullable Options options,
    @Nullable Long step,
    boolean sentence,
    @Nullable JsonNode view,
    @Nullable JsonNode board,
    @Nullable String query) {
  static final int MOST_BYTES = 2 * Limits.SOURCE_BYTES; // escapes make text longer

  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxTokenCount(1_000_000).build())
              .build());

  /** No part of a view or a mark may be left out. */
  private static final ObjectMapper WHOLE =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));

  /** Throws if the body is not such an order, or holds a network with mistakes. */
  static Export read(InputStream body) {
    try {
      Order order = JSON.readValue(body, Order.class);
      if (order != null) {
        return order.export();
      }
    } catch (IOException malformed) {
      // Answered below.
    }
    throw new SetupException(
        "This is not an order for an export, or its text is over the limit of 10 MB. See the manual’s page on exports.");
  }

  private Export export() throws IOException {
    Format wanted = Format.named(Objects.requireNonNullElse(format, ""));
    if (text == null || (step != null && step < 0)) {
      throw new SetupException(
          "An export needs the text of a network, and its step counts from 0.");
    }
    Document document = CspReader.read(text);
    Setup setup =
        options == null
            ? Setup.of(Opening.algorithm(document))
            : options.toSetup(Opening.algorithm(document));
    Export.Look look =
        new Export.Look(
            sentence,
            view == null ? null : WHOLE.treeToValue(view, View.class),
            board == null || board.isNull()
                ? List.of()
                : List.of(WHOLE.treeToValue(board, Mark[].class)),
            Objects.requireNonNullElse(query, ""));
    return new Export(wanted, text, document, setup, step, look);
  }
}
