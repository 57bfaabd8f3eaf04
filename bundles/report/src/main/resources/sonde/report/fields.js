// Maps of one group of targets, side by side or, in a narrow window, one above another.

function fieldPanels({ name, priorMean, mean, today, sd }) {
  if (mean) {
    const bar = { colors: meanColors([...priorMean, ...mean]), label: name };
    return [
      { title: "With no data", values: priorMean, bar },
      { title: "Estimate", values: mean, bar },
    ];
  }
  const bar = { colors: amountColors([...today, ...sd]), label: `Sd of ${name}` };
  const fall = sd.map((left, i) => (today[i] > 0 ? 100 * (1 - left / today[i]) : 0 * left));
  return [
    { title: "Today", values: today, bar },
    { title: "With these", values: sd, bar },
    { title: "Fall", values: fall, bar: { colors: fallColors(fall), label: "Fall in sd (%)" } },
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

/** How to paint the targets' values: as a raster, as the model's outlines, or as dots. */
function fieldPainter(data) {
  if (data.xEdges) {
    return (parent, frame, { values, colors }) => addRaster(parent, { ...data, values }, frame.x, frame.y, colors);
  }
  const places = placesOf(data);
  const outlines = ownOutlines(places, data.layers.filter(({ style }) => style === "outline").flatMap(outlinesOf));
  return (parent, frame, { values, colors }) => {
    const area = Math.min(200, (0.4 * frame.width * frame.height) / places.length);
    const pane = addPane(parent, frame);
    values.forEach((value, i) => {
      const mark = outlines
        ? pane.append("path").attr("d", d3.line()(outlines[i].map(frame.project)))
        : addSymbol(pane, frame.project(places[i]), d3.symbolCircle, area)
            .attr("stroke", GRAY)
            .attr("stroke-width", 0.5);
      mark.attr("fill", Number.isNaN(value) ? "none" : colors.color(value));
    });
  };
}

function drawFields(svg, data, ...room) {
  const paint = fieldPainter(data);
  const [[west, south], [east, north]] = data.bounds;
  const slack = (east - west + north - south) / 1000;
  const inside = d3
    .zip(data.design.sensors, placesOf(data.design))
    .filter(([, [x, y]]) => Math.min(x - west, east - x, y - south, north - y) > -slack);
  const [sensors, places] = [0, 1].map((part) => inside.map((pair) => pair[part]));
  const panels = fieldPanels(data).map((panel) => ({
    ...panel,
    draw(map, frame) {
      const marks = map.append("g").attr("class", "marks");
      addGround(marks, data.layers, frame);
      paint(marks, frame, { values: panel.values, colors: panel.bar.colors });
      addLayers(marks, data.layers, frame);
      frame.addAxes(map);
      addSensorDots(map, sensors, places.map(frame.project), 3.5);
    },
  }));
  return drawPanels(svg, data, room, { panels, key: roleKey(sensors), tallest: 340 });
}
