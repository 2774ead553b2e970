// Traces on two numeric axes.

const MARK_ROWS = 3;
const MARK_ROW_HEIGHT = 13;

function chartFigure(chart) {
  const traces = chart.traces.map(trace => ({...trace, rows: trace.rows.filter(row => fitsAxes(chart, row))}));
  return {option: width => chartOption({...chart, traces}, width), rows: () => chartRows(chart)};
}

function fitsAxes(chart, row) {
  return !(chart.x.logarithmic && !(row[0] > 0)) && !(chart.y.logarithmic && !(row[1] > 0));
}

function chartOption(chart, width) {
  const named = chart.traces.filter(trace => trace.shape !== 'band');
  const {legend, top} = legendFor(named.map(trace => legendEntry(trace)), width);
  const [from, to] = horizontalRange(chart);
  const yAxis = verticalAxis(chart);
  const grid = {left: yAxis.nameGap + 16, right: 4 + Math.max(10, textWidth(axisText(chart.x, to)) / 2), top, bottom: 44};
  const xAxis = horizontalAxis(chart.x, from, to, width - grid.left - grid.right);
  const marks = labelledMarks(chart.marks, x => grid.left + (width - grid.left - grid.right) * partOf(chart.x, from, to, x), width);
  grid.top += MARK_ROW_HEIGHT * Math.max(0, ...marks.map(mark => mark.row + 1));
  const series = chart.traces.flatMap((trace, index) => SHAPES[trace.shape].series(trace, turnOf(trace, named)).map((own, part) => (
    {id: `${index}/${part}`, name: trace.name, color: trace.colour, data: trace.rows, ...own})));
  return {
    legend, grid, xAxis, yAxis,
    // A legend entry takes its look from the first series of its name, which must not be a band.
    series: [...series.filter(each => each.type !== 'custom'), ...series.filter(each => each.type === 'custom'),
      markSeries(marks)],
    tooltip: {trigger: 'axis', axisPointer: {axis: 'x'}, formatter: hits => chartTooltip(chart, hits)},
  };
}

/** Returns how many traces of its shape come before a trace. */
function turnOf(trace, traces) {
  return traces.filter(other => other.shape === trace.shape).indexOf(trace);
}

function legendEntry(trace) {
  const entry = {name: trace.name, icon: SHAPES[trace.shape].icon};
  return trace.shape === 'line' && trace.rows.length > 1 ? {...entry, itemStyle: {opacity: 0}} : entry;
}

function extent(values) {
  return values.reduce(([low, high], value) => value == null ? [low, high] : [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function decades([low, high]) {
  const first = Math.floor(Math.log10(low) + 1e-9);
  return low > high ? [1, 10] : [first, Math.max(first + 1, Math.ceil(Math.log10(high) - 1e-9))].map(power => Number('1e' + power));
}

function horizontalRange(chart) {
  const places = chart.traces.flatMap(trace => trace.rows.map(row => trace.shape === 'bins' ? row[1] + 0.5 : row[0]));
  const [low, high] = extent([...places, ...chart.marks.map(mark => mark.x)]);
  if (chart.x.logarithmic) {
    return decades([low, high]);
  }
  return [Math.min(0, low), chart.end || (high > 0 ? high : 1)];
}

function horizontalAxis(axis, from, to, width) {
  const option = {...valueAxis(axis, 28), min: from, max: to};
  if (!axis.logarithmic) {
    const labelRoom = 28 + textWidth(axisText(axis, Number(to.toPrecision(2))));
    const least = Math.max(axis.whole || (axis.origin != null && to >= 2) ? 1 : 0, (to - from) * Math.max(1 / 10, labelRoom / width));
    const round = [1, 2, 5, 10].map(digit => Number(`${digit}e${Math.floor(Math.log10(least))}`)).find(step => step >= least);
    // Dates are long, so they take whole weeks, and at least one more than the first is shown.
    const interval = axis.origin == null || least < 1 || to < 1 ? round : Math.min(Math.floor(to), least > 4 ? 7 * Math.ceil(least / 7) : Math.ceil(least));
    Object.assign(option, {min: interval * Math.floor(from / interval), interval, splitLine: {show: false}});
    // An end between two ticks has no label.
    option.axisLabel.showMaxLabel = Math.abs(to / interval - Math.round(to / interval)) < 1e-9;
  }
  return option;
}

function verticalAxis(chart) {
  const [low, high] = extent(chart.traces.flatMap(trace => trace.rows.map(row => {
    const cells = SHAPES[trace.shape].cells(row);
    return cells.y ?? cells.high;
  })));
  const [min, max] = chart.y.logarithmic ? decades([low, high])
      : [low < 0 ? null : 0, chart.y.share && ((high > 0.8 && high < 1.001) || !(high > 0)) ? 1 : null];
  // The widest label may be a negative one, or the last decade that is written out in full.
  const ticks = chart.y.logarithmic ? [min, Math.min(max, Math.max(min, 1e-4)), max]
      : [max ?? Number((high > 0 ? high : 1).toPrecision(1)) * 1.5, low < 0 ? Number((Number(low.toPrecision(1)) * 1.5).toPrecision(2)) : 0];
  const room = Math.max(22, ...ticks.map(tick => textWidth(axisText(chart.y, tick))));
  return {...valueAxis(chart.y, room + 17), min, max};
}

function partOf(axis, from, to, x) {
  return axis.logarithmic ? Math.log(x / from) / Math.log(to / from) : (x - from) / (to - from);
}

/** Gives each mark the lowest row above the plot that has room for its label, or −1. Up there a label covers no curve. */
function labelledMarks(marks, pixel, width) {
  const placed = [];
  for (const mark of marks) {
    const [x, room] = [pixel(mark.x), textWidth(printable(mark.label), 11) + 8];
    const left = Math.max(0, Math.min(width - room, x - room / 2));
    const row = Array.from({length: MARK_ROWS}).findIndex((_, each) => placed.every(other => other.row !== each || other.left >= left + room || other.left + other.room <= left));
    placed.push({...mark, row, left, room, shift: left + room / 2 - x});
  }
  return placed;
}

function markSeries(marks) {
  return uprights('marks', marks.map(mark => ({
    xAxis: mark.x,
    lineStyle: {color: mark.colour},
    label: {show: mark.row >= 0, offset: [mark.shift, -3 - MARK_ROW_HEIGHT * mark.row], formatter: () => printable(mark.label)},
  })), {type: [2, 3], width: 1.2});
}

function uprights(id, data, lineStyle) {
  const label = {position: 'end', color: MUTED, fontSize: 11, distance: 2};
  return {id, type: 'line', data: [], markLine: {silent: true, symbol: 'none', precision: -1, label, lineStyle, data}};
}

function chartTooltip(chart, hits) {
  const found = hits.map(hit => ({hit, id: hit.seriesId.split('/')})).filter(({id}) => id[1] === '0')
      .map(({hit, id}) => ({trace: chart.traces[id[0]], row: chart.traces[id[0]].rows[hit.dataIndex]}))
      .filter(({row}) => row[1] != null);
  if (found.length === 0) {
    return '';
  }
  const place = SHAPES[found[0].trace.shape].place(found[0].row, value => axisText(chart.x, value));
  return tooltip(`${chart.x.name}: ${place}`, found.map(({trace, row}) => (
    {name: trace.label, colour: trace.colour, value: SHAPES[trace.shape].value(row, value => axisText(chart.y, value))})));
}

function chartRows(chart) {
  const headings = {name: 'Series', x: chart.x.origin == null ? chart.x.name : `Days from ${axisText(chart.x, 0)}`, last: 'Up to', y: chart.y.name, error: 'Error', low: 'Low', high: 'High'};
  const rows = chart.traces.flatMap(trace => trace.rows.map(row => ({name: trace.label, ...SHAPES[trace.shape].cells(row)})));
  const keys = Object.keys(headings).filter(key => rows.some(row => row[key] !== undefined));
  return [headings, ...rows].map(row => keys.map(key => row[key]));
}
