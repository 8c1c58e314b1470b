<span class="presenter">
  <label><input type="checkbox" id="pausing" role="switch" autocomplete="off"> Pause before each result</label>
  <select id="chosen-panel" class="field" aria-label="Panel" autocomplete="off"></select>
  @template.workbench.theme()
  <button type="button" id="presenter-keys" class="button" aria-label="Keyboard shortcuts">?</button>
  <button type="button" id="leave" class="button" title="Leave Present (Esc)">Exit</button>
</span>
