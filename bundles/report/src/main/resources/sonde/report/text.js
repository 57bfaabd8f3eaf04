// Text in figures. Styles are attributes, so that a saved figure looks the same without the page.

// What the result calls a sensor, such as a station.
const WORDS = document.body.dataset;
const capitalized = (text) => text[0].toUpperCase() + text.slice(1);

const FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 12;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `${FONT_SIZE}px ${FONT}`;

function textWidth(text) {
  return ruler.measureText(text).width;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
function fitted(text, width) {
  if (textWidth(text) <= width) return text;
  const letters = Array.from(text).slice(0, 200);
  while (letters.length > 1 && textWidth(letters.join("") + "…") > width) letters.pop();
  return letters.join("") + "…";
}

/** The text in lines that are no wider than `width`. */
function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    if (lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(fitted(word, width));
  }
  return lines;
}

const sized = (svg, width, height) =>
  svg.attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);

function addText(parent, text, x, y, anchor = "start") {
  return parent.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).attr("fill", INK).text(text);
}

function addGroup(parent, x, y) {
  return parent.append("g").attr("transform", `translate(${x},${y})`);
}

/** Labels with just the digits that tell the ticks of a linear scale apart. */
function tickFormat(scale, count) {
  const size = d3.max(scale.domain(), Math.abs);
  return scale.tickFormat(count, size >= 1e8 || size < 1e-3 ? "~e" : ",f");
}
