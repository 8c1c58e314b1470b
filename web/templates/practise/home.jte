@template.layout(title = "Practise", section = "practise", content = @`
  <main class="sheet">
    <h1>Practise</h1>
    <p class="lead">Work a network by hand, then step through it to compare.</p>
    <p><a class="button primary" href="examples">See the examples</a></p>
  </main>
`)
