// Marks for charts. Points are in pixels, and a look is `{ color, dash, symbol }`.

const isWhole = (point) => point.every(Number.isFinite);

function addLine(parent, points, { color, dash = null }) {
  parent
    .append("path")
    .attr("d", d3.line().defined(isWhole)(points))
    .attr("fill", "none")
    .attr("stroke", color)
    .attr("stroke-width", points.length > 200 ? 1 : 2)
    .attr("stroke-linejoin", "round")
    .attr("stroke-dasharray", dash);
}

/** Each point is an x with the two ends of the band there. */
function addBand(parent, points, { color }) {
  const area = d3
    .area()
    .defined(isWhole)
    .y0((point) => point[1])
    .y1((point) => point[2]);
  parent.append("path").attr("d", area(points)).attr("fill", color).attr("fill-opacity", 0.16);
}

function addRule(parent, [from, to], y, color) {
  return parent.append("line").attr("x1", from).attr("x2", to).attr("y1", y).attr("y2", y).attr("stroke", color);
}

function addSymbol(parent, [x, y], symbol, area) {
  return parent.append("path").attr("transform", `translate(${x},${y})`).attr("d", d3.symbol(symbol, area)());
}

/** Draws `{ x, y, low, high }` on a chart: a band if it has bounds, a line, and symbols if they have room. */
function addSeries(chart, { x, y, low, high }, look) {
  const points = x.map((value, i) => [chart.x(value), chart.y(y[i])]);
  if (low) {
    const band = points.map(([at], i) => [at, chart.y(low[i]), chart.y(high[i])]);
    // A single point's band needs some width to be seen.
    addBand(chart.plot, x.length > 1 ? band : [-4, 4].map((side) => [band[0][0] + side, ...band[0].slice(1)]), look);
  }
  addLine(chart.plot, points, look);
  if (look.symbol && 9 * points.length < chart.x.range()[1] - chart.x.range()[0]) {
    for (const point of points.filter(isWhole)) addSymbol(chart.plot, point, look.symbol, 32).attr("fill", look.color);
  }
}

/** Every value that `addSeries` would reach. */
const reachOf = ({ y, low = [], high = [] }) => [...y, ...low, ...high];
