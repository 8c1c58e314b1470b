package arcwise.room;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** What a room sends, as JSON. {@code web/docs/rooms.md} lists the types. */
public final class Message {
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private final ObjectNode fields = JSON.createObjectNode();

  public Message(String type) {
    fields.put("type", type);
  }

  /** A null is left out. */
  public Message with(String name, @Nullable Object value) {
    if (value != null) {
      fields.set(name, JSON.valueToTree(value));
    }
    return this;
  }

  public String text() {
    return fields.toString();
  }
}
