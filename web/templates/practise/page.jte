@import arcwise.server.practise.Address
@import gg.jte.Content
@param String title
@param String view
@param Address address = null
@param Content content
@template.layout(title = title, section = "practise", head = @`
  <link rel="stylesheet" href="static/css/practise.css">
  <link rel="stylesheet" href="static/css/practise/figure.css">
  <link rel="stylesheet" href="static/css/practise/question.css">
  <link rel="stylesheet" href="static/css/practise/options.css">
  <link rel="stylesheet" href="static/css/practise/home.css">
  <link rel="stylesheet" href="static/css/practise/paper.css">
  <script src="vendor/htmx/htmx.min.js" defer></script>
  <script type="module" src="static/js/practise/main.js"></script>
`, content = @`
  <div class="notice fault" id="unreachable" role="alert" hidden>
    <p>The server did not answer. Your work is kept in this page’s address: try again in a moment.</p>
  </div>
  <main id="practise" class="practise-${view}" data-address="${address == null ? null : address.link()}" hx-history="false">${content}</main>
  <p class="unseen" id="announcer" role="status"></p>
`)
