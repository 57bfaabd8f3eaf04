// The candidates on a map, colored by what each would remove.

/** Beyond this many, candidates are cells of one image, which is far lighter than a circle each. */
const MOST_DOTS = 500;

/** The usual step between neighbors along each axis, in pixels. On a grid it is the grid's own. */
function cellSize(places, frame) {
  const lines = [0, 1].map((axis) => d3.sort(new Set(places.map((place) => Math.round(10 * place[axis]) / 10))));
  if (lines[0].length * lines[1].length <= 4 * places.length) {
    return lines.map((line) => (d3.median(d3.pairs(line), ([a, b]) => b - a) ?? 8) + 0.4);
  }
  const side = Math.max(2, Math.sqrt((frame.width * frame.height) / places.length));
  return [side, side];
}

function addWorthCells(parent, order, places, color, frame) {
  const [width, height] = cellSize(places, frame);
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.ceil(2 * frame.width), Math.ceil(2 * frame.height)];
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.scale(2, 2);
  for (const i of order) {
    context.fillStyle = color(i);
    context.fillRect(places[i][0] - width / 2, places[i][1] - height / 2, width, height);
  }
  parent.append("image").attr("width", frame.width).attr("height", frame.height).attr("xlink:href", canvas.toDataURL());
}

/** Candidates at one place stand side by side, and together take little more room than one. */
function worthDots(places, frame) {
  const distinct = new Set(places.map(String)).size;
  const radius = Math.min(7, Math.max(2.5, Math.sqrt((frame.width * frame.height) / distinct) / 3.5));
  return fannedOut(places, (sharing) =>
    sharing > 1 ? (1.5 * radius) / (1 + 1 / Math.sin(Math.PI / sharing)) : radius,
  );
}

function addDesignMark(parent, place, role, radius) {
  for (const [color, width] of [
    ["#fff", 3.5],
    [ROLES[role].fill, 1.8],
  ]) {
    addSymbol(parent, place, ROLES[role].symbol, (role === "existing" ? 4 : Math.PI) * radius ** 2)
      .attr("fill", "none")
      .attr("stroke", color)
      .attr("stroke-width", width);
  }
}

/** The lines that tell of one candidate. */
function worthLines(data, i) {
  const percent = (value) => `${+value.toPrecision(2)}%`;
  const status = { e: " (existing)", x: " (excluded)" }[data.statuses[i]] ?? "";
  const figures = [...data.panels, data.lost]
    .filter(({ values }) => !Number.isNaN(values[i]))
    .map(({ title, values }) => `${title}: ${percent(values[i])}`);
  return [data.names[i] + status, ...figures];
}

const roleOf = (data, i) => (Number.isNaN(data.lost.values[i]) ? null : data.statuses[i] === "e" ? "existing" : "new");

function addWorthPanel(map, data, values, colors, frame) {
  const exact = placesOf(data).map(frame.project);
  const isCrowded = exact.length > MOST_DOTS;
  const dots = isCrowded ? exact.map((place) => ({ place, radius: 2 })) : worthDots(exact, frame);
  const places = dots.map(({ place }) => place);
  // The best lies on top, where cells share a place.
  const order = d3.sort(
    d3.range(places.length).filter((i) => !Number.isNaN(values[i])),
    (i) => values[i],
  );
  const marks = map.append("g").attr("class", "marks");
  addGround(marks, data.layers, frame);
  if (isCrowded) addWorthCells(marks, order, places, (i) => colors.color(values[i]), frame);
  addLayers(marks, data.layers, frame);
  for (const i of isCrowded ? [] : order) {
    addSymbol(marks, places[i], d3.symbolCircle, Math.PI * dots[i].radius ** 2)
      .attr("fill", colors.color(values[i]))
      .attr("stroke", GRAY)
      .attr("stroke-width", 0.6);
  }
  addExcluded(marks, isCrowded ? [] : places.filter((place, i) => data.statuses[i] === "x"));
  dots.forEach(({ place, radius }, i) => roleOf(data, i) && addDesignMark(marks, place, roleOf(data, i), radius + 1.5));
  nameLayers(
    labeler(marks, frame),
    data.layers.filter(({ style }) => style === "region"),
    frame,
  );
  frame.addAxes(map);
  addPointing(map, frame, places, values, (i) => worthLines(data, i));
}

function drawWorthMap(svg, data, ...room) {
  const shown = data.panels.filter(({ values }) => values.some((value) => !Number.isNaN(value)));
  // The panels share a scale, and its root keeps the small gains beside a design apart.
  const colors = amountColors([0, ...shown.flatMap(({ values }) => d3.extent(values))], 0.5);
  const panels = (shown.length > 0 ? shown : data.panels.slice(0, 1)).map(({ title, values }) => ({
    title,
    draw: (map, frame) => addWorthPanel(map, data, values, colors, frame),
  }));
  const sensors = data.lost.values.map((lost, i) => ({ role: roleOf(data, i) }));
  const key = roleKey(sensors, (group, role) => addDesignMark(group, [0, 0], role, 5));
  if (data.x.length <= MOST_DOTS && data.statuses.includes("x")) key.push(EXCLUDED_KEY);
  return drawPanels(svg, data, room, { panels, key, bar: { colors, label: "Removed (%)" }, tallest: 400 });
}
