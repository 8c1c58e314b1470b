package arcwise.server.socket;

import arcwise.catalogue.Catalogue;
import arcwise.format.Document;
import arcwise.gallery.Gallery;
import arcwise.link.Fragment;
import arcwise.link.LinkException;
import arcwise.link.Opening;
import arcwise.link.Options;
import arcwise.network.InputException;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Runs;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one socket has open, and the answer to each of its requests. It knows no transport. */
final class Conversation implements AutoCloseable {
  private static final Options DEFAULTS = new Options(null, null, null, null, false, false, null);

  private final Runs runs;
  private final Gallery gallery;
  private volatile @Nullable Watch watch;
  private volatile Reply.@Nullable Progress lastTold;
  private boolean closed;

  Conversation(Runs runs, Gallery gallery) {
    this.runs = runs;
    this.gallery = gallery;
  }

  Reply answer(Request request) throws InterruptedException {
    if (request instanceof Request.Open open) {
      return open(open);
    }
    if (request instanceof Request.Seek seek) {
      return watch().window(seek);
    }
    if (request instanceof Request.Why why) {
      return watch().why(why);
    }
    if (request instanceof Request.Inspect inspect) {
      return watch().inspect(inspect);
    }
    if (request instanceof Request.Tighten tighten) {
      return watch().tighten(tighten);
    }
    if (request instanceof Request.Cancel) {
      watch().viewer().cancel();
    } else if (request instanceof Request.GoOn) {
      watch().viewer().goOn();
    }
    return new Reply.Done(request.id());
  }

  private Watch watch() {
    Watch open = watch;
    if (open == null) {
      throw new BadRequest("Open a network first.");
    }
    return open;
  }

  /** How the run stands, if that is not what the client was last told. */
  Optional<Reply.Progress> news() {
    Watch open = watch;
    Reply.Progress progress = open == null ? null : open.progress();
    if (progress == null || progress.equals(lastTold)) {
      return Optional.empty();
    }
    lastTold = progress;
    return Optional.of(progress);
  }

  private Reply open(Request.Open request) throws InterruptedException {
    String text;
    try {
      text = text(request).intern(); // one copy for everyone on the same link
    } catch (LinkException damaged) {
      return refusal(request, "link", damaged, List.of(), null);
    }
    boolean sendText = request.text() == null;
    try {
      Document document = Shared.document(text);
      Watch next = new Watch(runs, request, text, document, setup(request, document));
      replaceWatch(next);
      lastTold = null; // a client may use an id again
      return next.opened(sendText);
    } catch (InputException mistakes) {
      List<Reply.Mark> marks = Reply.Mark.of(mistakes.problems());
      return refusal(request, "text", mistakes, marks, sendText ? text : null);
    } catch (SetupException senseless) {
      return refusal(request, "options", senseless, List.of(), sendText ? text : null);
    }
  }

  private static Reply refusal(
      Request request,
      String fault,
      Exception cause,
      List<Reply.Mark> marks,
      @Nullable String text) {
    return new Reply.Refused(request.id(), fault, String.valueOf(cause.getMessage()), marks, text);
  }

  private String text(Request.Open request) {
    if (request.text() != null) {
      return request.text();
    }
    if (request.fragment() != null) {
      return Fragment.decode(request.fragment());
    }
    return gallery
        .find(Objects.requireNonNullElse(request.example(), ""))
        .orElseThrow(() -> new LinkException("This link names no example that this server has."))
        .text();
  }

  private Setup setup(Request.Open request, Document document) {
    Options options = Objects.requireNonNullElse(request.options(), DEFAULTS);
    boolean named = options.algorithm() != null;
    Setup setup = options.toSetup(named ? Catalogue.DEFAULT : Opening.algorithm(document));
    Watch before = watch;
    if (!request.edit() || before == null) {
      return setup;
    }
    String asked = document.presentation().algorithm();
    if (asked != null && !asked.equals(before.document().presentation().algorithm())) {
      return setup.with(Opening.algorithm(document));
    }
    boolean same = document.fingerprint().equals(before.document().fingerprint());
    return same ? setup : setup.with(setup.algorithm());
  }

  private synchronized void replaceWatch(@Nullable Watch next) {
    Watch previous = watch;
    watch = closed ? null : next;
    if (previous != null) {
      previous.close();
    }
    if (closed && next != null) {
      next.close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    replaceWatch(null);
  }
}
