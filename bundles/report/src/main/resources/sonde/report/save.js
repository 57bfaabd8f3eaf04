// The button that saves a figure as a file of its own.

function addSaveButton(figure) {
  const button = document.createElement("button");
  button.textContent = "Save as SVG";
  button.addEventListener("click", () => {
    const markup = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([markup], { type: "image/svg+xml" }));
    link.download = `${figure.id}-${figure.dataset.kind}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  figure.querySelector("figcaption").prepend(button);
}
