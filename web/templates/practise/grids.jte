@import arcwise.practise.Grid
@import java.util.List
@param List<Grid> grids
<div class="grids">
@for(Grid grid : grids)
<table class="${grid.lit() ? "lit" : null}">
<caption>${grid.title()}</caption>
<tr><th scope="row">${grid.corner()}</th>@for(String column : grid.columns())<th scope="col">${column}</th>@endfor</tr>
@for(Grid.Row row : grid.rows())
<tr><th scope="row">${row.label()}</th>@for(String cell : row.cells())<td>${cell}</td>@endfor</tr>
@endfor
</table>
@endfor
</div>
