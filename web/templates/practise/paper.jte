@import arcwise.export.ExerciseFigure
@import arcwise.network.Network
@import arcwise.practise.Kind
@import arcwise.practise.Subject
@import arcwise.server.practise.Paper
@import arcwise.step.Words
@import arcwise.teaching.Wording
@import java.util.List
@param Paper paper
!{Subject subject = paper.exercise().subject();}
!{Network network = subject.network();}
!{Kind kind = paper.exercise().kind();}
<article class="paper ${Words.of(paper.side())}-side ${Words.of(kind)}">
  <header>
    <div>
      <h1>${paper.title()}</h1>
      <p>${subject.title()} · Arcwise</p>
    </div>
    @if(!paper.isKey())<p class="blank">Name</p>@endif
  </header>
  <p>${paper.script().task()}</p>
  <div class="given">
    @template.practise.constraints(subject = subject)
    @template.practise.figure(network = network, figure = subject.figure(ExerciseFigure.Frame.STRIP), scene = paper.scene(), arrows = kind.hasArcs())
  </div>
  @if(!paper.tables().isEmpty())
    @template.practise.grids(grids = paper.tables())
  @endif
  <table class="work">
    <thead><tr><th scope="col">#</th>@for(String column : paper.script().columns())<th scope="col">${column}</th>@endfor</tr></thead>
    <tbody>
      !{List<List<String>> lines = paper.lines();}
      @for(int i = 0; i < lines.size(); i++)
        <tr><th scope="row">${i + 1}</th>@for(String cell : lines.get(i))<td>${cell}</td>@endfor</tr>
      @endfor
    </tbody>
  </table>
  <footer>
    @if(kind.hasArcs())
      <ul class="finals">
        @for(int x = 0; x < network.variables().size(); x++)
          <li class="${paper.isKey() ? null : "blank"}">D(${network.name(x)}) = ${paper.isKey() ? new Wording(network).set(x, paper.scene().domains().get(x)) : ""}</li>
        @endfor
      </ul>
    @endif
    @if(paper.isKey())
      <p><strong>${paper.script().conclusion()}</strong></p>
      @if(kind == Kind.AC3)<p class="hint">Another order of the arcs takes other steps to the same outcome and, short of a wipe-out, the same domains.</p>@endif
    @elseif(kind.hasArcs())
      <p class="outcomes">Outcome: <span>wipe-out</span> <span>solved</span> <span>open</span></p>
    @endif
  </footer>
</article>
