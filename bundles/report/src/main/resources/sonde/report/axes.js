// Labeled axes whose ticks are as many as fit.

const BELOW_AXIS = 42;

/** Two or more round values of a linear scale, with their labels. `spacing` gives the pixels that a label needs. */
function chooseTicks(scale, spacing, { format = tickFormat, keep = () => true } = {}) {
  const ticks = (count) => ({ values: scale.ticks(count).filter(keep), label: format(scale, count) });
  const fits = ({ values, label }) =>
    values.length > 1 &&
    values.every((value) => spacing(label(value)) <= Math.abs(scale(values[1]) - scale(values[0])));
  // Where no round step gives two that fit, the outermost of a finer step do.
  const ends = ({ values, label }) => ({ values: [...new Set([...values.slice(0, 1), ...values.slice(-1)])], label });
  const outermost = [2, 3, 5, 10, 20].map(ticks).map(ends);
  return [...d3.range(8, 1, -1).map(ticks), ...outermost].find(fits) ?? outermost.at(-1);
}

const ticksAcross = (scale, options) => chooseTicks(scale, (label) => textWidth(label) + 16, options);
const ticksUp = (scale, options) => chooseTicks(scale, () => 28, options);

/** The room that a vertical axis needs for its labels and title. */
function besideAxis(ticks) {
  return 30 + (d3.max(ticks.values, (value) => textWidth(ticks.label(value))) ?? 0);
}

/** The room that the last label of a horizontal axis may need beyond its end. */
function pastAxis(ticks) {
  return 4 + (d3.max(ticks.values, (value) => textWidth(ticks.label(value))) ?? 0) / 2;
}

function addTicks(group, axis, ticks) {
  group.call(axis.tickValues(ticks.values).tickFormat(ticks.label).tickSize(4).tickSizeOuter(0));
  group.attr("class", "axis").attr("font-family", null).attr("font-size", null);
  group.selectAll("path, line").attr("stroke", GRAY);
  group.selectAll("text").attr("fill", MUTED);
}

function addBottomAxis(parent, scale, ticks, top, title) {
  const group = addGroup(parent, 0, top);
  addTicks(group, d3.axisBottom(scale).tickPadding(6), ticks);
  const [start, end] = scale.range();
  addText(group, fitted(title, end - start + 30), (start + end) / 2, 37, "middle").attr("class", "x-title");
}

/** `side` is -1 for an axis to the left of its plot, and 1 for one to the right. */
function addSideAxis(parent, scale, ticks, left, title, side = -1) {
  const group = addGroup(parent, left, 0);
  addTicks(group, side < 0 ? d3.axisLeft(scale) : d3.axisRight(scale), ticks);
  const [bottom, top] = scale.range();
  addText(group, fitted(title, bottom - top + 12), 0, 4, "middle")
    .attr("class", "y-title")
    .attr("transform", `translate(${side * (besideAxis(ticks) - 8)},${(bottom + top) / 2}) rotate(-90)`);
}

/**
 * Sets up a chart of y against x under a legend, and returns its scales, its plot area and its whole height.
 * With `second`, of `{ title, of(y) }`, another axis stands to the right.
 */
function addChart(svg, width, { legend, xDomain, yValues, xTitle, yTitle, xTicks, second, tallest = 340 }) {
  const top = addLegend(svg, legend, width) + 12;
  const bottom = top + Math.min(tallest, Math.max(220, 0.45 * width));
  const y = d3.scaleLinear(spanOf(yValues), [bottom, top]).nice();
  const yTicks = ticksUp(y);
  const other = second && width > 480 && d3.scaleLinear(y.domain().map(second.of), y.range());
  const x = d3.scaleLinear(xDomain, [besideAxis(yTicks), width]);
  const right = width - (other ? besideAxis(ticksUp(other)) : pastAxis(ticksAcross(x, xTicks)));
  x.range([x.range()[0], right]);

  for (const value of yTicks.values) addRule(svg, x.range(), y(value), GRID);
  addBottomAxis(svg, x, ticksAcross(x, xTicks), bottom, xTitle);
  addSideAxis(svg, y, yTicks, x.range()[0], yTitle);
  if (other) addSideAxis(svg, other, ticksUp(other), right, second.title, 1);
  return { x, y, plot: svg.append("g").attr("class", "marks"), height: bottom + BELOW_AXIS };
}

/** Tick options for an axis of counts. */
const WHOLE_TICKS = { keep: Number.isInteger, format: () => d3.format(",") };
