@param String code
@param String fault
@template.layout(title = "Join a room", section = "rooms", head = @`
  <link rel="stylesheet" href="static/css/room.css">
`, content = @`
  <main class="sheet room-entrance">
    <h1>Join a room</h1>
    <p class="lead">Type the code on the lecturer’s screen. You need no account.</p>
    <form action="rooms">
      <label for="code" class="eyebrow">Room code</label>
      <input id="code" name="code" class="field" value="${code}" required maxlength="12" autofocus autocomplete="off" autocapitalize="characters" spellcheck="false" aria-describedby="${fault.isEmpty() ? null : "code-fault"}">
      <button class="button primary">Join</button>
    </form>
    @if(!fault.isEmpty())
      <div id="code-fault" class="notice fault" role="alert"><p>${fault}</p></div>
    @endif
    <p class="hint">To lead one, press Start room in the <a href="./">workbench</a>.</p>
  </main>
`)
