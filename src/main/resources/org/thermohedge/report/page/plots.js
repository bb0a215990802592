
// A run's plots, with a box to tick for each controller.
for (const plot of data.plots) {
  const first = data.start + (plot.when === "end" ? data.step : 0);
  const times = timesOf(first, data.step, data.stretch, plot.series[0].values.length);
  const options = {
    title: plot.title,
    height: plot.series.length > 2 ? 240 : 190,
    scales: plot.range ? { y: { range: plot.range } } : {},
    bands: plot.range ? [{ series: [2, 1], fill: "#e2eee0" }] : [],
    series: plot.series.map((series, i) => ({
      label: series.name,
      stroke: series.colour,
      width: plot.range && i < 2 ? 0.5 : 1.3,
      points: { show: false },
      paths: plot.when === "held" ? uPlot.paths.stepped({ align: 1 }) : uPlot.paths.linear(),
    })),
  };
  charts.push(timePlot(options, [times, ...plot.series.map((series) => series.values)]));
}

data.controllers.forEach((controller, index) => {
  const label = document.createElement("label");
  const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
  label.style.color = controller.colour;
  label.append(box, Object.assign(document.createElement("span"), { textContent: controller.name }));
  document.getElementById("controls").append(label);
  box.addEventListener("change", () =>
    data.plots.forEach((plot, p) =>
      plot.series.forEach((series, s) => series.controller === index && charts[p].setSeries(s + 1, { show: box.checked }))));
});
