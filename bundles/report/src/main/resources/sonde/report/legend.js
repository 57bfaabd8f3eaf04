// Legends and color bars. They are part of the SVG, so that they are saved with it.

const COLOR_BAR_HEIGHT = 50;

/** Lays out items of `{ label, draw }` in rows, and returns the height. `draw` centers a sample on its group. */
function addLegend(parent, items, width) {
  const [sample, gap, row] = [30, 18, 22];
  let [x, y] = [0, 0];
  for (const item of items) {
    const label = fitted(item.label, width - sample - 2);
    const room = sample + textWidth(label);
    if (x > 0 && x + room > width) [x, y] = [0, y + row];
    item.draw(addGroup(parent, x + 12, y + row / 2));
    addText(parent, label, x + sample, y + row / 2 + 4);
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
  const ticks = ticksAcross(scale);
  // A label at the very end would reach past the figure.
  ticks.values = ticks.values.filter((value) => scale(value) + textWidth(ticks.label(value)) / 2 < width + 12);
  addBottomAxis(parent, scale, ticks, 9, title);
}
