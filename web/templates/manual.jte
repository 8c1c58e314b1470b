@import arcwise.server.pages.Chapter
@import java.util.List
@param Chapter chapter
@param List<Chapter.Group> groups
@template.layout(title = chapter.title(), section = "docs", head = @`
  <link rel="stylesheet" href="static/css/manual.css">
`, content = @`
  <div class="manual">
    <main class="prose">
      <a class="button small to-contents" href="${chapter.route()}#manual-contents">Contents</a>
      $unsafe{chapter.html()}
    </main>
    <nav id="manual-contents" class="contents" aria-label="Manual">
      @template.navLink(href = "docs", label = "Overview", current = chapter.route().equals("docs"))
      @for(Chapter.Group group : groups)
        <h2 class="eyebrow">${group.heading()}</h2>
        <ul>
          @for(Chapter.Entry entry : group.entries())
            <li>@template.navLink(href = entry.href(), label = entry.label(), current = chapter.route().equals(entry.href()))</li>
          @endfor
        </ul>
      @endfor
    </nav>
    @if(chapter.sections().size() > 1)
      <nav class="sections" aria-label="On this page">
        <h2 class="eyebrow">On this page</h2>
        <ul>
          @for(Chapter.Entry entry : chapter.sections())
            <li><a href="${entry.href()}">${entry.label()}</a></li>
          @endfor
        </ul>
      </nav>
    @endif
  </div>
`)
