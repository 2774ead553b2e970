// Chains of contacts on a time axis: a row for each node, and an upright for the contact that reaches it.

const CHAIN_ROW = 17;

function chainsFigure(chains) {
  return {
    height: 70 + CHAIN_ROW * (chains.steps.length + 1),
    option: width => chainsOption(chains, width),
    rows: () => [['Node', 'Time', 'Via'], ...chains.steps.map(step => [step.name, step.when, chainName(chains, step.via)])],
  };
}

/** Row 0 is the root's, and the steps follow. */
function chainName(chains, row) {
  return row === 0 ? chains.root : chains.steps[row - 1].name;
}

function chainsOption(chains, width) {
  const labels = [chains.root, ...chains.steps.map(step => step.name)].map(name => shortened(name, width < 450 ? 12 : 24));
  const grid = {left: 14 + Math.max(...labels.map(label => textWidth(label, 11))), right: 20, top: 12, bottom: 44};
  return {
    grid,
    xAxis: horizontalAxis(chains.axis, 0, chains.end, width - grid.left - grid.right),
    yAxis: {
      type: 'category', inverse: true, data: labels.map((label, row) => String(row)),
      axisTick: {show: false}, axisLine: {show: false},
      axisLabel: {color: INK, interval: 0, fontSize: 11, formatter: row => labels[row]},
    },
    series: [
      {
        ...customSeries({x: 0, y: 1}, (index, pixel) => chainLines(chains, index, pixel)),
        clip: false, data: chains.steps.map((step, index) => [step.time, index + 1]),
      },
      {type: 'scatter', color: chains.colour, symbolSize: 8, itemStyle: {opacity: 1}, z: 3,
        data: chains.steps.map((step, index) => ({value: [step.time, index + 1], symbolOffset: [nudge(chains, index + 1), 0]}))},
    ],
    tooltip: {
      trigger: 'item',
      formatter: hit => {
        const step = chains.steps[hit.dataIndex];
        return tooltip(step.name, [{name: chainName(chains, step.via), colour: chains.colour, value: step.when}]);
      },
    },
  };
}

/** Contacts of one chain at one time are set a few pixels apart, or their uprights would read as one. */
function nudge(chains, row) {
  const step = chains.steps[row - 1];
  const sameTime = step && step.via > 0 && chains.steps[step.via - 1].time === step.time;
  return sameTime ? nudge(chains, step.via) + (chains.rootTime === 0 ? 7 : -7) : 0;
}

/** Draws the wait at the partner in grey, and then the contact. */
function chainLines(chains, index, pixel) {
  const step = chains.steps[index];
  const since = step.via === 0 ? chains.rootTime : chains.steps[step.via - 1].time;
  const place = (time, row, owner) => pixel([time, row]).map((value, axis) => value + (axis === 0 ? nudge(chains, owner) : 0));
  const corner = place(step.time, step.via, index + 1);
  const lineDash = step.doubtful ? [3, 3] : null;
  const line = (end, stroke) => ({type: 'polyline', shape: {points: [corner, end]}, style: {stroke, fill: 'none', lineWidth: 1.4, lineDash}});
  return {type: 'group', children: [line(place(since, step.via, step.via), '#aab2bb'), line(place(step.time, index + 1, index + 1), chains.colour)]};
}
