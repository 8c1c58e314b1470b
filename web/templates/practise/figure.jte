@import arcwise.export.Box
@import arcwise.export.ExerciseFigure
@import arcwise.export.Label
@import arcwise.network.Network
@import arcwise.practise.Scene
@import arcwise.step.Words
@import java.util.List
@param Network network
@param ExerciseFigure figure
@param Scene scene
@param boolean arrows
@param List<String> evidence = List.of()
@param String look = ""
<svg class="figure ${look}" viewBox="${figure.viewBox()}" width="${figure.view().width()}" height="${figure.view().height()}" aria-hidden="true">
@for(ExerciseFigure.Link link : figure.links())
!{String path = "M" + link.from().x() + "," + link.from().y() + "L" + link.to().x() + "," + link.to().y();}
@if(arrows && link.arc() >= 0)
<g class="arc ${Words.of(scene.arcs().get(link.arc()))}" data-spot="${Scene.arcSpot(link.arc())}">
<path class="reach" d="${path}"></path><path class="line" d="${path}"></path>
<path class="head" d="M1,0L-11,-6V6Z" transform="translate(${link.to().x()} ${link.to().y()}) rotate(${link.angle()})"></path>
</g>
@else
<path class="line" d="${path}"></path>
@endif
@endfor
@for(ExerciseFigure.Tag tag : figure.tags())
<g class="tag ${tag.constraint() == scene.constraint() ? "lit" : ""}">
@template.galleryShape(kind = "box", box = tag.label().box(), radius = 3, label = tag.label())
</g>
@endfor
@for(int x = 0; x < figure.cards().size(); x++)
!{ExerciseFigure.Card card = figure.cards().get(x);}
<g class="pill ${scene.lit().contains(x) ? "lit" : ""} ${scene.domains().get(x).isEmpty() ? "empty" : ""}" data-spot="x${x}">
@template.galleryShape(kind = "box", box = card.pill(), radius = 22, label = card.name())
</g>
@for(int a = 0; a < card.values().size(); a++)
!{Box box = card.values().get(a).box();}
<g class="chip ${scene.domains().get(x).get(a) ? "" : "gone"} ${evidence.contains(Scene.valueSpot(x, a)) ? "evidence" : ""}" data-spot="${Scene.valueSpot(x, a)}">
@template.galleryShape(kind = "box", box = box, radius = 16, label = card.values().get(a))
<path class="stroke" d="M${box.left() + 6},${box.top() + box.height() - 6}l${box.width() - 12},${12 - box.height()}"></path>
</g>
@endfor
@endfor
</svg>
