package arcwise.server.compare;

import arcwise.capacity.Workers;
import arcwise.compare.Allowance;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * Answers questions on a few threads of its own, so that pages and sockets never wait for them. A
 * lecture hall that follows one link costs one measurement.
 */
final class Answers {
  private static final long CACHE_BYTES = 32L << 20;
  // Short, because an answer that was cut by the deadline may come out whole at a quieter time.
  private static final Duration KEPT_FOR = Duration.ofSeconds(30);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  /** An HTTP status and a body in JSON. */
  record Answer(int status, String json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final Answer BUSY =
        of(503, new Refusal("The server is at its limit of comparisons at one time.", ""));

    static Answer of(int status, Object body) {
      try {
        return new Answer(status, JSON.writeValueAsString(body));
      } catch (JsonProcessingException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }

    static Answer refusing(BadLink fault) {
      return of(400, new Refusal(String.valueOf(fault.getMessage()), fault.part()));
    }
  }

  /** The {@code part} of the address at fault is empty if the link is sound. */
  private record Refusal(String message, String part) {}

  private final ThreadPoolExecutor workers;
  private final AsyncCache<Question, Answer> recent =
      Caffeine.newBuilder()
          .maximumWeight(CACHE_BYTES)
          .weigher((Question asked, Answer answer) -> asked.bytes() + answer.json().length())
          .expireAfterWrite(KEPT_FOR)
          .buildAsync();

  /** Takes how many questions are worked on at once, and how many more may wait. */
  Answers(int threads, int waiting) {
    workers =
        Workers.pool("compare", threads, Workers.USUAL_STACK, new ArrayBlockingQueue<>(waiting));
  }

  CompletableFuture<Answer> to(Question question) {
    long asked = System.nanoTime();
    try {
      return recent
          .get(
              question,
              (key, unused) -> CompletableFuture.supplyAsync(() -> work(key, asked), workers))
          .thenApply(
              answer -> {
                if (answer.equals(Answer.BUSY)) {
                  recent.synchronous().asMap().remove(question, Answer.BUSY);
                }
                return answer;
              });
    } catch (RejectedExecutionException full) {
      return CompletableFuture.completedFuture(Answer.BUSY);
    }
  }

  private static Answer work(Question question, long asked) {
    if (System.nanoTime() - asked > LONGEST_WAIT.toNanos()) {
      return Answer.BUSY;
    }
    try {
      return Answer.of(200, question.answer(Allowance.standard()));
    } catch (BadLink fault) {
      return Answer.refusing(fault);
    }
  }
}
