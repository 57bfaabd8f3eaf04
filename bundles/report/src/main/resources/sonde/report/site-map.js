// The map of candidates and sensors.

function addCandidates(parent, places, radius) {
  const dots = d3.pathRound(1);
  for (const [x, y] of places) {
    dots.moveTo(x + radius, y);
    dots.arc(x, y, radius, 0, 2 * Math.PI);
  }
  parent.append("path").attr("d", dots).attr("fill", INK).attr("fill-opacity", 0.45);
}

function addExcluded(parent, places) {
  const crosses = places.map(([x, y]) => `M${x - 2.5},${y - 2.5}l5,5m0,-5l-5,5`);
  parent.append("path").attr("d", crosses.join("")).attr("stroke", MUTED);
}

/** Hollow, and larger for each of the first designs, so that those which share a site all show. */
function addDesignMark(parent, place, index) {
  const { color, symbol } = designLook(index);
  const mark = parent.append("g");
  for (const [stroke, width] of [
    ["#fff", 3.6],
    [color, 2],
  ]) {
    addSymbol(mark, place, symbol, 50 + 45 * Math.min(index, 3))
      .attr("fill", "none")
      .attr("stroke", stroke)
      .attr("stroke-width", width);
  }
  return mark;
}

function siteLegend({ designs, excluded, outlines }) {
  const items = [];
  if (designs.length > 1) {
    designs.forEach(({ name }, i) => items.push({ label: name, draw: (group) => addDesignMark(group, [0, 0], i) }));
  } else {
    for (const [existing, label] of [
      [false, "Sensor"],
      [true, "Existing sensor"],
    ]) {
      if (designs[0].sensors.some((sensor) => sensor.existing === existing)) {
        items.push({ label, draw: (group) => addBadgeShape(group, existing, 7) });
      }
    }
  }
  items.push({ label: "Candidate", draw: (group) => addCandidates(group, [[0, 0]], 2) });
  if (excluded.x.length > 0) items.push({ label: "Excluded", draw: (group) => addExcluded(group, [[0, 0]]) });
  if (outlines.sizes.length > 0) {
    items.push({
      label: outlines.label,
      draw: (group) =>
        addOutline(group, [
          [-8, -5],
          [8, -5],
          [8, 5],
          [-8, 5],
        ]),
    });
  }
  return items;
}

function drawSiteMap(svg, data, room) {
  const { backdrop, designs } = data;
  const outlines = outlinesOf(data.outlines);
  const sites = [data.candidates, data.excluded, ...designs].flatMap(placesOf);
  const bounds = backdrop
    ? around([...sites, ...outlines.flat(), ...cornersOf(backdrop)], 0)
    : around([...sites, ...outlines.flat()], 0.05);
  const frame = fitMap(bounds, data.geographic, room, 540);
  const width = Math.min(room, Math.max(frame.outerWidth, 420));
  const indent = width > 480 ? frame.left : 0;
  const top = addLegend(addGroup(svg, indent, 0), siteLegend(data), width - indent) + 12;
  const map = addGroup(svg, frame.left, top);
  const marks = map.append("g").attr("class", "marks");
  let height = top + frame.height + BELOW_AXIS;

  if (backdrop) {
    const colors = backdropColors(backdrop.values);
    addRaster(marks, backdrop, frame.x, frame.y, colors);
    const length = Math.min(frame.width, 320);
    addColorBar(
      addGroup(map, (frame.width - length) / 2, frame.height + BELOW_AXIS + 8),
      colors,
      length,
      backdrop.label,
    );
    height += COLOR_BAR_HEIGHT + 8;
  }
  for (const outline of outlines) addOutline(marks, outline.map(frame.project));
  const spacing = Math.sqrt((frame.width * frame.height) / sites.length);
  addCandidates(marks, placesOf(data.candidates).map(frame.project), Math.min(2.2, Math.max(0.8, spacing / 10)));
  addExcluded(marks, placesOf(data.excluded).map(frame.project));
  frame.addAxes(map);

  const sensors = map.append("g");
  designs.forEach((design, index) => {
    const places = placesOf(design).map(frame.project);
    if (designs.length === 1) return addBadges(sensors, design.sensors, places, frame);
    places.forEach((place, i) =>
      addDesignMark(sensors, place, index).append("title").text(`${design.name}: ${design.sensors[i].name}`),
    );
  });
  return [width, height];
}
