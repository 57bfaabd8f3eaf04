// Maps of one group of targets, side by side or, in a narrow window, one above another.

const NARROWEST_PANEL = 215;

function fieldPanels({ name, priorMean, mean, priorSd, sd, fall }) {
  if (mean) {
    const colors = meanColors([...priorMean, ...mean]);
    return [
      { title: "Before", values: priorMean, colors, label: `Mean of ${name}` },
      { title: "After", values: mean, colors, label: `Mean of ${name}` },
    ];
  }
  const colors = rampColors([...priorSd, ...sd], d3.interpolateViridis);
  return [
    { title: "Before", values: priorSd, colors, label: `Sd of ${name}` },
    { title: "After", values: sd, colors, label: `Sd of ${name}` },
    { title: "Gain", values: fall, colors: gainColors(fall), label: "Fall in sd (%)" },
  ];
}

/** The outline that each place stands for, if each lies in one of its own; else null. */
function ownOutlines(places, outlines) {
  if (places.length > outlines.length) return null;
  const own = places.map((place) =>
    d3.least(
      outlines.filter((outline) => d3.polygonContains(outline, place)),
      (outline) => Math.hypot(...d3.polygonCentroid(outline).map((middle, axis) => middle - place[axis])),
    ),
  );
  return own.every(Boolean) && new Set(own).size === own.length ? own : null;
}

/** The bounds of the targets, and how to paint their values: as a raster, as the model's outlines, or as dots. */
function fieldPainter(data) {
  if (data.xEdges) {
    return {
      bounds: cornersOf(data),
      paint: (parent, frame, { values, colors }) => addRaster(parent, { ...data, values }, frame.x, frame.y, colors),
    };
  }
  const places = placesOf(data);
  const outlines = ownOutlines(places, outlinesOf(data.outlines));
  return {
    bounds: around(outlines ? outlines.flat() : places, 0.06),
    paint(parent, frame, { values, colors }) {
      const area = Math.min(200, (0.4 * frame.width * frame.height) / places.length);
      values.forEach((value, i) => {
        const mark = outlines
          ? addOutline(parent, outlines[i].map(frame.project))
          : addSymbol(parent, frame.project(places[i]), d3.symbolCircle, area)
              .attr("stroke", GRAY)
              .attr("stroke-width", 0.5);
        mark.attr("fill", Number.isNaN(value) ? "none" : colors.color(value));
      });
    },
  };
}

function drawFields(svg, data, room) {
  const panels = fieldPanels(data);
  const { bounds, paint } = fieldPainter(data);
  const columns = room >= NARROWEST_PANEL * panels.length ? panels.length : 1;
  const frame = fitMap(bounds, data.geographic, room / columns, 340);
  const [above, between] = [24, 6];
  const rowHeight = above + frame.height + BELOW_AXIS + between + COLOR_BAR_HEIGHT + between;
  const sensors = placesOf(data.sensors)
    .map(frame.project)
    .filter(([x, y]) => x > -1 && x < frame.width + 1 && y > -1 && y < frame.height + 1);

  panels.forEach((panel, i) => {
    const map = addGroup(
      svg,
      (i % columns) * frame.outerWidth + frame.left,
      Math.floor(i / columns) * rowHeight + above,
    );
    addText(map, panel.title, 0, -9).attr("font-weight", "bold");
    paint(map.append("g").attr("class", "marks"), frame, panel);
    frame.addAxes(map);
    for (const place of sensors) addSymbol(map, place, d3.symbolCircle, 22).attr("fill", "#fff").attr("stroke", INK);
    addColorBar(addGroup(map, 0, frame.height + BELOW_AXIS + between), panel.colors, frame.width, panel.label);
  });
  return [columns * frame.outerWidth, (panels.length / columns) * rowHeight];
}
