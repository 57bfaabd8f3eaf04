// One group of targets along a line, or in the order of their list.

function drawProfile(svg, { name, along, x, priorMean, mean, priorSd, sd }, width) {
  const twice = (values) => values.map((value) => 2 * value);
  const [before, after] = mean
    ? [
        { x, y: priorMean, error: twice(priorSd) },
        { x, y: mean, error: twice(sd) },
      ]
    : [
        { x, y: priorSd },
        { x, y: sd },
      ];
  const [beforeLook, afterLook] = [{ color: GRAY }, { color: BLUE }];
  const sample = mean ? bandSample : lineSample;
  const isCounted = x.every((value) => Math.abs(value - Math.round(value)) < 0.01);
  const chart = addChart(svg, width, {
    legend: [sample("Before", beforeLook), sample("After", afterLook)],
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
