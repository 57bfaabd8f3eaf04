// Legends and color bars. They are part of the SVG, so that they are saved with it.

const COLOR_BAR_HEIGHT = 50;

/**
 * Lays out items of `{ label, draw }` in rows, and returns the height. `draw` centers a sample on its group; an item
 * whose sample is not of the usual width gives its `span`.
 */
function addLegend(parent, items, width) {
  const [gap, row] = [18, 22];
  const key = parent.append("g").attr("class", "key");
  let [x, y] = [0, 0];
  for (const { label: whole, draw, span = 24 } of items) {
    const label = fitted(whole, Math.min(320, width - span - 8));
    const room = span + 6 + textWidth(label);
    if (x > 0 && x + room > width) [x, y] = [0, y + row];
    draw(addGroup(key, x + span / 2, y + row / 2));
    addText(key, label, x + span + 6, y + row / 2 + 4);
    x += room + gap;
  }
  return y + row;
}

function lineSample(label, look) {
  return {
    label,
    draw: (group) =>
      addLine(
        group,
        [
          [-11, 0],
          [11, 0],
        ],
        look,
      ),
  };
}

function bandSample(label, look) {
  return {
    label,
    draw(group) {
      addBand(
        group,
        [
          [-11, -6, 6],
          [11, -6, 6],
        ],
        look,
      );
      addLine(
        group,
        [
          [-11, 0],
          [11, 0],
        ],
        look,
      );
    },
  };
}

function addColorBar(parent, colors, width, title) {
  const scale = d3.scaleLinear(colors.domain, [0, width]);
  const edges = d3.range(129).map((i) => scale.invert((i * width) / 128));
  const strip = { xEdges: edges, yEdges: [0, 1], values: d3.pairs(edges, (a, b) => (a + b) / 2) };
  addRaster(parent, strip, scale, d3.scaleLinear([0, 1], [9, 0]), colors);
  // A label at the very end would reach past the figure.
  const { label } = ticksAcross(scale);
  const keep = (value) => scale(value) + textWidth(label(value)) / 2 < width + 12;
  addBottomAxis(parent, scale, ticksAcross(scale, { keep }), 9, title);
}
