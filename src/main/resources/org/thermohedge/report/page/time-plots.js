"use strict";
// Plots over time, on the scenario's clock, which zoom together.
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

// The times of a curve. One that was thinned has two values for each stretch of steps.
function timesOf(first, step, stretch, count) {
  const spacing = stretch === 1 ? step : (step * stretch) / 2;
  return Array.from({ length: count }, (_, i) => first + i * spacing);
}

// The options are uPlot's, with no series for the time.
function timePlot(options, columns) {
  const dates = [
    [86400 * 28, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
    [86400, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
    [1, "{HH}:{mm}", "\n{D} {MMM}", null, "\n{D} {MMM}", null, null, null, 1],
  ];
  const time = { label: "time", value: (_, at) => (at == null ? "--" : local(at).toISOString().slice(0, 16).replace("T", " ")) };
  return new uPlot(
    {
      ...options,
      width: holder.clientWidth || 800, // Folded away, it has no width yet.
      tzDate: (seconds) => uPlot.tzDate(local(seconds), "Etc/UTC"),
      cursor: { sync: { key: "time" } },
      axes: [{ space: 70, values: dates }, { size: 50 }],
      hooks: { setScale: [(chart, key) => key === "x" && charts.includes(chart) && zoomAll(chart)] },
      series: [time, ...options.series],
    },
    columns,
    holder,
  );
}

function followWidth(element, plots) {
  new ResizeObserver(() => {
    for (const plot of plots) {
      if (element.clientWidth > 0 && plot.width !== element.clientWidth) {
        plot.setSize({ width: element.clientWidth, height: plot.height });
      }
    }
  }).observe(element);
}

followWidth(holder, charts);
