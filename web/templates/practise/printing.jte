@import arcwise.server.practise.Address
@import arcwise.server.practise.Paper
@param Address address
@param Paper paper
@template.practise.page(title = paper.title(), view = "printing", content = @`
  <nav class="moves" aria-label="This sheet">
    <button class="button primary" type="button" id="print">Print</button>
    <a class="button" href="${address.with("print", paper.isKey() ? "worksheet" : "key").link()}">${paper.isKey() ? "Worksheet" : "Answer key"}</a>
    <a class="button" href="${address.start().link()}">Do it on screen</a>
  </nav>
  @template.practise.paper(paper = paper)
`)
