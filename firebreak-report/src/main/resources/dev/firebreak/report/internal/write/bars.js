// Horizontal bars for a few named things.

const BAR_LAYOUT = {barGap: '10%', barCategoryGap: '30%', barMaxWidth: 34};

function barsFigure(bars) {
  return {
    height: Math.max(150, 84 + 6 * bars.series.length + bars.names.length * (14 + 15 * bars.series.length)),
    option: width => barsOption(bars, width),
    rows: () => [
      [bars.noun, ...bars.series.flatMap(series => [series.name, ...series.margins.length > 0 ? ['±'] : []])],
      ...bars.names.map((name, index) => [name, ...bars.series.flatMap(series => [series.values[index], ...series.margins.slice(index, index + 1)])]),
    ],
  };
}

function barsOption(bars, width) {
  const labels = bars.names.map(name => shortened(name, width < 450 ? 16 : 36));
  const {legend, top} = legendFor(bars.series.map(series => ({name: series.name})), width);
  const text = value => bars.axis.share ? shareText(value) : roughText(value);
  return {
    legend,
    grid: {left: 12 + Math.max(...labels.map(label => textWidth(label))), right: 46, top: top - 8, bottom: 44},
    xAxis: {...valueAxis(bars.axis, 28), splitNumber: width < 700 ? 3 : 6},
    yAxis: {
      type: 'category',
      inverse: true,
      data: labels.map((label, index) => String(index)),
      axisTick: {show: false},
      axisLine: {lineStyle: {color: '#8b949e'}},
      axisLabel: {color: INK, interval: 0, formatter: index => labels[index]},
    },
    series: [
      ...bars.series.map(series => ({
        type: 'bar',
        name: series.name,
        color: series.colours[0],
        data: series.values.map((value, index) => ({value, itemStyle: {color: series.colours[index % series.colours.length]}})),
        ...BAR_LAYOUT,
      })),
      ...bars.series.map((series, turn) => barEnds(series, turn, bars.series.length, text)),
    ],
    tooltip: {
      trigger: 'axis',
      axisPointer: {type: 'shadow'},
      formatter: hits => tooltip(bars.names[hits[0].dataIndex], hits.filter(hit => hit.seriesType === 'bar').map(hit => ({name: hit.seriesName, colour: hit.color, value: text(hit.value)}))),
    },
  };
}

/** Returns the series that draws each bar's interval, if it has one, and its value beyond that. */
function barEnds(series, turn, count, text) {
  const data = series.values.map((value, index) => [index, value - (series.margins[index] ?? 0), value + (series.margins[index] ?? 0)]);
  const renderItem = ({dataIndex}, api) => {
    const [index, low, high] = data[dataIndex];
    const [[left, middle], [right], [clear]] = [low, high, Math.max(0, high)].map(value => api.coord([value, index]));
    const y = middle + api.barLayout({...BAR_LAYOUT, count})[turn].offsetCenter;
    const points = [[left, y - 3], [left, y + 3], [left, y], [right, y], [right, y - 3], [right, y + 3]];
    return {type: 'group', children: [
      {type: 'polyline', ignore: low === high, shape: {points}, style: {stroke: INK, fill: 'none', lineWidth: 1.2}},
      {type: 'text', style: {text: text(series.values[index]), x: clear + 5, y, fill: MUTED, verticalAlign: 'middle', font: `11px ${FONT}`}},
    ]};
  };
  return {type: 'custom', name: series.name, silent: true, z: 3, encode: {y: 0, x: [1, 2]}, data, renderItem};
}
