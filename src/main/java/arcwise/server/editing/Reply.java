package arcwise.server.editing;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;

/** An HTTP status, and what to send as JSON. */
record Reply(int status, Object body) {
  static Reply of(Object body) {
    return new Reply(200, body);
  }

  /** The exception's message, and more about it. */
  static Reply refusing(RuntimeException reason, Map<String, ?> details) {
    Map<String, Object> body = new HashMap<>(details);
    body.put("message", String.valueOf(reason.getMessage()));
    return new Reply(422, body);
  }

  void send(Context context) {
    context.status(status).json(body);
  }
}
