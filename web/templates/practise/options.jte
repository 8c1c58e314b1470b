@import arcwise.practise.Attempt
@import arcwise.practise.Question
@import arcwise.practise.Question.Form
@import arcwise.step.Words
@import java.util.List
@param Attempt attempt
@param Question question
!{Form form = question.form();}
!{List<Question.Row> rows = question.rows();}
<div class="options ${Words.of(form)}">
@for(int r = 0; r < rows.size(); r++)
!{Question.Row row = rows.get(r);}
<div class="row" role="group" aria-label="${row.label().isEmpty() ? null : row.label()}">
  @if(!row.label().isEmpty())<span class="row-label" aria-hidden="true">${row.label()}</span>@endif
  <div class="choices">
  @if(form == Form.FILL && row.options().size() > 12)
    <select class="field" name="row${r}" aria-label="${row.label()}">
      <option value="">Choose…</option>
      @for(Question.Option option : row.options())
        <option value="${option.id()}" selected="${attempt.chosen().get(option.id())}">${option.label()}</option>
      @endfor
    </select>
  @else
    @for(Question.Option option : row.options())
      !{String look = "choice" + (attempt.isFaulted(option.id()) ? " faulted" : "");}
      @if(option.id() < 0)
        <span class="gap"></span>
      @elseif(form == Form.PICK || form == Form.ONE)
        <button class="${look}" name="${form == Form.PICK ? "pick" : "row"}" value="${option.id()}" data-for="${option.spot()}"><span>${option.label()}</span>@if(!option.note().isEmpty()) <small>${option.note()}</small>@endif</button>
      @else
        <label class="${look}"><input type="${form == Form.FILL ? "radio" : "checkbox"}" name="row${r}" value="${option.id()}" data-for="${option.spot()}" checked="${attempt.chosen().get(option.id())}"><span>${option.label()}</span>@if(!option.note().isEmpty()) <small>${option.note()}</small>@endif</label>
      @endif
    @endfor
  @endif
  </div>
</div>
@endfor
</div>
