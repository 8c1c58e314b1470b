<button type="button" id="start-room" class="button quiet">Start room</button>
