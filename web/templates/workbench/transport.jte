<div class="transport">
  <div class="saying">
    <div id="narration" class="narration" role="status" aria-live="polite" aria-atomic="true"></div>
    <div id="offers" class="offers"></div>
  </div>
  <div class="controls">
    <div class="buttons">
      <button type="button" id="start" class="button" aria-label="To the start" title="To the start (Home)"><svg viewBox="0 0 14 14" aria-hidden="true"><path d="M1 1h2v12H1zM13 1v12L4 7z"/></svg></button>
      <button type="button" id="back" class="button" title="Back (←)"><svg viewBox="0 0 14 14" aria-hidden="true"><path d="M9.5 1 11 2.5 6.5 7 11 11.5 9.5 13l-6-6z"/></svg>Back</button>
      <button type="button" id="play" class="button play" title="Play or pause (Space)"><svg viewBox="0 0 14 14" aria-hidden="true"><path class="if-paused" d="M2 1v12l11-6z"/><path class="if-playing" d="M2 1h4v12H2zM8 1h4v12H8z"/></svg><span id="play-label">Play</span></button>
      <button type="button" id="step" class="button primary" title="Step (→)">Step<svg viewBox="0 0 14 14" aria-hidden="true"><path d="M4.5 1 3 2.5 7.5 7 3 11.5 4.5 13l6-6z"/></svg></button>
      <button type="button" id="end" class="button" aria-label="To the end" title="To the end (End)"><svg viewBox="0 0 14 14" aria-hidden="true"><path d="M11 1h2v12h-2zM1 1v12l9-6z"/></svg></button>
    </div>
    <div class="timeline">
      <div id="ticks" class="ticks" aria-hidden="true"></div>
      <input id="timeline" type="range" min="0" max="0" value="0" aria-label="Timeline" autocomplete="off">
    </div>
    <span id="position" class="position" title="The finest steps, as links count them"></span>
    <select id="grain" class="field" aria-label="Step by" autocomplete="off">
      <option value="check">By check</option>
      <option value="removal">By removal</option>
      <option value="revision" selected>By revision</option>
      <option value="node">By node</option>
    </select>
    <select id="speed" class="field" aria-label="Speed" autocomplete="off">
      <option value="0.5">½×</option>
      <option value="1" selected>1×</option>
      <option value="2">2×</option>
      <option value="4">4×</option>
      <option value="10">10×</option>
      <option value="100">100×</option>
      <option value="1000">1,000×</option>
      <option value="20000">20,000×</option>
    </select>
    <span class="ways-out">
      <button type="button" id="present-here" class="button">Present</button>
      <a id="open-whole" class="button" href="./" target="_blank">Open in Arcwise</a>
    </span>
  </div>
</div>
