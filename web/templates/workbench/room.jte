<section id="room" class="room" aria-label="Room" hidden>
  <div id="room-bar" class="room-bar"></div>
  <div id="poll" class="poll" role="group" aria-label="Question" tabindex="-1" hidden></div>
</section>
