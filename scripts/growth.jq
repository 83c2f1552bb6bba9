# Draws size against the number of rectangles as an SVG, from the results of `compare` on ever larger scenes.
def ticks: pow(10; log10 | floor) as $unit | (if . / $unit > 5 then $unit else $unit / 2 end) as $step
    | [range(0; . + $step; $step)];
def text($x; $y; $anchor; $colour): "<text x='\($x)' y='\($y)' text-anchor='\($anchor)' fill='\($colour)'>\(@html)</text>";

["#000000", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"] as $colours
| ([.[][].faces] | max | ticks) as $across | ([.[][].size] | max | ticks) as $up
| def x: 70 + 480 * . / $across[-1] | round;
  def y: 360 - 340 * . / $up[-1] | round;
  "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='410' font-family='sans-serif' font-size='13'>",
  "<rect width='720' height='410' fill='white'/>",
  ($across[] | "<path d='M\(x) 20V360' stroke='#ddd'/>", text(x; 378; "middle"; "#444")),
  ($up[] | "<path d='M70 \(y)H550' stroke='#ddd'/>", text(64; y + 4; "end"; "#444")),
  ("rectangles of \($name)" | text(310; 400; "middle"; "#000")),
  ("size" | text(64; 10; "end"; "#000")),
  (transpose | sort_by(-.[-1].size) | to_entries[] | $colours[.key % 7] as $colour | .key as $place | .value
      | "<polyline points='\(map("\(.faces | x),\(.size | y)") | join(" "))' fill='none' stroke='\($colour)' stroke-width='2'/>",
        (.[0].algorithm | text(565; 34 + 20 * $place; "start"; $colour))),
  "</svg>"
