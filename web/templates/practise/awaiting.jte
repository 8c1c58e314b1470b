@template.practise.page(title = "Practise", view = "awaiting", content = @`
  <div class="sheet">
    <h1>Practise</h1>
    <noscript><p class="lead">Your own network needs JavaScript. Switch it on and load the page again.</p></noscript>
    <div id="no-network" hidden>
      <p class="lead">This link names no network: the part after #, or its seed, is missing.</p>
      <a class="button primary" href="practise">Choose an exercise</a>
    </div>
  </div>
`)
