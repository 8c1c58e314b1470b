package arcwise.server.socket;

import arcwise.catalogue.Catalogue;
import arcwise.format.Document;
import arcwise.link.Fragment;
import arcwise.link.Options;
import arcwise.network.InputException;
import arcwise.propagation.Misfit;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Causes;
import arcwise.replay.Landmarks;
import arcwise.replay.Recorder;
import arcwise.replay.Recording;
import arcwise.replay.Runs;
import arcwise.replay.Standing;
import arcwise.server.socket.Reply.Advice;
import arcwise.step.Words;
import arcwise.teaching.Slowness;
import arcwise.teaching.Tightening;
import arcwise.teaching.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's view of one run: answers its questions, and says how far the run has got. */
final class Watch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);

  private static final Advice STARVED =
      Advice.of("The server is busy, and short of memory. Try Go on in a moment.", 0, List.of());

  private final long id;
  private final String text;
  private final Document document;
  private final Setup setup;
  private final Run run;
  private final Runs.Viewer viewer;
  private @Nullable Advice misfit;
  private @Nullable Advice slowness;
  private @Nullable Advice failure;

  Watch(Runs runs, Request.Open request, String text, Document document, Setup setup)
      throws InterruptedException {
    this.id = request.id();
    this.text = text;
    this.document = document;
    this.setup = setup;
    run = runOrStandIn();
    viewer = runs.watch(document.fingerprint(), run, request.step());
    try {
      viewer.live().awaitStart();
    } catch (InterruptedException stopping) {
      viewer.close();
      throw stopping;
    }
    if (!recorder().started()) {
      viewer.close();
      throw new SetupException(failure().message());
    }
  }

  /** A network that the algorithm cannot take is still drawn, from step 0 of one that takes any. */
  private Run runOrStandIn() {
    try {
      return Shared.run(document.network(), setup);
    } catch (Misfit refusal) {
      String message = Wording.typeset(String.valueOf(refusal.getMessage()));
      misfit = Advice.of(message, refusal.place().line(), refusal.remedies());
      return Shared.run(document.network(), setup.with(Catalogue.named("node")));
    }
  }

  Document document() {
    return document;
  }

  Runs.Viewer viewer() {
    return viewer;
  }

  private Recorder recorder() {
    return viewer.live().recorder();
  }

  Reply.Opened opened(boolean sendText) {
    return new Reply.Opened(
        id,
        sendText ? text : null,
        Fragment.encode(text),
        document.fingerprint(),
        Options.of(setup),
        Options.query(setup),
        NetworkView.of(document, run.network(), setup.pairs()),
        AlgorithmView.of(setup.algorithm(), recorder().panels()),
        Reply.Mark.of(document.warnings()),
        misfit,
        progress());
  }

  Reply.Window window(Request.Seek seek) {
    return Windows.answer(run, recorder().panels(), recorder().recording(), seek);
  }

  Reply.Why why(Request.Why question) {
    int x = question.variable();
    int a = question.value();
    if (x < 0
        || x >= run.network().variables().size()
        || a < 0
        || a >= run.network().domain(x).size()) {
      throw new BadRequest("The network has no such value.");
    }
    Recording recording = recorder().recording();
    long step = question.step() == null ? recording.head() : Math.max(0, question.step());
    return new Reply.Why(
        question.id(),
        Causes.of(run.network(), recording, x, a, step)
            .map(cause -> CauseView.of(run, recording, cause))
            .orElse(null));
  }

  Reply.Inspected inspect(Request.Inspect request) {
    if (request.question() == null) {
      throw new BadRequest("An inspection needs a question.");
    }
    return new Reply.Inspected(
        request.id(),
        Inspections.answer(
            standingAt(request.step()).absorbedInto(run.network()), request.question()));
  }

  Reply.Tightened tighten(Request.Tighten request) {
    return new Reply.Tightened(
        request.id(), Fragment.encode(Tightening.text(text, run, standingAt(request.step()))));
  }

  private Standing standingAt(long step) {
    return Standing.at(
        run.network(), recorder().panels(), recorder().recording().at(Math.max(0, step)).board());
  }

  synchronized Reply.Progress progress() {
    Runs.Status status =
        viewer.status(); // before the head, so that a final status has the final head
    Landmarks landmarks = recorder().landmarks();
    Advice advice =
        switch (status) {
          case PAUSED -> viewer.live().isStarved() ? STARVED : slowness();
          case CANCELLED -> slowness();
          case FAILED -> failure();
          case RUNNING, FINISHED -> null;
        };
    return new Reply.Progress(
        id,
        Words.of(status),
        recorder().recording().head(),
        landmarks.removals(),
        landmarks.initialised(),
        landmarks.coarseAfter(),
        landmarks.sparseAfter(),
        advice);
  }

  private Advice slowness() {
    if (slowness == null) {
      Slowness found = Slowness.of(run);
      slowness = Advice.of(found.reason(), 0, found.remedies());
    }
    return slowness;
  }

  private Advice failure() {
    if (failure == null) {
      failure = explain(viewer.live().failure().orElseThrow());
    }
    return failure;
  }

  private Advice explain(Throwable thrown) {
    if (thrown instanceof InputException input) {
      return Advice.of(input.getMessage(), input.problems().get(0).place().line(), List.of());
    }
    if (thrown instanceof SetupException) {
      Options noPicks = Options.of(setup.with(setup.algorithm()));
      return new Advice(
          String.valueOf(thrown.getMessage()),
          0,
          List.of(
              new Reply.Offer(
                  setup.algorithm().queued() ? "Drop the picks" : "Drop the splits", noPicks)));
    }
    if (thrown instanceof OutOfMemoryError) {
      return Advice.of("The server ran out of memory. Try a smaller network.", 0, List.of());
    }
    LOG.error("a run failed", thrown);
    return Advice.of("Arcwise has a fault here; the server has logged it.", 0, List.of());
  }

  @Override
  public void close() {
    viewer.close();
  }
}
