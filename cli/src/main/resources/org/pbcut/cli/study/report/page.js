// Draws the charts and the table of models. Names reach the page only as text nodes and as text on a canvas.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

// Okabe and Ito's colours, which stay apart under colour blindness. Dashes keep coinciding curves visible.
const COLOURS = ["#555555", "#e69f00", "#009e73", "#cc79a7", "#0072b2", "#d55e00", "#56b4e9"];
const DASHES = [[], [8, 3], [2, 2], [10, 3, 2, 3]];
// A logarithmic axis has no zero, so smaller values are drawn at the floor.
const MEASURES = {
  seconds: { name: "time (s)", floor: 0.01, decimals: 2 },
  nodes: { name: "nodes", floor: 1, decimals: 0 },
};
const MARGIN = 1.15;
const LONGEST_LABEL = 32;

const byId = (id) => document.getElementById(id);
const label = (name) => (name.length > LONGEST_LABEL ? name.slice(0, LONGEST_LABEL - 1) + "…" : name);
const show = (value, decimals) =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Round values in the range, as dense as its width allows. */
function logTicks(min, max) {
  const span = max / min;
  const steps = span > 2000 ? [1] : span > 8 ? [1, 2, 5] : [1, 1.2, 1.5, 2, 3, 4, 5, 7];
  const ticks = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++) {
    ticks.push(...steps.map((step) => Number(`${step}e${power}`)).filter((tick) => tick >= min && tick <= max));
  }
  return ticks;
}

function logAxis(title, min, max) {
  return {
    type: "logarithmic",
    min,
    max,
    title: { display: true, text: title },
    afterBuildTicks: (axis) => (axis.ticks = logTicks(min, max).map((value) => ({ value }))),
    ticks: { maxRotation: 0, callback: (value) => value.toLocaleString("en-US") },
  };
}

function countAxis(title, max) {
  return { min: 0, max, title: { display: true, text: title }, ticks: { precision: 0 } };
}

function draw(id, datasets, scales, describe, legend = {}) {
  Chart.getChart(id)?.destroy();
  new Chart(id, {
    type: "scatter",
    data: { datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "nearest", intersect: false },
      scales,
      plugins: {
        legend: { position: "bottom", labels: { usePointStyle: true, ...legend } },
        tooltip: { filter: (item) => !item.dataset.guide, callbacks: { label: describe } },
      },
    },
  });
}

/** A staircase from min to max that climbs by `step` at each value. */
function staircase(setting, values, step, min, max) {
  const points = values.sort((a, b) => a - b).map((x, index) => ({ x, y: (index + 1) * step }));
  return {
    label: label(data.settings[setting]),
    data: [{ x: min, y: 0 }, ...points, { x: max, y: values.length * step }],
    showLine: true,
    stepped: true,
    pointRadius: 0,
    pointStyle: "line",
    borderWidth: 2,
    borderColor: COLOURS[setting % COLOURS.length],
    borderDash: DASHES[setting % DASHES.length],
  };
}

const LINE_LEGEND = {
  pointStyleWidth: 28,
  generateLabels: (chart) =>
    Chart.defaults.plugins.legend.labels.generateLabels(chart).map((item) => {
      const line = chart.data.datasets[item.datasetIndex];
      return { ...item, lineDash: line.borderDash, lineWidth: line.borderWidth };
    }),
};

function drawSolved() {
  const times = data.settings.map((_, setting) =>
    data.instances
      .map((instance) => instance.cells[setting])
      .filter((cell) => cell.solved)
      .map((cell) => Math.max(cell.seconds, MEASURES.seconds.floor)),
  );
  const max = Math.max(data.timeLimit, MEASURES.seconds.floor);
  const min = Math.min(least(times.flat()), max / 10) / MARGIN;
  draw(
    "solved",
    times.map((values, setting) => staircase(setting, values, 1, min, max)),
    { x: logAxis("time (s)", min, max), y: countAxis(`solved of ${data.instances.length}`, data.instances.length) },
    (item) => `${item.dataset.label}: ${item.raw.y} within ${show(item.raw.x, 2)} s`,
    LINE_LEGEND,
  );
}

function drawProfile() {
  const measure = byId("profile-measure").value;
  const cost = (cell) => (cell.solved ? cell[measure] + data.shifts[measure] : Infinity);
  const factors = data.settings.map((_, setting) =>
    data.instances
      .map((instance) => cost(instance.cells[setting]) / least(instance.cells.map(cost)))
      .filter(Number.isFinite),
  );
  const max = Math.max(2, most(factors.flat()) * MARGIN);
  draw(
    "profile",
    factors.map((values, setting) => staircase(setting, values, 100 / data.instances.length, 1, max)),
    { x: logAxis("factor over the best setting", 1, max), y: countAxis("% of instances", 100) },
    (item) => `${item.dataset.label}: ${show(item.raw.y, 0)}% within a factor of ${show(item.raw.x, 2)}`,
    LINE_LEGEND,
  );
}

function drawScatter() {
  const measure = byId("scatter-measure").value;
  const { name, floor, decimals } = MEASURES[measure];
  const [across, up] = [Number(byId("scatter-x").value), Number(byId("scatter-y").value)];
  const points = data.instances
    .map((instance) => ({ instance, a: instance.cells[across], b: instance.cells[up] }))
    .filter(({ a, b }) => a[measure] !== null && b[measure] !== null)
    .map(({ instance, a, b }) => ({
      x: Math.max(a[measure], floor),
      y: Math.max(b[measure], floor),
      solved: a.solved && b.solved,
      text: `${instance.model}, seed ${instance.seed}: ${show(a[measure], decimals)} against ${show(b[measure], decimals)}`,
    }));
  const values = points.length ? points.flatMap((point) => [point.x, point.y]) : [floor];
  const [min, max] = [least(values) / MARGIN ** 2, most(values) * MARGIN ** 2];
  const axis = (setting) => logAxis(`${label(data.settings[setting])}: ${name}`, min, max);
  const diagonal = [min, max].map((value) => ({ x: value, y: value }));
  draw(
    "scatter",
    [
      { label: "solved by both", data: points.filter((p) => p.solved), backgroundColor: "#0072b299", pointRadius: 4 },
      {
        label: "unsolved by one or both",
        data: points.filter((p) => !p.solved),
        backgroundColor: "#d55e0099",
        pointStyle: "triangle",
        pointRadius: 5,
      },
      { guide: true, data: diagonal, showLine: true, pointRadius: 0, borderColor: "#888", borderWidth: 1 },
    ],
    { x: axis(across), y: axis(up) },
    (item) => item.raw.text,
    { filter: (item, chart) => !chart.datasets[item.datasetIndex].guide },
  );
}

const order = { column: 0, sign: 1 };

/** A model's cells, each with its text and the key that it sorts by. */
function modelCells(model) {
  const measure = byId("models-measure").value;
  const relative = byId("models-relative").checked;
  const solved = (cell) => cell.solved === model.seeds;
  const best = least(model.cells.filter(solved).map((cell) => cell[measure]));
  const figure = (cell) => {
    const [value, baseline] = [cell[measure] ?? NaN, model.cells[0][measure] ?? NaN];
    const key = !relative ? value : value === baseline ? 1 : value / baseline;
    const known = Number.isFinite(key);
    const text = known ? show(key, relative ? 2 : MEASURES[measure].decimals) : "-";
    return {
      key: known ? key : Number.MAX_VALUE,
      text: solved(cell) ? text : `(${cell.solved}/${model.seeds}) ${text}`,
      style: !solved(cell) ? "unsolved" : value === best ? "best" : "",
    };
  };
  return [
    { key: model.model, text: model.model },
    { key: model.affected, text: `${model.affected}/${model.seeds}` },
    ...model.cells.map(figure),
  ];
}

function drawModelRows() {
  const filter = byId("models-filter").value.toLowerCase();
  const compare = (a, b) => (typeof a === "string" ? a.localeCompare(b, "en", { numeric: true }) : a - b);
  const rows = data.models
    .filter((model) => model.model.toLowerCase().includes(filter))
    .map(modelCells)
    .sort((a, b) => order.sign * compare(a[order.column].key, b[order.column].key));
  const table = byId("models");
  table.tBodies[0].replaceChildren();
  for (const cells of rows) {
    table.tBodies[0].insertRow().append(...cells.map((cell) => element("td", cell.text, cell.style)));
  }
  [...table.tHead.rows[0].cells].forEach((heading, column) => {
    const direction = order.sign > 0 ? "ascending" : "descending";
    heading.setAttribute("aria-sort", column === order.column ? direction : "none");
  });
}

function buildModelTable() {
  const headings = byId("models").createTHead().insertRow();
  ["model", "affected", ...data.settings].forEach((name, column) => {
    const heading = headings.appendChild(element("th"));
    heading.append(element("button", name));
    heading.addEventListener("click", () => {
      order.sign = order.column === column ? -order.sign : 1;
      order.column = column;
      drawModelRows();
    });
  });
  byId("models").createTBody();
}

function start() {
  byId("charts").hidden = byId("by-model").hidden = false;
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  for (const id of ["profile-measure", "scatter-measure", "models-measure"]) {
    byId(id).append(...Object.entries(MEASURES).map(([key, measure]) => new Option(measure.name, key)));
  }
  for (const id of ["scatter-x", "scatter-y"]) {
    byId(id).append(...data.settings.map((name, setting) => new Option(name, setting)));
  }
  byId("scatter-y").selectedIndex = data.settings.length - 1;
  buildModelTable();
  const views = { solved: drawSolved, profile: drawProfile, scatter: drawScatter, models: drawModelRows };
  for (const [id, view] of Object.entries(views)) {
    byId(id).closest("section").addEventListener("input", view);
    view();
  }
}

if (data.instances.length > 0) {
  start();
}
