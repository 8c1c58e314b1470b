@import arcwise.practise.Subject
@param Subject subject
@param int lit = -1
<ol class="constraints">
@for(int c = 0; c < subject.network().constraints().size(); c++)
<li class="${c == lit ? "lit" : null}">${subject.definition(c)}</li>
@endfor
</ol>
