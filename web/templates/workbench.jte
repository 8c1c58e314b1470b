@import arcwise.propagation.Algorithm
@import java.util.List
@param String mode
@param String title
@param String example
@param List<Algorithm> algorithms
@template.layout(title = title, section = "workbench", mode = mode, head = @`
  <%-- Cytoscape adds a style element, which the policy forbids, unless one has this id. --%>
  <link rel="stylesheet" href="static/css/workbench-page.css" id="__________cytoscape_stylesheet">
  <script type="module" src="static/js/workbench/headstart.js"></script>
  <link rel="modulepreload" href="vendor/cytoscape/cytoscape.esm.min.mjs">
  <script defer src="vendor/codemirror/lib/codemirror.js"></script>
  <script defer src="vendor/codemirror/addon/mode/simple.js"></script>
  <script defer src="vendor/codemirror/addon/display/placeholder.js"></script>
  <script type="module" src="static/js/workbench/main.js"></script>
`, actions = @`
  @template.workbench.opening()
  @template.workbench.exporting()
  @template.workbench.share()
  @template.workbench.startRoom()
  <button type="button" id="present" class="button primary">Present</button>
`, content = @`
  <main id="workbench" class="workbench blank${mode.equals("full") ? "" : " compact"}" data-example="${example}" aria-busy="true" tabindex="-1">
    <h1 class="unseen">Workbench</h1>
    <noscript><p class="notice fault">The workbench needs JavaScript. Please switch it on.</p></noscript>
    @template.workbench.stage(algorithms = algorithms)
    @template.workbench.transport()
    @template.workbench.room()
    <div class="column source">
      <section class="writing">
        <header>
          <h2 class="eyebrow">Network</h2>
          @template.workbench.building()
          <a href="docs/language">Syntax</a>
        </header>
        <div id="editor"></div>
      </section>
      <section class="past">
        <header>
          <h2 class="eyebrow">Steps so far</h2>
          <button type="button" id="undo-pick" class="link" hidden>Undo pick</button>
        </header>
        <ol id="history" class="history" tabindex="0" aria-label="Steps so far"></ol>
      </section>
      <dl id="counts" class="counts"></dl>
    </div>
    <div id="machinery" class="column machinery">
      <section>
        <header><h2 id="algorithm-title" class="eyebrow">Algorithm</h2><a id="algorithm-manual" href="docs">About</a></header>
        <ol id="pseudocode" class="pseudocode" aria-label="Pseudocode"></ol>
      </section>
      <div id="lists" class="lists"></div>
      <section class="details">
        <div role="tablist" aria-label="Details">
          <button type="button" role="tab" id="tab-matching" aria-controls="detail" aria-selected="true">Matching</button>
          <button type="button" role="tab" id="tab-relation" aria-controls="detail" aria-selected="false" tabindex="-1">Relation</button>
          <button type="button" role="tab" id="tab-why" aria-controls="detail" aria-selected="false" tabindex="-1">Why?</button>
        </div>
        <div id="detail" class="detail of-matching" role="tabpanel" tabindex="0" aria-labelledby="tab-matching"></div>
      </section>
    </div>
    <aside id="aside" class="aside-panel" aria-label="Panel" hidden></aside>
    <section id="inspector" class="column machinery inspector" aria-label="Inspector" hidden></section>
    <div class="unseen"><table id="domains" class="domains" role="table" aria-label="Domains"></table></div>
  </main>
`)
