@import arcwise.export.ExerciseFigure
@import arcwise.practise.Kind
@import arcwise.practise.Level
@import arcwise.practise.Scene
@import arcwise.practise.Seed
@import arcwise.practise.Subject
@import arcwise.server.practise.Address
@import arcwise.server.practise.Offer
@import arcwise.step.Words
@import java.util.List
@param String refusal
@param String remedy
@param int seed
@param Subject subject = null
@param List<Offer> offers = List.of()
@template.practise.page(title = "Practise", view = "home", content = @`
  <div class="sheet">
    <h1>Practise</h1>
    <p class="lead">You are the algorithm. Every move is marked at once, and every mistake comes with its evidence.</p>
    @if(!refusal.isEmpty())
      <div class="notice" role="alert">
        <p>${refusal}</p>
        @if(!remedy.isEmpty())
          <a class="button" href="${remedy}">Start the exercise again</a>
        @endif
      </div>
    @endif
    @if(subject != null)
      <section class="own" aria-labelledby="own-title">
        @template.practise.figure(network = subject.network(), figure = subject.figure(ExerciseFigure.Frame.PHONE), scene = Scene.untouched(subject.network()), arrows = false)
        <div>
          <p class="eyebrow">On this network</p>
          <h2 id="own-title">${subject.title()}</h2>
          <ul class="offers">
            @for(Offer offer : offers)
              @if(offer.refusal().isEmpty())
                <li><a class="button ${offer.kind() == Kind.AC3 ? "primary" : ""}" href="${offer.link()}">${offer.kind().title()}</a></li>
              @endif
            @endfor
          </ul>
          @for(Offer offer : offers)
            @if(!offer.refusal().isEmpty())
              <p class="hint"><strong>${offer.kind().title()}:</strong> ${offer.refusal()}
                @if(!offer.link().isEmpty())<a href="${offer.link()}">Split it into pairs</a>@endif
              </p>
            @endif
          @endfor
        </div>
      </section>
    @endif
    <h2>Fresh exercises</h2>
    <ul class="kinds">
      @for(Kind kind : Kind.values())
        <li>
          <h3>${kind.title()}</h3>
          <p>${kind.summary()}</p>
          <div>
            @for(Level level : Level.values())
              <a class="button" href="${Address.of(new Seed(kind, level, seed)).link()}" aria-label="${level.title()}: ${kind.title()}">${level.title()}</a>
            @endfor
          </div>
        </li>
      @endfor
    </ul>
    <form class="by-seed" action="practise">
      <p><strong>Have a seed?</strong> It gives everyone the same exercise. <a href="docs/practise">Worksheets for a class</a></p>
      <select class="field" name="kind" aria-label="Kind">
        @for(Kind kind : Kind.values())<option value="${Words.of(kind)}">${kind.title()}</option>@endfor
      </select>
      <select class="field" name="level" aria-label="Level">
        @for(Level level : Level.values())<option value="${Words.of(level)}">${level.title()}</option>@endfor
      </select>
      <input class="field" name="seed" aria-label="Seed" placeholder="Seed" type="number" min="0" max="${Seed.LARGEST}" required>
      <button class="button">Open</button>
    </form>
  </div>
`)
