// What gives a map its context: land, regions, the model's outlines and the user's backdrop.

/** For each style, the looks that its entries in the key take in turn. None is a sensor's. */
const LAYER_LOOKS = {
  land: [{ color: "#3d372a", fill: "#f1ecdf", width: 0.8 }],
  outline: [{ color: "#6f665e", fill: "#f6f5f1", width: 0.7 }],
  region: [{ color: "#7a4fa0", width: 1.3 }],
  area: ["#00805d", "#a97400", "#b05a8a", "#3d8fbf", "#666", "#7a5230"].map((color) => ({
    color,
    fill: d3.interpolateRgb("#fff", color)(0.16),
    width: 1,
  })),
  line: d3.cross([null, "6 3"], [BLUE, "#555", "#b05a8a"], (dash, color) => ({ color, dash, width: 1.8 })),
  point: [
    [d3.symbolTriangle, BLUE],
    [d3.symbolDiamond, "#b05a8a"],
    [d3.symbolStar, "#00805d"],
    [d3.symbolCross, "#555"],
    [d3.symbolWye, "#a97400"],
    [d3.symbolTriangle, "#555"],
  ].map(([symbol, color]) => ({ symbol, color })),
};

function lookOf({ style, label }, layers) {
  const labels = [...new Set(layers.filter((layer) => layer.style === style).map((layer) => layer.label))];
  return LAYER_LOOKS[style][labels.indexOf(label) % LAYER_LOOKS[style].length];
}

const partsOf = (layer, frame) => outlinesOf(layer).map((part) => part.map(frame.project));

const pointsOf = (layers, frame) =>
  layers.filter(({ style }) => style === "point").flatMap((layer) => placesOf(layer).map(frame.project));

/** What is drawn in it is cut off at the frame. */
const addPane = (parent, frame) => parent.append("svg").attr("width", frame.width).attr("height", frame.height);

function addParts(parent, parts) {
  return parent
    .append("path")
    .attr("d", parts.map(d3.line().digits(1)).join(""))
    .attr("fill", "none")
    .attr("stroke-linejoin", "round")
    .attr("stroke-linecap", "round");
}

function addShapes(parent, parts, { color, width, dash = null, symbol }) {
  if (symbol) {
    for (const [place] of parts) {
      addSymbol(parent, place, symbol, parts.length > 50 ? 20 : 60)
        .attr("fill", color)
        .attr("stroke", "#fff")
        .attr("stroke-width", 1.5)
        .attr("paint-order", "stroke");
    }
    return;
  }
  // A light edge keeps a line visible on dark colors.
  addParts(parent, parts)
    .attr("stroke", "#fff")
    .attr("stroke-width", 1.8 * width)
    .attr("stroke-opacity", 0.6);
  addParts(parent, parts).attr("stroke", color).attr("stroke-width", width).attr("stroke-dasharray", dash);
}

/** The fills, which go beneath a map's values. */
function addGround(parent, layers, frame) {
  const pane = addPane(parent, frame).attr("class", "ground");
  for (const layer of layers) {
    const { fill } = lookOf(layer, layers);
    if (!fill) continue;
    addParts(pane, partsOf(layer, frame))
      .attr("class", layer.style)
      .attr("fill", fill)
      // A model's outlines may run either way round, and one within another is a hole.
      .attr("fill-rule", layer.style === "outline" ? "evenodd" : null);
  }
}

/** The lines and points, which go above them. */
function addLayers(parent, layers, frame) {
  const pane = addPane(parent, frame).attr("class", "layers");
  for (const layer of layers)
    addShapes(pane.append("g").attr("class", layer.style), partsOf(layer, frame), lookOf(layer, layers));
}

function nameLayers(labels, layers, frame) {
  for (const layer of layers.filter(({ name }) => name)) {
    const [parts, { color }] = [partsOf(layer, frame), lookOf(layer, layers)];
    const longest = d3.greatest(parts, (part) => part.length);
    if (layer.style === "area" || layer.style === "region") labels.area(layer.name, parts, color);
    else labels.point(layer.name, longest[Math.floor((longest.length - 1) / 2)], 5, color);
  }
}

function layerKey(layers) {
  const box = [
    [-8, -5],
    [8, -5],
    [8, 5],
    [-8, 5],
    [-8, -5],
  ];
  const samples = {
    point: [[0, 0]],
    line: [
      [-10, 0],
      [10, 0],
    ],
  };
  return d3
    .groups(layers, ({ style, label }) => style + label)
    .map(([, [layer]]) => ({
      label: layer.label,
      draw(group) {
        const [parts, look] = [[samples[layer.style] ?? box], lookOf(layer, layers)];
        if (look.fill) addParts(group, parts).attr("fill", look.fill);
        addShapes(group, parts, look);
      },
    }));
}
