<section id="room" aria-label="Room" hidden></section>
