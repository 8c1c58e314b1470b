<button type="button" id="open" class="button quiet">Open…</button>
