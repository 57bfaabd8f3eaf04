// Names on a map. Each takes the first of its spots that is free, and one that finds none is left out.

const LABEL_HEIGHT = 15;

function addLeader(parent, from, to) {
  parent
    .append("path")
    .attr("d", d3.line()([from, to]))
    .attr("stroke", INK)
    .attr("stroke-width", 0.8);
}

/** Spots are the middles of labels, in pixels. */
function labeler(parent, frame) {
  const taken = [];
  const isFree = ([x, y], half) =>
    Math.min(x - half, frame.width - x - half, y - LABEL_HEIGHT / 2, frame.height - y - LABEL_HEIGHT / 2) >= 0 &&
    taken.every(
      ([at, across, up]) => Math.abs(at[0] - x) >= across + half || Math.abs(at[1] - y) >= up + LABEL_HEIGHT / 2,
    );

  /** `spotsFor` is given half of the label's width. */
  function add(name, color, spotsFor) {
    const text = fitted(name, Math.min(150, frame.width / 2));
    const half = textWidth(text) / 2 + 2;
    const spot = spotsFor(half).find((each) => isFree(each, half));
    if (!spot) return null;
    taken.push([spot, half, LABEL_HEIGHT / 2]);
    // A light ground keeps it legible over dots and lines.
    parent
      .append("path")
      .attr("d", `M${spot[0] - half},${spot[1]}h${2 * half}`)
      .attr("stroke", "#fff")
      .attr("stroke-opacity", 0.85)
      .attr("stroke-width", LABEL_HEIGHT - 2);
    addText(parent, text, spot[0], spot[1] + 4, "middle")
      .attr("class", "label")
      .attr("fill", color);
    return spot;
  }

  /** Beside a mark, or else a little way off, on a line to it. */
  function point(name, [x, y], radius, color) {
    const sides = [
      [1, 0],
      [-1, 0],
      [0, -1],
      [0, 1],
      [1, -1],
      [-1, -1],
      [1, 1],
      [-1, 1],
    ];
    const spot = add(name, color, (half) =>
      d3.cross([1, 14, 28], sides, (gap, [across, down]) => {
        const reach = radius + gap;
        const middle = [x + across * (reach + half), y + down * (reach + LABEL_HEIGHT / 2)];
        const leader = gap > 1 && [0.8 * radius, reach + 2].map((far) => [x + across * far, y + down * far]);
        return Object.assign(middle, { leader });
      }),
    );
    if (spot?.leader) addLeader(parent, ...spot.leader);
  }

  /** Within the rings, as near to their middle as there is room. The middle may be a hole. */
  function area(name, rings, color) {
    const holds = (at) => rings.filter((ring) => d3.polygonContains(ring, at)).length % 2 === 1;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => d3.extent(rings.flat(), (corner) => corner[axis]));
    const steps = d3.range(1, 10).map((step) => step / 10);
    add(name, color, (half) => {
      const roomy = d3
        .cross(steps, steps, (across, down) => [left + across * (right - left), top + down * (bottom - top)])
        .filter(([x, y]) => [-half, 0, half].every((shift) => holds([x + shift, y])));
      const middle = [0, 1].map((axis) => d3.mean(roomy, (at) => at[axis]));
      return d3.sort(roomy, ([x, y]) => Math.hypot(x - middle[0], y - middle[1]));
    });
  }

  return { point, area, avoid: (place, radius) => taken.push([place, radius, radius]) };
}
