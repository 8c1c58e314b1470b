<button type="button" class="button quiet" popovertarget="share-panel">Share</button>
<div id="share-panel" class="share" popover>
  <p><strong id="share-status" role="status"></strong> It opens this network, with these options, at this step.</p>
  <input id="share-link" class="field" readonly aria-label="Permalink">
  <div id="share-long" class="notice" hidden>
    <p id="share-length"></p>
    <div><button type="button" id="share-file" class="button small primary">Download the file</button></div>
  </div>
  <div class="other-ways">
    <div>
      <label class="eyebrow" for="share-frame">In slides or a course page</label>
      <textarea id="share-frame" class="field" readonly rows="5"></textarea>
      <button type="button" id="share-copy-frame" class="button small">Copy the iframe code</button>
    </div>
    <div>
      <span class="eyebrow">For phones</span>
      <div id="share-code"></div>
    </div>
  </div>
  <p id="share-local" class="hint" hidden>This address works on this computer only. <a href="docs/hosting">Open the server to others</a>.</p>
</div>
