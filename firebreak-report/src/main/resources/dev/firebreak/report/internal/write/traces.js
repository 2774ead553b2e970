// Each shape of trace: its ECharts series, its line in a tooltip, and its cells of y, low and high in the CSV.

/** Lines differ in their dashes too, so that they can be told apart in grey. */
const DASHES = ['solid', [12, 3], [5, 3], [11, 3, 2, 3], [2, 2], [7, 2, 2, 2, 2, 2]];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];

function lineSeries(trace, turn) {
  return {
    type: 'line',
    symbol: trace.rows.length > 1 ? 'none' : 'circle',
    symbolSize: 8,
    lineStyle: {width: 2.2, type: trace.shape === 'area' ? 'solid' : DASHES[turn % DASHES.length]},
    emphasis: {disabled: true},
    // Without it, this version of ECharts warns when the mouse meets the line.
    zlevel: 0,
  };
}

/** Returns a series that draws a polygon, a polyline or nothing for each row. */
function customSeries(encode, draw) {
  return {type: 'custom', clip: true, silent: true, encode, z: 1, renderItem: (place, api) => draw(place.dataIndex, api.coord)};
}

function errorBars(trace) {
  const rows = trace.rows.filter(row => row[2] > 0).map(([x, y, error]) => [x, y - error, y + error]);
  return {
    ...customSeries({x: 0, y: [1, 2]}, (index, pixel) => {
      const [x, low] = pixel([rows[index][0], rows[index][1]]);
      const [, high] = pixel([rows[index][0], rows[index][2]]);
      const points = [[x - 4, low], [x + 4, low], [x, low], [x, high], [x - 4, high], [x + 4, high]];
      return {type: 'polyline', shape: {points}, style: {stroke: trace.colour, fill: 'none', lineWidth: 1.2}};
    }),
    data: rows,
  };
}

const CURVE = {
  series: (trace, turn) => [lineSeries(trace, turn)],
  place: ([x], text) => text(x),
  value: ([, y], text) => text(y),
  cells: ([x, y]) => ({x, y}),
};

const SHAPES = {
  line: CURVE,
  area: {...CURVE, icon: 'roundRect', series: trace => [{...lineSeries(trace, 0), areaStyle: {color: echarts.color.lerp(0.8, [trace.colour, '#fff']), opacity: 1}}]},
  points: {
    ...CURVE,
    series: (trace, turn) => [
      {type: 'scatter', symbol: SYMBOLS[turn % SYMBOLS.length], symbolSize: trace.rows.length > 100 ? 4.5 : trace.rows.length > 1 ? 7 : 11, z: 4, progressive: 0},
      ...trace.rows.some(row => row[2] > 0) ? [errorBars(trace)] : [],
    ],
    value: ([, y, error], text) => text(y) + (error == null ? '' : ' ± ' + text(error)),
    cells: ([x, y, error]) => ({x, y, error}),
  },
  band: {
    ...CURVE,
    series: trace => [customSeries({x: 0, y: [1, 2]}, (index, pixel) => index > 0 ? undefined : {
      type: 'polygon',
      shape: {points: [...trace.rows.map(([x, low]) => pixel([x, low])), ...trace.rows.map(([x, , high]) => pixel([x, high])).reverse()]},
      style: {fill: trace.colour, opacity: 0.2},
    })],
    value: ([, low, high], text) => `${text(low)} to ${text(high)}`,
    cells: ([x, low, high]) => ({x, low, high}),
  },
  // A bin holds the whole numbers from its first to its last, so its bar reaches half a unit beyond both.
  bins: {
    series: trace => [{
      ...customSeries({x: [0, 1], y: 2}, (index, pixel) => {
        const [from, to, height] = trace.rows[index];
        const [left, top] = pixel([from - 0.5, height]);
        const [right, bottom] = pixel([to + 0.5, 0]);
        const shape = {x: left + 0.5, y: top, width: Math.max(1, right - left - 1), height: bottom - top};
        return {type: 'rect', shape, style: {fill: trace.colour}};
      }),
      z: 2,
    }],
    place: ([from, to], text) => from === to ? text(from) : `${text(from)} to ${text(to)}`,
    value: ([, , height], text) => text(height),
    cells: ([x, last, y]) => ({x, last, y}),
  },
};
