// One group of targets along a line, or in the order of their list.

function drawProfile(svg, { name, along, x, priorMean, mean, priorSd, today, sd }, width) {
  const banded = (y, spread) => ({
    x,
    y,
    low: y.map((value, i) => value - 2 * spread[i]),
    high: y.map((value, i) => value + 2 * spread[i]),
  });
  const [before, after] = mean ? [banded(priorMean, priorSd), banded(mean, sd)] : [today, sd].map((y) => ({ x, y }));
  const [beforeLook, afterLook] = [{ color: GRAY }, { color: BLUE }];
  const sample = mean ? bandSample : lineSample;
  const isCounted = x.every((value) => Math.abs(value - Math.round(value)) < 0.01);
  const chart = addChart(svg, width, {
    legend: [sample(mean ? "With no data" : "Today", beforeLook), sample(mean ? "Estimate" : "With these", afterLook)],
    xDomain: spanOf(x),
    xTicks: isCounted ? WHOLE_TICKS : {},
    yValues: [...reachOf(before), ...reachOf(after), ...(mean ? [] : [0])],
    xTitle: along,
    yTitle: mean ? name : `Sd of ${name}`,
    tallest: 240,
  });
  addSeries(chart, before, beforeLook);
  addSeries(chart, after, afterLook);
  return [width, chart.height];
}
