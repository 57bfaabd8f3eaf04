// Draws every figure from its data, and again when the window's width changes or the page is printed.

/** Each takes an empty SVG, the data, and the width and height that there is room for, and returns the width and height it used. */
const PAINTERS = {
  "site-map": drawSiteMap,
  "worth-map": drawWorthMap,
  curve: drawCurve,
  bars: drawBars,
  schedule: drawSchedule,
  fields: drawFields,
  profile: drawProfile,
};

/** What both A4 and Letter leave for a figure between a heading and its caption, in pixels. */
const PRINT_WIDTH = 680;
const PRINT_HEIGHT = 740;

/** Undoes `Data.series`. */
function unpack(key, value) {
  if (typeof value?.levels !== "string") return value;
  const levels = value.levels === "" ? [] : value.levels.split(" ");
  return levels.map((level) => (level < 0 ? NaN : value.low + value.step * level));
}

function paint(figure, room, headroom) {
  const data = JSON.parse(figure.querySelector("script").textContent, unpack);
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", FONT_SIZE);
  svg.attr("role", "img").attr("aria-label", figure.querySelector(".title").textContent);
  svg.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "#fff");
  const [width, height] = PAINTERS[figure.dataset.kind](svg, data, room, headroom).map(Math.ceil);
  return sized(svg, width, height);
}

const figures = document.querySelectorAll("figure");
let drawnFor = "";

function drawAll(width, height) {
  if (`${width} ${height}` === drawnFor) return;
  drawnFor = `${width} ${height}`;
  for (const figure of figures) {
    try {
      const svg = paint(figure, width, height);
      figure.querySelector("svg")?.remove();
      figure.prepend(svg.node());
    } catch (error) {
      // One figure's fault must not cost the reader the rest.
      reportError(error);
    }
  }
}

function drawForScreen() {
  if (!matchMedia("print").matches) drawAll(Math.max(260, figures[0]?.clientWidth ?? 0), Infinity);
}

drawForScreen();
figures.forEach(addSaveButton);
let pendingDraw;
addEventListener("resize", () => {
  clearTimeout(pendingDraw);
  pendingDraw = setTimeout(drawForScreen, 100);
});
addEventListener("beforeprint", () => drawAll(PRINT_WIDTH, PRINT_HEIGHT));
addEventListener("afterprint", () => setTimeout(drawForScreen));
