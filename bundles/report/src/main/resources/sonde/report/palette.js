// Colors that readers with any common color blindness can tell apart: Okabe and Ito's, and viridis.

const INK = "#1c2733";
const MUTED = "#566270";
const GRID = "#e6e9ed";
const GRAY = "#8a949e";
const BLUE = "#0072b2";
const VERMILION = "#d55e00";

const DESIGN_COLORS = [BLUE, VERMILION, "#009e73", "#cc79a7", "#e69f00", "#000000", "#56b4e9"];
const DESIGN_SYMBOLS = [
  d3.symbolCircle,
  d3.symbolSquare,
  d3.symbolTriangle,
  d3.symbolDiamond,
  d3.symbolWye,
  d3.symbolStar,
];

/** The two lists differ in length, so 42 designs pass before a look repeats. */
function designLook(index) {
  return { color: DESIGN_COLORS[index % DESIGN_COLORS.length], symbol: DESIGN_SYMBOLS[index % DESIGN_SYMBOLS.length] };
}

/** The range of the values, widened where they are all alike. */
function spanOf(values) {
  const [low = 0, high = 0] = d3.extent(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-9 * size ? 0 : size / 10 || 1;
  return [low - margin, high + margin];
}

/** Pale, so that sensors stand out. Zero divides blue from brown, as a coast does. */
function backdropColors(values) {
  const [low, high] = spanOf(values);
  const below = d3.scaleLinear([low, Math.min(high, 0)], ["#6f9fc6", "#eef5fb"]);
  const above = d3.scaleLinear([Math.max(low, 0), high], ["#ece4d0", "#b39b6b"]);
  return { domain: [low, high], color: (value) => (value < 0 || high <= 0 ? below(value) : above(value)) };
}

/** The one scale for amounts, on every map: darker is more. */
function amountColors(values, power = 1) {
  const domain = spanOf(values);
  return { domain, color: d3.scaleSequential(domain, (t) => d3.interpolateViridis(1 - Math.max(0, t) ** power)) };
}

/** Estimates have a sign, and diverge about zero where they lie well to both sides of it. */
function meanColors(values) {
  const [low, high] = spanOf(values);
  const reach = Math.max(-low, high);
  if (Math.min(-low, high) <= reach / 4) return amountColors(values);
  return { domain: [low, high], color: d3.scaleSequential([reach, -reach], d3.interpolateRdBu) };
}

/** For a fall in percent. It can be a rise, which must not look like a small gain, so that is gray. */
function fallColors(values) {
  const [low, high] = spanOf([0, ...values]);
  const { color } = amountColors([0, high]);
  return { domain: [low, high], color: (value) => (value < -high / 100 ? "#d3d7dc" : color(value)) };
}
