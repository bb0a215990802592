"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const holder = document.getElementById("plots");
const charts = [];

// A date whose UTC fields show the scenario's local clock.
function local(seconds) {
  const [, offset] = data.offsets.filter(([from]) => from <= seconds).pop() || data.offsets[0];
  return new Date((seconds + offset) * 1000);
}

function zoomAll(source) {
  const { min, max } = source.scales.x;
  for (const chart of charts) {
    if (chart !== source && (chart.scales.x.min !== min || chart.scales.x.max !== max)) {
      chart.setScale("x", { min, max });
    }
  }
}

for (const plot of data.plots) {
  const spacing = data.stretch === 1 ? data.step : (data.step * data.stretch) / 2;
  const first = data.start + (plot.when === "end" ? data.step : 0);
  const times = plot.series[0].values.map((_, i) => first + i * spacing);
  const options = {
    title: plot.title,
    width: holder.clientWidth || 800, // Folded away, it has no width yet.
    height: plot.series.length > 2 ? 240 : 190,
    tzDate: (seconds) => uPlot.tzDate(local(seconds), "Etc/UTC"),
    cursor: { sync: { key: "time" } },
    scales: plot.range ? { y: { range: plot.range } } : {},
    bands: plot.range ? [{ series: [2, 1], fill: "#e2eee0" }] : [],
    axes: [
      {
        space: 70,
        values: [
          [86400 * 28, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
          [86400, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
          [1, "{HH}:{mm}", "\n{D} {MMM}", null, "\n{D} {MMM}", null, null, null, 1],
        ],
      },
      { size: 50 },
    ],
    hooks: { setScale: [(chart, key) => key === "x" && charts.length === data.plots.length && zoomAll(chart)] },
    series: [
      { label: "time", value: (_, at) => (at == null ? "--" : local(at).toISOString().slice(0, 16).replace("T", " ")) },
      ...plot.series.map((series, i) => ({
        label: series.name,
        stroke: series.colour,
        width: plot.range && i < 2 ? 0.5 : 1.3,
        points: { show: false },
        paths: plot.when === "held" ? uPlot.paths.stepped({ align: 1 }) : uPlot.paths.linear(),
      })),
    ],
  };
  charts.push(new uPlot(options, [times, ...plot.series.map((series) => series.values)], holder));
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

new ResizeObserver(() => {
  for (const chart of charts) {
    if (holder.clientWidth > 0 && chart.width !== holder.clientWidth) {
      chart.setSize({ width: holder.clientWidth, height: chart.height });
    }
  }
}).observe(holder);
