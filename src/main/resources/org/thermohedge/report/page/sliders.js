
// A slider for each key of a grid. They pick the point that is shown beside the pinned one.
const SHOWN = "#0072b2";
const PINNED = "#d55e00";
const NO_LIMIT = 1000;
const byId = (id) => document.getElementById(id);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

for (const controller of data.controllers) {
  controller.byPlace = new Map(controller.points.map((point) => [point.place.join(), point]));
  controller.place = [...controller.points[controller.chosen].place];
  controller.points.forEach((point) => (point.controller = controller));
}
const points = data.controllers.flatMap((controller) => controller.points).sort((a, b) => a.x - b.x);
let controller = data.controllers[data.first];
let pinned = controller.points[controller.chosen];
let shown = pinned;

function valuesOf(index) {
  const curve = data.curves[index];
  const perUnit = +(1 / curve.unit).toPrecision(6);
  return (curve.values ??= curve.counts.map((count) => count / perUnit));
}

// One range for all points, so that the axis holds still while a slider moves.
function rangeOf(curveOf) {
  let [low, high] = [Infinity, -Infinity];
  for (const index of new Set(points.map(curveOf))) {
    const curve = data.curves[index] ?? { counts: [] };
    for (const count of curve.counts) {
      low = Math.min(low, count * curve.unit);
      high = Math.max(high, count * curve.unit);
    }
  }
  const room = Math.max(0.05 * (high - low), 0.01);
  return [low - room, high + room];
}

// A point's curves as a table for uPlot. A point that failed, or has no such room, has gaps.
function table(point, atEnd, curves) {
  if (curves[0] === undefined) {
    return [[], ...curves.map(() => [])];
  }
  const columns = curves.map(valuesOf);
  return [timesOf(point.start + (atEnd ? point.step : 0), point.step, point.stretch, columns[0].length), ...columns];
}

// Tables mostly share their times, which saves merging them.
function joined(tables) {
  const [times] = tables[0];
  const alike = tables.every(([own]) => own.length === times.length && own[0] === times[0] && own[1] === times[1]);
  return alike ? [times, ...tables.flatMap((each) => each.slice(1))] : uPlot.join(tables);
}

function columnsOf(room) {
  if (room === undefined) {
    return joined([pinned, shown].map((point) => table(point, false, [point?.power])));
  }
  const own = (point) => point?.rooms[room] ?? {};
  const limits = shown ?? pinned;
  return joined([
    table(limits, true, [own(limits).min, own(limits).max]),
    ...[pinned, shown].map((point) => table(point, true, [own(point).celsius])),
  ]);
}

// Lines wider than a pixel take a browser twice as long to draw.
function pair(paths) {
  return [
    { label: "pinned", stroke: PINNED, width: 1, dash: [5, 3], points: { show: false }, paths },
    { label: "shown", stroke: SHOWN, width: 1, points: { show: false }, paths },
  ];
}

const rooms = points.reduce((most, point) => (point.rooms.length > most.length ? point.rooms : most), []);
rooms.forEach((room, index) => {
  const value = (_, celsius) => (celsius == null ? "--" : Math.abs(celsius) >= NO_LIMIT ? "none" : celsius);
  const limit = (label) => ({ label, stroke: "#777777", width: 0.5, points: { show: false }, value });
  const options = {
    title: `${room.name} (°C)`,
    height: 220,
    scales: { y: { range: rangeOf((point) => point.rooms[index]?.celsius) } },
    bands: [{ series: [2, 1], fill: "#e2eee0" }],
    series: [limit("lower limit"), limit("upper limit"), ...pair(uPlot.paths.linear())],
  };
  charts.push(timePlot(options, columnsOf(index)));
});
const powerOptions = { title: "Power (kW)", height: 180, scales: { y: { range: rangeOf((point) => point.power) } } };
charts.push(timePlot({ ...powerOptions, series: pair(uPlot.paths.stepped({ align: 1 })) }, columnsOf()));

function frontColumns() {
  const only = (wanted) => points.map((point) => (wanted(point) ? point.y : null));
  return [
    points.map((point) => point.x),
    only(() => true),
    only((point) => point.controller === controller),
    only((point) => point === pinned),
    only((point) => point === shown),
  ];
}

const dots = (label, stroke, size, fill) => ({ label, stroke, paths: () => null, points: { show: true, size, width: 2, stroke, fill } });
const padded = (_, low, high) => [low - Math.max(0.05 * (high - low), 0.01), high + Math.max(0.05 * (high - low), 0.01)];
const front = new uPlot(
  {
    width: byId("front").clientWidth || 400,
    height: 270,
    cursor: { show: false },
    legend: { show: false },
    scales: { x: { time: false, range: padded }, y: { range: padded } },
    axes: [{ label: data.across, size: 30 }, { label: data.up, size: 55 }],
    series: [{}, dots("all", "#cccccc", 5, "#cccccc"), dots("its own", "#777777", 5, "#777777"), dots("pinned", PINNED, 16, "transparent"), dots("shown", SHOWN, 9, SHOWN)],
  },
  frontColumns(),
  byId("front"),
);
followWidth(byId("front"), [front]);

function showIndicators() {
  const row = (tag, cells) => {
    const line = make("tr");
    line.append(...cells.map((textContent, i) => make(tag, { textContent, className: i ? "number" : "" })));
    return line;
  };
  const rows = data.indicators.map((name, i) => {
    const [own, other] = [shown?.indicators[i], pinned.indicators[i]];
    const difference = own && other ? (parseFloat(own) - parseFloat(other)).toFixed(own.split(" ")[0].split(".")[1].length) : "";
    return row("td", [name, own ?? "", other, difference]);
  });
  const used = rows.filter((_, i) => points.some((point) => point.indicators[i]));
  byId("compared").replaceChildren(row("th", [data.part, "shown", "pinned", "difference"]), ...used);
}

function show() {
  shown = controller.byPlace.get(controller.place.join());
  const chosen = (point) => (point === point.controller.points[point.controller.chosen] ? " (chosen)" : "");
  byId("shown").textContent = shown ? [`Shown: ${shown.name}${chosen(shown)}.`, ...shown.warnings].join(" ") : "This point failed. results.csv says why.";
  byId("pinned").textContent = `Pinned: ${pinned.name}${chosen(pinned)}.`;
  byId("set-line").textContent = shown ? `${controller.command} ${shown.sets}`.trim() : "";
  byId("pin").disabled = !shown;
  showIndicators();
  front.setData(frontColumns());
  charts.forEach((chart, index) => {
    const { min, max } = chart.scales.x;
    const times = chart.data[0];
    const zoomed = min != null && max - min < 0.95 * (times[times.length - 1] - times[0]);
    chart.setData(columnsOf(index < rooms.length ? index : undefined), !zoomed);
    if (zoomed) {
      chart.setScale("x", { min, max });
    }
  });
}

function makeSliders() {
  const sliders = controller.keys.map((key, index) => {
    const slider = make("input", { type: "range", min: 0, max: key.values.length - 1, value: controller.place[index] });
    const output = make("output");
    const read = () => {
      controller.place[index] = slider.valueAsNumber;
      output.textContent = key.values[slider.valueAsNumber];
      slider.setAttribute("aria-valuetext", output.textContent);
    };
    slider.addEventListener("input", () => {
      read();
      show();
    });
    read();
    const label = make("label");
    label.append(make("span", { textContent: key.title }), slider, output);
    return label;
  });
  byId("sliders").replaceChildren(...sliders);
}

byId("controller").append(...data.controllers.map((each) => make("option", { textContent: each.name })));
byId("controller").selectedIndex = data.first;
byId("controller").parentElement.hidden = data.controllers.length < 2;
byId("controller").addEventListener("change", (event) => {
  controller = data.controllers[event.target.selectedIndex];
  makeSliders();
  show();
});
byId("pin").addEventListener("click", () => {
  pinned = shown;
  show();
});
makeSliders();
show();
