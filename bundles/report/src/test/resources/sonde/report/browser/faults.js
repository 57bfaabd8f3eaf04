// The body of a function that lists what is wrong with the look of an open report.

const faults = [];
const figures = document.querySelectorAll("figure");
if (figures.length === 0) faults.push("there are no figures");
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) {
  faults.push("the page is wider than the window");
}

// A text's box is a little taller than its letters.
const SLACK = 2;
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
const holds = (outer, inner) =>
  Math.min(inner.left - outer.left, outer.right - inner.right, inner.top - outer.top, outer.bottom - inner.bottom) >
  -SLACK;

for (const figure of figures) {
  const svg = figure.querySelector("svg");
  if (!svg?.querySelector(".marks path[d], .marks image")) {
    faults.push(`${figure.id} is not drawn`);
    continue;
  }
  if (!svg.querySelector(".x-title") || !svg.querySelector(".y-title, .row")) {
    faults.push(`${figure.id} lacks an axis title`);
  }
  if ([...svg.querySelectorAll(".axis")].some((axis) => axis.querySelectorAll(".tick").length < 2)) {
    faults.push(`${figure.id} has an axis with fewer than two labels`);
  }
  if (svg.querySelector(".frame") && !svg.querySelector(".scale-bar")) faults.push(`${figure.id} lacks a scale bar`);
  if (/NaN|Infinity|undefined/.test(svg.outerHTML.replace(/"data:[^"]*"/g, "")))
    faults.push(`${figure.id} has a bad number`);
  const texts = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  texts.forEach(([text, box], i) => {
    if (!holds(svg.getBoundingClientRect(), box)) faults.push(`in ${figure.id}, "${text}" is cut off`);
    for (const [other, otherBox] of texts.slice(0, i)) {
      if (overlap(box, otherBox)) faults.push(`in ${figure.id}, "${text}" overlaps "${other}"`);
    }
  });
}
return faults;
