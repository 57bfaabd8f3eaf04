// Gains or savings against a count, of sensors or of runs.

function addBox(parent, x, [worst, lower, median, upper, best], width) {
  parent.append("path").attr("d", `M${x},${best}V${worst}`).attr("stroke", GRAY);
  parent
    .append("rect")
    .attr("x", x - width / 2)
    .attr("y", upper)
    .attr("width", width)
    .attr("height", lower - upper)
    .attr("fill", GRID)
    .attr("stroke", GRAY);
  addRule(parent, [x - width / 2, x + width / 2], median, MUTED).attr("stroke-width", 1.5);
}

function addBoxes(chart, boxes) {
  const step = boxes.length > 1 ? (chart.x(boxes.at(-1).x) - chart.x(boxes[0].x)) / (boxes.length - 1) : Infinity;
  const stride = Math.max(1, Math.ceil(8 / step));
  const shown = boxes.filter((box, i) => (boxes.length - 1 - i) % stride === 0 && isWhole(box.y));
  for (const box of shown) addBox(chart.plot, chart.x(box.x), box.y.map(chart.y), Math.min(20, 0.55 * step * stride));
}

function curveSample({ label, x, low = [] }, look) {
  const sample = (low.some(Number.isFinite) ? bandSample : lineSample)(label, look);
  return {
    label,
    draw(group) {
      if (x.length > 1) sample.draw(group);
      addSymbol(group, [0, 0], look.symbol, 32).attr("fill", look.color);
    },
  };
}

/** With `today`, a second axis gives what is left of that. `level` is a line across, and `stop` an upright one. */
function drawCurve(svg, { lines, boxes = [], level, stop, today, leftTitle, xTitle, yTitle }, width, headroom) {
  const levels = (level?.at ?? []).filter(Number.isFinite);
  const levelLook = { color: MUTED, dash: "2 3" };
  const legend = lines.map((line, i) => curveSample(line, designLook(i)));
  if (boxes.length > 0) legend.push({ label: "At random", draw: (group) => addBox(group, 0, [9, 4, 0, -4, -9], 10) });
  if (levels.length > 0) legend.push(lineSample(level.label, levelLook));
  const stopLook = { color: INK, dash: "6 4" };
  if (stop) legend.push(lineSample(stop.label, stopLook));
  const most = Math.max(1, ...lines.map((line) => line.x.at(-1)), ...boxes.map((box) => box.x));
  const margin = Math.max(0.2, most / 40);
  const chart = addChart(svg, width, {
    legend,
    xDomain: [-margin, most + margin],
    xTicks: WHOLE_TICKS,
    yValues: [0, ...lines.flatMap(reachOf), ...boxes.flatMap((box) => box.y), ...levels],
    xTitle,
    yTitle,
    second: today && { title: `Remaining ${leftTitle}`, of: (percent) => today * (1 - percent / 100) },
    tallest: lines[0].x[0] > 0 || headroom < Infinity ? 230 : 340,
  });
  addBoxes(chart, boxes);
  for (const y of levels) addSeries(chart, { x: chart.x.domain(), y: [y, y] }, levelLook);
  if (stop) addSeries(chart, { x: [stop.at, stop.at], y: chart.y.domain() }, stopLook);
  lines.forEach((line, i) => addSeries(chart, line, designLook(i)));
  return [width, chart.height];
}
