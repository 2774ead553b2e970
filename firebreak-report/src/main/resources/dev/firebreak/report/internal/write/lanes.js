// Nodes on one time axis: a lane for each, with a bar for a span of time and dots for moments.

const LANE_HEIGHT = 26;

function lanesFigure(chart) {
  return {
    height: 60 + LANE_HEIGHT * chart.lanes.length,
    option: width => lanesOption(chart, width),
    rows: () => [['Node', 'For', 'Time'], ...laneMarks(chart).map(mark => [chart.lanes[mark.row].name, mark.name, mark.when])],
  };
}

/** Marks of one lane at one time are set one above another, or they would hide each other. */
function laneMarks(chart) {
  return chart.lanes.flatMap((lane, row) => lane.marks.map(mark => {
    const together = lane.marks.filter(other => other.from === mark.from);
    const step = Math.min(7, 16 / together.length);
    return {...mark, row, lift: step * (together.indexOf(mark) - (together.length - 1) / 2)};
  }));
}

function lanesOption(chart, width) {
  const labels = chart.lanes.map(lane => shortened(lane.name, width < 450 ? 12 : 24));
  const grid = {left: 14 + Math.max(...labels.map(label => textWidth(label, 11))), right: 20, top: 12, bottom: 44};
  const marks = laneMarks(chart);
  return {
    grid,
    xAxis: horizontalAxis(chart.axis, chart.start, chart.end, width - grid.left - grid.right),
    yAxis: {
      type: 'category', inverse: true, data: labels.map((label, row) => String(row)),
      axisTick: {show: false}, axisLine: {show: false}, splitLine: {show: true, lineStyle: {color: '#e6e9ec'}},
      axisLabel: {color: INK, interval: 0, fontSize: 11, formatter: row => labels[row]},
    },
    series: [{
      ...customSeries({x: 0, y: 1}, (index, pixel) => laneShape(marks[index], pixel)),
      silent: false, clip: false, data: marks.map(mark => [mark.from, mark.row]),
    }],
    tooltip: {
      trigger: 'item',
      formatter: hit => {
        const mark = marks[hit.dataIndex];
        return tooltip(chart.lanes[mark.row].name, [{name: mark.name, colour: mark.colour, value: mark.when}]);
      },
    },
  };
}

function laneShape(mark, pixel) {
  const [x, y] = pixel([mark.from, mark.row]);
  const length = pixel([mark.to, mark.row])[0] - x;
  return mark.to > mark.from ? {type: 'rect', shape: {x, y: y - 5, width: Math.max(2, length), height: 10}, style: {fill: mark.colour}}
      : {type: 'circle', shape: {cx: x, cy: y + mark.lift, r: 4.5}, style: {fill: mark.colour, stroke: '#fff', lineWidth: 0.8}};
}
