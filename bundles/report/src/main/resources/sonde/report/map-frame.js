// The scales and axes of a map.

/** A plain map that is longer than this for its breadth is a section, and is stretched. */
const MOST_ELONGATED = 4;

const placesOf = ({ x, y }) => d3.zip(x, y);

function outlinesOf({ x, y, sizes }) {
  const corners = d3.zip(x, y);
  return sizes.map((size) => corners.splice(0, size));
}

function degreeTicks(negative, positive) {
  const label = (value) => {
    const turned = value - 360 * Math.round(value / 360);
    const side = turned % 180 === 0 ? "" : turned < 0 ? negative : positive;
    return `${+Math.abs(turned).toFixed(6)}°${side}`;
  };
  return { format: () => label };
}

const KILOMETERS_A_DEGREE = 111.2;

/** A round length as an item of the key. */
function scaleBar(x, [[west, south], [east, north]], geographic, squeeze) {
  const across = (east - west) * (geographic ? KILOMETERS_A_DEGREE * squeeze : 1);
  const pixels = x.range()[1] / across;
  const longest = Math.min(110, Math.max(60, x.range()[1] / 3)) / pixels;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * [5, 2, 1].find((step) => step * power <= longest * (1 + 1e-9));
  const number = d3.format(",~r");
  // Degrees of longitude shorten toward the poles.
  const where = north - south > 5 ? ` at ${degreeTicks("S", "N").format()(Math.round((south + north) / 2))}` : "";
  const distance = length < 1 ? `${number(1000 * length)} m` : `${number(length)} km${where}`;
  const span = length * pixels;
  return {
    label: geographic ? distance : `${number(length)} in the unit of x`,
    span: span + 2,
    draw: (group) =>
      group
        .append("path")
        .attr("class", "scale-bar")
        .attr("d", `M${-span / 2},-4v6h${span}v-6`)
        .attr("fill", "none")
        .attr("stroke", INK)
        .attr("stroke-width", 1.5),
  };
}

/** Fits a map into the room given. A geographic map is true to scale at its middle latitude. */
function fitMap({ bounds, geographic }, room, tallest) {
  const [[west, south], [east, north]] = bounds;
  const squeeze = geographic ? Math.max(0.05, Math.cos((Math.PI * (south + north)) / 360)) : 1;
  const trueAspect = (north - south) / (squeeze * (east - west));
  const isSection = !geographic && (trueAspect < 1 / MOST_ELONGATED || trueAspect > MOST_ELONGATED);
  const aspect = isSection ? (trueAspect < 1 ? 0.45 : 1.5) : trueAspect;
  const [xOptions, yOptions] = geographic ? [degreeTicks("W", "E"), degreeTicks("S", "N")] : [];
  if (geographic) yOptions.keep = (latitude) => Math.abs(latitude) <= 90;
  const [x, y] = [d3.scaleLinear([west, east], [0, room]), d3.scaleLinear([south, north], [tallest, 0])];
  // The labels depend on the size, and the size on the labels.
  let [left, right, width] = [0, 14, room];
  for (let pass = 0; pass < 3; pass++) {
    left = Math.max(left, besideAxis(ticksUp(y, yOptions)));
    right = Math.max(right, pastAxis(ticksAcross(x, xOptions)));
    width = Math.max(10, Math.min(room - left - right, tallest / aspect));
    x.range([0, width]);
    y.range([width * aspect, 0]);
  }
  const height = width * aspect;

  return {
    x,
    y,
    left,
    width,
    height,
    outerWidth: left + width + right,
    scaleBar: scaleBar(x, bounds, geographic, squeeze),
    project: (place) => [x(place[0]), y(place[1])],
    addAxes(parent) {
      parent
        .append("rect")
        .attr("class", "frame")
        .attr("width", width)
        .attr("height", height)
        .attr("fill", "none")
        .attr("stroke", GRAY);
      addBottomAxis(parent, x, ticksAcross(x, xOptions), height, geographic ? "Longitude" : "x");
      addSideAxis(parent, y, ticksUp(y, yOptions), 0, geographic ? "Latitude" : isSection ? "y, not to scale" : "y");
    },
  };
}

const PANEL_TITLE = 24;

/**
 * Draws maps of one place in rows, under their key, and returns the width and height used. Each panel is
 * `{ title, draw(map, frame), bar }`, and its `bar` of `{ colors, label }` goes beneath it; one for all goes last.
 */
function drawPanels(svg, data, [room, headroom], { panels, key, tallest, bar }) {
  const above = panels[0].title ? PANEL_TITLE : 0;
  const items = [...key, ...layerKey(data.layers)];
  // The key's height is known only with the map's width, so this is what the narrowest map needs.
  const keyHeight = addLegend(d3.create("svg"), [...items, { label: "1,000 km at 10°N", span: 110, draw() {} }], 480);
  const barRoom = COLOR_BAR_HEIGHT + 12;
  const layouts = d3.range(1, Math.min(4, panels.length) + 1).map((columns) => {
    const rows = Math.ceil(panels.length / columns);
    // Panels with one bar, one above another, show it once.
    const bars = panels.map((panel, i) => panel.bar !== panels[i + columns]?.bar && panel.bar);
    const barRows = new Set(bars.flatMap((own, i) => (own ? [Math.floor(i / columns)] : [])));
    const fitting = (headroom - keyHeight - 12 - (barRows.size + (bar ? 1 : 0)) * barRoom) / rows - above - BELOW_AXIS;
    return { columns, rows, bars, barRows, frame: fitMap(data, room / columns, Math.max(40, Math.min(tallest, fitting))) };
  });
  const area = ({ frame }) => frame.width * frame.height;
  // As few rows as leave the maps legible; failing that, the largest maps.
  const legible = layouts.filter(({ frame }) => Math.min(frame.width, frame.height) >= 170);
  const { columns, rows, bars, barRows, frame } =
    d3.least(legible, (layout) => layout.rows) ?? d3.greatest(layouts, area);
  const width = Math.min(room, Math.max(columns * frame.outerWidth, 480));
  const indent = width > 480 ? frame.left : 0;
  const top = addLegend(addGroup(svg, indent, 0), [...items, frame.scaleBar], width - indent) + 10;
  const topOf = (row) =>
    top + row * (above + frame.height + BELOW_AXIS + 2) + d3.sum(barRows, (each) => (each < row ? barRoom : 0));
  const addBar = ({ colors, label }, x, y, length) => addColorBar(addGroup(svg, x, y), colors, length, label);

  panels.forEach((panel, i) => {
    const [x, y] = [(i % columns) * frame.outerWidth + frame.left, topOf(Math.floor(i / columns)) + above];
    const map = addGroup(svg, x, y);
    const span = columns > 1 ? frame.outerWidth - 20 : width - x;
    if (above) addText(map, fitted(panel.title, 0.9 * Math.min(span, width - x)), 0, -9).attr("font-weight", "bold");
    panel.draw(map, frame);
    if (bars[i]) addBar(bars[i], x, y + frame.height + BELOW_AXIS + 6, Math.min(frame.width, 320));
  });
  const bottom = topOf(rows);
  if (!bar) return [width, bottom];
  const span = Math.max(180, (columns - 1) * frame.outerWidth + frame.width);
  const length = Math.min(span, 320);
  addBar(bar, frame.left + (span - length) / 2, bottom + 8, length);
  return [width, bottom + 8 + COLOR_BAR_HEIGHT];
}

/** More marks than these at one place lie on one another. WorthMapFigure.java says so in its caption. */
const MOST_APART = 4;

/** For each place in pixels, the radius of its mark, and where it goes so that they stand side by side. */
function fannedOut(places, radiusFor) {
  const fanned = [];
  for (const sharing of d3.group(d3.range(places.length), (i) => String(places[i])).values()) {
    const apart = sharing.length <= MOST_APART ? sharing.length : 1;
    const radius = radiusFor(apart);
    const reach = apart > 1 ? radius / Math.sin(Math.PI / sharing.length) : 0;
    sharing.forEach((i, turn) => {
      const angle = (2 * Math.PI * turn) / sharing.length;
      fanned[i] = { radius, place: [places[i][0] - reach * Math.cos(angle), places[i][1] - reach * Math.sin(angle)] };
    });
  }
  return fanned;
}
