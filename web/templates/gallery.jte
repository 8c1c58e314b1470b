@import arcwise.gallery.Card
@import java.util.List
@param String query
@param List<Card> cards
@param int total
@template.layout(title = "Examples", section = "examples", head = @`
  <link rel="stylesheet" href="static/css/gallery.css">
  <script src="vendor/htmx/htmx.min.js" defer></script>
`, content = @`
  <main class="sheet gallery" hx-history="false">
    <header class="gallery-head">
      <div>
        <h1>Examples</h1>
        <p class="lead">Each network makes one point. Open it, and step through.</p>
      </div>
      <form role="search" action="examples" hx-get="examples" hx-trigger="input delay:120ms, submit"
            hx-select="#found" hx-target="#found" hx-swap="outerHTML" hx-select-oob="#tally:innerHTML">
        <input class="field" type="search" name="q" value="${query}" aria-label="Filter the examples"
               placeholder="Filter: cycle, Booleans, AC-4…" autocomplete="off" spellcheck="false">
        <p id="tally" role="status">${cards.size() == total ? "" : cards.size() + " of "}${total} examples</p>
      </form>
    </header>
    <div id="found">
      @if(cards.isEmpty())
        <div class="no-cards">
          <h2>No example matches “${query}”</h2>
          <p>The filter looks for every word in the titles, lessons and facts. Try fewer words.</p>
          <a class="button" href="examples">Show all examples</a>
        </div>
      @else
        <ul class="cards">
          @for(Card card : cards)
            <li class="card">
              <h2><a href="${card.route()}">${card.title()}</a></h2>
              @template.galleryThumbnail(figure = card.thumbnail())
              <p>${card.lesson()}</p>
              <ul class="facts">
                @for(String fact : card.facts())
                  <li>${fact}</li>
                @endfor
              </ul>
            </li>
          @endfor
        </ul>
      @endif
    </div>
  </main>
`)
