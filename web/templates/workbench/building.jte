<button type="button" id="build" class="link" aria-pressed="false">Draw</button>
