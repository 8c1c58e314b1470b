<button type="button" id="export" class="button quiet">Export</button>
