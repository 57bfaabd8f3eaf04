// The button that saves a figure as a file of its own.

/** The figure as it is printed, with its title and caption, since the file must explain itself. */
function standalone(figure) {
  const [title, caption] = [".title", ".caption"].map((part) => figure.querySelector(part).textContent);
  const drawing = paint(figure, PRINT_WIDTH, Infinity);
  const [margin, width] = [12, Math.max(420, drawing.attr("width"))];
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", FONT_SIZE);
  svg.append("title").text(title);
  svg.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "#fff");
  let y = margin;
  for (const line of wrapped(title.slice(0, -1), 0.7 * width)) {
    addText(svg, line, margin, (y += 19) - 5)
      .attr("font-size", 15)
      .attr("font-weight", "bold");
  }
  addGroup(svg, margin, (y += 8))
    .node()
    .append(...drawing.selectChildren(":not(rect:first-child)"));
  y += Number(drawing.attr("height")) + 4;
  for (const line of wrapped(caption, 0.97 * width)) addText(svg, line, margin, (y += 16)).attr("fill", MUTED);
  return sized(svg, width + 2 * margin, y + margin).node();
}

function addSaveButton(figure) {
  const button = document.createElement("button");
  button.textContent = "Save as SVG";
  button.addEventListener("click", () => {
    const markup = new XMLSerializer().serializeToString(standalone(figure));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([markup], { type: "image/svg+xml" }));
    link.download = `${figure.id}-${figure.dataset.kind}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  figure.querySelector("figcaption").prepend(button);
}
