@param String heading
@param String advice
@template.layout(title = heading, section = "problem", content = @`
  <main class="sheet">
    <h1>${heading}</h1>
    <p class="lead">${advice}</p>
    <p><a class="button primary" href="examples">See the examples</a> <a class="button" href="./">Open the workbench</a></p>
  </main>
`)
