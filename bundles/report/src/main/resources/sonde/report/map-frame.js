// The scales and axes of a map.

/** A plain map that is longer than this for its breadth is a section, and is stretched. */
const MOST_ELONGATED = 4;

const placesOf = ({ x, y }) => d3.zip(x, y);

function outlinesOf({ x, y, sizes }) {
  const corners = d3.zip(x, y);
  return sizes.map((size) => corners.splice(0, size));
}

function cornersOf({ xEdges, yEdges }) {
  return [
    [xEdges[0], yEdges[0]],
    [xEdges.at(-1), yEdges.at(-1)],
  ];
}

/** Two corners around the places, with a margin that is a share of their extent. */
function around(places, margin) {
  const spans = [0, 1].map((axis) => d3.extent(places, (place) => place[axis]));
  const longest = d3.max(spans, ([low, high]) => high - low) || 1;
  const pads = spans.map(([low, high]) => (high > low ? margin * (high - low) : longest / 8));
  return d3.transpose(spans.map(([low, high], axis) => [low - pads[axis], high + pads[axis]]));
}

function degreeTicks(negative, positive) {
  const label = (value) => {
    const turned = value - 360 * Math.round(value / 360);
    const side = turned % 180 === 0 ? "" : turned < 0 ? negative : positive;
    return `${+Math.abs(turned).toFixed(6)}°${side}`;
  };
  return { format: () => label };
}

/** Fits a map between two corners into the room given. A geographic map is true to scale at its middle latitude. */
function fitMap([[west, south], [east, north]], geographic, room, tallest) {
  const squeeze = geographic ? Math.max(0.05, Math.cos((Math.PI * (south + north)) / 360)) : 1;
  let aspect = (north - south) / (squeeze * (east - west));
  if (geographic) {
    // A thin strip keeps its scale, and gains land to either side.
    const wider = (Math.max(0, (2 * aspect) / MOST_ELONGATED - 1) * (east - west)) / 2;
    const taller = (Math.max(0, 2 / MOST_ELONGATED / aspect - 1) * (north - south)) / 2;
    [west, east, south, north] = [west - wider, east + wider, south - taller, north + taller];
    aspect = (north - south) / (squeeze * (east - west));
  } else if (aspect < 1 / MOST_ELONGATED || aspect > MOST_ELONGATED) {
    aspect = aspect < 1 ? 0.45 : 1.5;
  }
  const [xOptions, yOptions] = geographic ? [degreeTicks("W", "E"), degreeTicks("S", "N")] : [];
  const y = d3.scaleLinear([south, north], [tallest, 0]);
  // A smaller map has fewer ticks, whose labels are no longer than these.
  const left = besideAxis(ticksUp(y, yOptions));
  const x = d3.scaleLinear([west, east], [0, room - left]);
  const right = Math.max(14, pastAxis(ticksAcross(x, xOptions)));
  const width = Math.min(room - left - right, tallest / aspect);
  const height = width * aspect;
  x.range([0, width]);
  y.range([height, 0]);

  return {
    x,
    y,
    left,
    width,
    height,
    outerWidth: left + width + right,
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
      addSideAxis(parent, y, ticksUp(y, yOptions), 0, geographic ? "Latitude" : "y");
    },
  };
}

function addOutline(parent, corners) {
  return parent
    .append("path")
    .attr("d", d3.line().curve(d3.curveLinearClosed)(corners))
    .attr("fill", "none")
    .attr("stroke", "#4a4038")
    .attr("stroke-opacity", 0.6)
    .attr("stroke-width", 0.7);
}
