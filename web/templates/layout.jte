@import gg.jte.Content
@param String title
@param String section
@param Content content
@param Content head = null
@param Content actions = null
@param String mode = null
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <base href="./">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"includeIndicatorStyles": false, "allowEval": false}'>
  <title>${title} · Arcwise</title>
  <%-- A browser reads the icon again whenever the address changes, and an SVG is slow to read. --%>
  <link rel="icon" href="static/icon.${"offline".equals(mode) ? "svg" : "png"}">
  <link rel="stylesheet" href="static/css/site.css">
  <script src="static/js/theme.js"></script>
  ${head}
</head>
<body class="page-${section}" data-mode="${mode}">
  <header class="masthead">
    <a class="brand" href="./"><img src="static/icon.svg" alt="" width="24" height="24">Arcwise</a>
    <nav aria-label="Main">
      @template.navLink(href = "examples", label = "Examples", current = section.equals("examples"))
      @template.navLink(href = "./", label = "Workbench", current = section.equals("workbench"))
      @template.navLink(href = "compare", label = "Compare", current = section.equals("compare"))
      @template.navLink(href = "practise", label = "Practise", current = section.equals("practise"))
      @template.navLink(href = "docs", label = "Manual", current = section.equals("docs"))
    </nav>
    <div class="actions">${actions}</div>
  </header>
  ${content}
</body>
</html>
