@import arcwise.practise.Attempt
@import arcwise.practise.Mistake
@import arcwise.practise.Question
@import arcwise.practise.Question.Form
@import arcwise.server.practise.Address
@import java.util.Map
@param Address address
@param Attempt attempt
@param Question question
!{boolean atOnce = question.form() == Form.PICK || question.form() == Form.ONE;}
<form id="move" action="practise" hx-post="practise" hx-target="#practise" hx-select="#practise" hx-swap="outerHTML settle:0ms" hx-sync="this:drop" autocomplete="off">
  @for(Map.Entry<String, String> part : address.parts().entrySet())
    <input type="hidden" name="${part.getKey()}" value="${part.getValue()}">
  @endfor
  @if(!attempt.result().isEmpty())
    <p class="verdict ${attempt.wasShown() ? "shown" : "right"}" data-say><strong>${attempt.wasShown() ? "The answer:" : "Right."}</strong> ${attempt.result()}</p>
  @endif
  <div role="group" aria-labelledby="prompt" aria-describedby="help">
    <h2 id="prompt" data-say>${question.prompt()}</h2>
    <p class="hint" id="help">${question.help()}</p>
    @template.practise.options(attempt = attempt, question = question)
  </div>
  <div class="moves">
    @if(!atOnce)
      <button class="button primary" name="do" value="answer">Check</button>
    @endif
    @if(attempt.hints().size() < question.hints().size())
      <button class="button" name="do" value="hint" aria-keyshortcuts="h">${attempt.hints().isEmpty() ? "Hint" : "Another hint"}</button>
    @endif
    @if(question.form() != Form.PICK && !(attempt.hints().isEmpty() && attempt.mistakes().isEmpty()))
      <button class="button" name="do" value="show">Show me</button>
    @endif
    @if(attempt.undone().isPresent())
      <button class="button quiet" name="do" value="back">Back</button>
    @endif
  </div>
  <ul class="feedback">
    @for(Mistake mistake : attempt.mistakes())
      <li class="verdict wrong" data-say="${attempt.justHinted() ? null : "yes"}"><strong>${mistake.slip().title()}.</strong> ${mistake.evidence()}</li>
    @endfor
    @for(String hint : attempt.hints())
      <li class="verdict shown" data-say="${attempt.justHinted() ? "yes" : null}"><strong>Hint.</strong> ${hint}</li>
    @endfor
  </ul>
  <p class="hint keys"><kbd>←</kbd><kbd>→</kbd> move · @if(!atOnce)<kbd>Space</kbd> <kbd>1</kbd>–<kbd>9</kbd> mark · @endif<kbd>Enter</kbd> ${atOnce ? "choose" : "check"} · <kbd>H</kbd> hint</p>
</form>
