@import arcwise.export.ExerciseFigure
@import arcwise.network.Network
@import arcwise.practise.Attempt
@import arcwise.practise.Kind
@import arcwise.practise.Scene
@import arcwise.practise.Subject
@import arcwise.propagation.kit.QueueRules
@import arcwise.server.practise.Address
@import java.util.stream.Collectors
@param Address address
@param Attempt attempt
!{Kind kind = attempt.exercise().kind();}
!{Subject subject = attempt.exercise().subject();}
!{Network network = subject.network();}
!{Scene scene = attempt.scene();}
@template.practise.page(title = kind.title(), view = "exercise", address = address, content = @`
  <header class="practise-bar">
    <h1>${kind.title()} <span>${subject.title()}</span></h1>
    <nav aria-label="This exercise">
      @if(!attempt.moves().isEmpty())
        <a class="button small" href="${address.start().link()}">Start again</a>
      @endif
      <a class="button small" href="${address.start().with("print", "worksheet").link()}">Worksheet</a>
      <a class="button small" href="${address.home().link()}">All exercises</a>
    </nav>
  </header>
  <section class="practise-stage" aria-label="The network">
    <div class="picture">
      @template.practise.figure(network = network, figure = subject.figure(scene.tables().isEmpty() ? ExerciseFigure.Frame.SCREEN : ExerciseFigure.Frame.STRIP), scene = scene, arrows = kind.hasArcs(), evidence = attempt.evidence(), look = "wide")
      @template.practise.figure(network = network, figure = subject.figure(ExerciseFigure.Frame.PHONE), scene = scene, arrows = kind.hasArcs(), evidence = attempt.evidence(), look = "narrow")
    </div>
    @if(kind.hasArcs())
      <ul class="key" aria-hidden="true">
        <li class="waiting">waiting</li>
        <li class="revising">current</li>
        <li class="consistent">consistent</li>
      </ul>
    @endif
    <div class="unseen">
      <table aria-label="Domains">
        @for(int x = 0; x < scene.domains().size(); x++)
          <tr><th scope="row">${network.name(x)}</th><td>${scene.domains().get(x).stream().mapToObj(network.domain(x)::text).collect(Collectors.joining(", "))}</td></tr>
        @endfor
      </table>
    </div>
  </section>
  <section class="practise-task" aria-label="Your move">
    @if(attempt.question().isPresent())
      @template.practise.question(address = address, attempt = attempt, question = attempt.question().get())
    @else
      @template.practise.summary(address = address, attempt = attempt, summary = attempt.summary())
    @endif
  </section>
  @if(!scene.tables().isEmpty())
    <section class="practise-tables" id="tables" aria-label="Tables" tabindex="0">
      @template.practise.grids(grids = scene.tables())
      @if(kind.hasArcs() && attempt.question().isPresent())
        <p class="hint"><strong>${kind == Kind.AC2001 ? "Queue" : "List of removed values"}:</strong> ${scene.waiting().isEmpty() ? "empty" : String.join(", ", scene.waiting())}</p>
      @endif
    </section>
  @endif
  <section class="practise-notes" aria-label="Constraints and steps" tabindex="0">
    <h2 class="eyebrow">Constraints</h2>
    @template.practise.constraints(subject = subject, lit = scene.constraint())
    @if(kind == Kind.AC3 || kind == Kind.AC2001)
      !{boolean all = attempt.exercise().requeue() == QueueRules.Requeue.ALL;}
      @if(attempt.moves().isEmpty() || all)
        <p class="hint">The other arcs of the constraint just revised ${all ? "return to" : "stay out of"} the queue.
          @if(attempt.moves().isEmpty())<a href="${address.with("requeue", all ? "" : "all").link()}">${all ? "Keep them out" : "Queue them, as Dechter does"}</a>@endif
        </p>
      @endif
    @endif
    @if(!attempt.lines().isEmpty())
      <h2 class="eyebrow">Steps so far</h2>
      <ol class="steps" id="steps" aria-label="Steps so far" tabindex="0">
        @for(Attempt.Line line : attempt.lines())
          <li>${line.cells().get(0)}
            @for(String cell : line.cells().subList(1, line.cells().size()))
              <span class="${cell.startsWith("removes") || cell.startsWith("drops") ? "loss" : null}">${cell}</span>
            @endfor
            @if(!line.clean())<small>with help</small>@endif
          </li>
        @endfor
      </ol>
    @endif
  </section>
`)
