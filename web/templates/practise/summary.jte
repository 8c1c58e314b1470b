@import arcwise.practise.Attempt
@import arcwise.practise.Slip
@import arcwise.practise.Summary
@import arcwise.server.practise.Address
@import java.util.List
@import java.util.Map
@param Address address
@param Attempt attempt
@param Summary summary
<div class="summary">
  @if(!attempt.result().equals(summary.conclusion()))
    <p class="verdict ${attempt.wasShown() ? "shown" : "right"}" data-say><strong>${attempt.wasShown() ? "The answer:" : "Right."}</strong> ${attempt.result()}</p>
  @endif
  <h2 tabindex="-1" data-say>${summary.rightFirstTime() == summary.questions() ? "Done, with no mistake." : "Done."}</h2>
  <p data-say>${summary.conclusion()}</p>
  <ul class="score">
    <li><strong>${summary.rightFirstTime()} of ${summary.questions()}</strong> right first time</li>
    <li><strong>${summary.mistakes()}</strong> ${summary.mistakes() == 1 ? "mistake" : "mistakes"}</li>
    <li><strong>${summary.hints()}</strong> ${summary.hints() == 1 ? "hint" : "hints"}</li>
    @if(summary.shown() > 0)<li><strong>${summary.shown()}</strong> shown</li>@endif
  </ul>
  <div class="moves">
    @if(address.seed().isPresent())
      <a class="button primary" href="${address.start().with(address.seed().get().next()).link()}">Another like this</a>
    @else
      <a class="button primary" href="${address.home().link()}">Another exercise</a>
    @endif
    <a class="button" href="${address.workbench(attempt)}">Open in the workbench</a>
  </div>
  @for(Map.Entry<Slip, List<String>> slip : summary.slips().entrySet())
    <details class="slip">
      <summary><strong>${slip.getKey().title()} × ${slip.getValue().size()}</strong> <span>${slip.getKey().rule()}</span></summary>
      <ul>@for(String evidence : slip.getValue())<li>${evidence}</li>@endfor</ul>
    </details>
  @endfor
</div>
