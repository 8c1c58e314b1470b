@import arcwise.compare.Lane
@import arcwise.gallery.Sample
@import java.util.List
@param List<Sample> samples
@template.layout(title = "Compare", section = "compare", head = @`
  <link rel="stylesheet" href="static/css/compare.css">
  <script type="module" src="static/js/compare/main.js"></script>
`, actions = @`
  <button class="button" id="download" type="button" disabled>Download CSV</button>
  <button class="button" id="share" type="button">Share</button>
`, content = @`
  <main class="compare" id="compare">
    <h1 class="unseen">Compare algorithms</h1>
    <div class="toolbar">
      <nav class="views" id="views" aria-label="Comparisons">
        <a href="compare?view=race" data-view="race">Race</a>
        <a href="compare?view=growth" data-view="growth">Growth</a>
        <a href="compare?view=search" data-view="search">Search</a>
      </nav>
      @template.compare.networkSettings(samples = samples)
      @template.compare.searchSettings()
      @template.compare.growthSettings()
      <button class="button" id="add-lane" type="button" hidden>Add a lane</button>
    </div>
    <noscript><p class="lead">Comparing needs JavaScript. Switch it on and load the page again.</p></noscript>
    <div class="fault" id="fault" role="alert" hidden></div>
    <div class="stage" id="stage" hidden>
      <div class="track" data-in="race growth">
        <div class="lanes" id="lanes" data-fewest="${Lane.FEWEST}">
          @for(int number = 1; number <= Lane.MOST; number++)
            @template.compare.lane(number = number)
          @endfor
        </div>
        @template.compare.transport()
      </div>
      <figure class="growth" data-in="growth">
        <figcaption id="caption"></figcaption>
        <div class="plot" id="plot"></div>
      </figure>
      <section class="savings" data-in="search" aria-label="Levels of inference">
        <p class="savings-lead">Each value tried is a <strong>node</strong>. The more a search infers after a choice, the fewer it usually needs.</p>
        <ol class="levels" id="levels"></ol>
      </section>
      <ul class="remarks" id="remarks" aria-label="Remarks"></ul>
      <section class="results" id="results" data-in="race growth" aria-label="Table of results" tabindex="0"></section>
    </div>
    <p class="toast" id="toast" role="status"></p>
  </main>
`)
