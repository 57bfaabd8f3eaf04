// A gridded field as one image, which is far lighter than a rectangle a cell.

/** Draws `{ xEdges, yEdges, values }`, whose first row is the lowest. Cells may differ in size. */
function addRaster(parent, { xEdges, yEdges, values }, x, y, colors) {
  const [left, right, top, bottom] = [x(xEdges[0]), x(xEdges.at(-1)), y(yEdges.at(-1)), y(yEdges[0])];
  // Twice the size on screen keeps the cells' edges sharp in print.
  const columns = xEdges.map((edge) => Math.round(2 * (x(edge) - left)));
  const rows = yEdges.map((edge) => Math.round(2 * (y(edge) - top)));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.max(1, columns.at(-1)), Math.max(1, rows[0])];
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const across = xEdges.length - 1;
  values.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    const [column, row] = [cell % across, Math.floor(cell / across)];
    context.fillStyle = colors.color(value);
    context.fillRect(columns[column], rows[row + 1], columns[column + 1] - columns[column], rows[row] - rows[row + 1]);
  });
  parent
    .append("image")
    .attr("x", left)
    .attr("y", top)
    .attr("width", right - left)
    .attr("height", bottom - top)
    .attr("preserveAspectRatio", "none")
    .attr("xlink:href", canvas.toDataURL());
}
