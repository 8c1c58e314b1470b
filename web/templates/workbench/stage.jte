@import arcwise.propagation.Algorithm
@import arcwise.propagation.Choice
@import java.util.List
@param List<Algorithm> algorithms
<div class="stage">
  <div class="toolbar">
    <select id="algorithm" class="field strong" aria-label="Algorithm" autocomplete="off">
      @for(Algorithm.Family family : Algorithm.Family.values())
        <optgroup label="${family.title()}">
          @for(Algorithm algorithm : algorithms)
            @if(algorithm.family() == family)
              <option value="${algorithm.name()}" data-queued="${algorithm.queued() ? "yes" : null}" data-splits="${algorithm.choices().stream().anyMatch(Choice::isMoves) ? "yes" : null}">${algorithm.title()}</option>
            @endif
          @endfor
        </optgroup>
      @endfor
    </select>
    <select id="queue" class="field" aria-label="Queue order" autocomplete="off">
      <option value="fifo">First in, first out</option>
      <option value="lifo">Last in, first out</option>
      <option value="smallest-domain">Smallest domain</option>
    </select>
    <span id="main-choice" class="choices"></span>
    <details class="menu">
      <summary class="button">Options</summary>
      <div class="menu-body">
        <span id="more-choices" class="choices"></span>
        <label><input type="checkbox" id="requeue" autocomplete="off"><span>Re-queue all<small>Also the arcs of the constraint just revised, as in Dechter’s book.</small></span></label>
        <label><input type="checkbox" id="normalise" autocomplete="off"><span>Normalise<small>Merge the constraints that have the same variables.</small></span></label>
        <label><input type="checkbox" id="pairs" autocomplete="off"><span>Split alldifferent<small>One ≠ for each pair of its variables.</small></span></label>
        <hr>
        <label><input type="checkbox" id="edges" autocomplete="off"><span>Labelled edges<small>Draw a binary network with no boxes.</small></span></label>
        @template.workbench.theme()
        <button type="button" id="relayout" class="button small">Lay out automatically</button>
        <button type="button" id="tighten" class="button small">Open the network as it stands now</button>
        <button type="button" id="keys" class="button small">Keyboard shortcuts</button>
      </div>
    </details>
    <strong id="network-title" class="network-title"></strong>
    <span class="spacer"></span>
    <select id="showing" class="field" aria-label="Show" autocomplete="off" hidden>
      <option value="graph">Graph</option>
      <option value="picture"></option>
      <option value="both">Both</option>
    </select>
    <button type="button" id="inspect" class="button" aria-pressed="false">Inspect</button>
    @template.workbench.presenter()
  </div>
  <div id="notices"></div>
  <div id="splitter" class="splitter" role="group" aria-label="Split a domain" hidden></div>
  <p id="facts" class="facts"></p>
  <div class="floor">
    <section id="overview" class="overview" aria-label="Overview" hidden></section>
    <div id="canvas" class="canvas">
      <div id="picture" class="picture" hidden></div>
      <div id="graph" class="graph" role="img" aria-label="The constraint graph. The table Domains and the narration say the same in words."></div>
      <div id="cursor" class="cursor" tabindex="0" role="application" aria-label="Canvas" aria-description="Left and right go through the variables and constraints, up and down through their values and arcs. Enter acts."></div>
      <button type="button" id="fit" class="button small fit" hidden>Fit</button>
      <div class="overlay">
        <div id="badges" role="status"></div>
        <p id="working" class="badge working" hidden>
          <span id="working-text"></span>
          <button type="button" id="cancel" class="button small">Cancel</button>
        </p>
      </div>
    </div>
    <p id="legend" class="legend">
      <span class="arc waiting">waiting</span>
      <span class="arc revising">being revised</span>
      <span class="arc consistent"><span class="if-bounds">bounds</span> consistent</span>
      <span class="inferred">inferred</span>
      <span class="tip">Click <span id="pick-hint">an arc to revise it,</span> a removed value to ask why</span>
    </p>
    <div id="tray" class="tray" hidden></div>
    <section id="search" class="tray search" hidden>
      <header>
        <h2 class="eyebrow">Search tree</h2>
        <label><input type="checkbox" id="fold" checked autocomplete="off"> Fold failed subtrees</label>
      </header>
      <div id="tree" class="tree-holder" role="group" aria-label="Search tree"></div>
    </section>
  </div>
</div>
