// A note that follows the pointer, or a finger, over a map.

const POINTING_REACH = 24;
const MOST_AT_ONE_PLACE = 3;

function noteElement() {
  const note = document.querySelector(".pointing") ?? document.body.appendChild(document.createElement("div"));
  note.className = "pointing";
  note.setAttribute("role", "tooltip");
  return note;
}

/** Keeps the note within the window, on the side of the pointer that has room. */
function showNote(blocks, { clientX, clientY }) {
  const note = noteElement();
  note.replaceChildren();
  for (const [name, ...figures] of blocks) {
    d3.select(note).append("b").text(name);
    for (const figure of figures) d3.select(note).append("div").text(figure);
  }
  note.hidden = blocks.length === 0;
  const { clientWidth, clientHeight } = document.documentElement;
  const fit = (at, size, room) => Math.max(4, at + 14 + size > room - 4 ? at - 14 - size : at + 14);
  note.style.left = `${fit(clientX, note.offsetWidth, clientWidth)}px`;
  note.style.top = `${fit(clientY, note.offsetHeight, clientHeight)}px`;
}

/** `linesOf` gives a heading and further lines for the place with an index. Of several there, the best come first. */
function addPointing(map, frame, places, values, linesOf) {
  const point = (event) => {
    const [x, y] = d3.pointer(event, map.node());
    const distances = places.map((place) => Math.hypot(place[0] - x, place[1] - y));
    const least = d3.min(distances);
    const nearest = least > POINTING_REACH ? [] : d3.range(places.length).filter((i) => distances[i] === least);
    nearest.sort((a, b) => (values[b] || 0) - (values[a] || 0));
    const blocks = nearest.slice(0, MOST_AT_ONE_PLACE).map(linesOf);
    if (nearest.length > blocks.length) blocks.push([`and ${nearest.length - blocks.length} more here`]);
    showNote(blocks, event);
  };
  map
    .append("rect")
    .attr("class", "pointable")
    .attr("width", frame.width)
    .attr("height", frame.height)
    .attr("fill", "none")
    .attr("pointer-events", "all")
    .on("pointermove pointerdown", point)
    // A finger leaves as soon as it lifts, and the note must stay to be read.
    .on("pointerleave", (event) => event.pointerType === "touch" || showNote([], event));
  // This runs first, so a tap on a map closes one note and opens the next.
  d3.select(window).on("scroll.pointing pointerdown.pointing", () => (noteElement().hidden = true), true);
}
