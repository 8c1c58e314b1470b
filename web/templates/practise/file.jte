@import arcwise.server.practise.Paper
@import java.util.List
@param List<Paper> papers
@param String styles
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${papers.get(0).title()}</title>
  $unsafe{"<style>" + styles + "</style>"}
</head>
<body>
  <main>
    @for(Paper paper : papers)
      @template.practise.paper(paper = paper)
    @endfor
  </main>
</body>
</html>
