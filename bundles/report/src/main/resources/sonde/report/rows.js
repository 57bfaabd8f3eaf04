// Figures with a named row for each thing: bars of probabilities, and the schedule of readings.

/** Names the rows under a key, and returns the scales. `x` is given its range here. */
function addRows(svg, width, { legend, names, height, x, ticks, xTitle }) {
  const top = addLegend(svg, legend, width) + 8;
  const left = Math.min(0.4 * width, d3.max(names, textWidth)) + 14;
  const bottom = top + height * names.length;
  x.range([left, width]).range([left, width - pastAxis(ticks(x))]);
  const y = (row) => top + height * (row + 0.5);
  names.forEach((name, row) => addText(svg, fitted(name, left - 12), left - 10, y(row) + 4, "end").classed("row", true));
  addBottomAxis(svg, x, ticks(x), bottom + 4, xTitle);
  return { y, plot: svg.append("g").attr("class", "marks"), height: bottom + 4 + BELOW_AXIS };
}

const BAR_HEIGHT = 15;

/** Each series has a value in percent and its text for every name. */
function drawBars(svg, { names, series }, width) {
  const colors = [GRAY, BLUE];
  const addBar = (parent, from, to, y, color) =>
    parent
      .append("path")
      .attr("d", `M${from},${y}H${to}`)
      .attr("stroke", color)
      .attr("stroke-width", BAR_HEIGHT - 2);
  const x = d3.scaleLinear([0, 100], [0, 1]);
  const legend = series.map(({ label }, i) => ({ label, draw: (group) => addBar(group, -9, 9, 0, colors[i]) }));
  const height = BAR_HEIGHT * series.length + 12;
  const rows = addRows(svg, width, { legend, names, height, x, ticks: ticksAcross, xTitle: "Probability (%)" });
  series.forEach(({ values, texts }, i) =>
    values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      const [end, y] = [x(value), rows.y(row) + BAR_HEIGHT * (i - (series.length - 1) / 2)];
      addBar(rows.plot, x(0), end, y, colors[i]);
      if (value < 70) addText(rows.plot, texts[row], end + 4, y + 4);
      else addText(rows.plot, texts[row], end - 4, y + 4, "end").attr("fill", "#fff");
    }),
  );
  return [width, rows.height];
}

/** Each row has a letter for every time: `n` for a new reading, `e` for an existing one, and `c` for one not chosen. */
function drawSchedule(svg, { names, times, readings }, width) {
  const roles = { n: "new", e: "existing" };
  const x = d3.scaleLinear([-0.5, times.length - 0.5], [0, 1]);
  const ticks = (scale) => {
    const stride = Math.min(times.length - 1, Math.ceil((d3.max(times, textWidth) + 16) / (scale(1) - scale(0))));
    return { values: d3.range(0, times.length, stride), label: (at) => fitted(times[at], width / 5) };
  };
  const letters = new Set(readings.join(""));
  const legend = Object.entries({ n: "New reading", e: "Existing reading" })
    .filter(([letter]) => letters.has(letter))
    .map(([letter, label]) => ({ label, draw: (group) => addBadgeShape(group, roles[letter], 5.5) }));
  if (letters.has("c")) legend.push({ label: "Not chosen", draw: (group) => addCandidates(group, [[0, 0]], 2) });
  const rows = addRows(svg, width, { legend, names, height: 18, x, ticks, xTitle: "Time" });
  const radius = Math.min(5.5, Math.max(2, (x(1) - x(0)) / 2.2));
  readings.forEach((row, i) => {
    addRule(rows.plot, x.range(), rows.y(i), GRID);
    const places = (letter) => Array.from(row).flatMap((each, at) => (each === letter ? [[x(at), rows.y(i)]] : []));
    addCandidates(rows.plot, places("c"), radius / 2.5);
    for (const [letter, role] of Object.entries(roles)) {
      for (const place of places(letter)) addBadgeShape(addGroup(rows.plot, ...place), role, radius);
    }
  });
  return [width, rows.height];
}
