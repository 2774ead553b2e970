// Horizontal bars for a few named things.

function barsFigure(bars) {
  return {
    height: 84 + bars.names.length * (14 + 15 * bars.series.length),
    option: width => barsOption(bars, width),
    rows: () => [
      [bars.noun, ...bars.series.map(series => series.name)],
      ...bars.names.map((name, index) => [name, ...bars.series.map(series => series.values[index])]),
    ],
  };
}

function barsOption(bars, width) {
  const labels = bars.names.map(name => shortened(name, width < 450 ? 16 : 36));
  const {legend, top} = legendFor(bars.series.map(series => ({name: series.name})), width);
  const text = value => axisText(bars.axis, value);
  return {
    legend,
    grid: {left: 12 + Math.max(...labels.map(label => textWidth(label))), right: 46, top: top - 8, bottom: 44},
    xAxis: {...valueAxis(bars.axis, 28), splitNumber: width < 450 ? 3 : 6},
    yAxis: {
      type: 'category',
      inverse: true,
      data: labels.map((label, index) => String(index)),
      axisTick: {show: false},
      axisLine: {lineStyle: {color: '#8b949e'}},
      axisLabel: {color: INK, interval: 0, formatter: index => labels[index]},
    },
    series: bars.series.map(series => ({
      type: 'bar',
      name: series.name,
      color: series.colour,
      data: series.values,
      barGap: '10%',
      barCategoryGap: '30%',
      label: {show: true, position: 'right', color: MUTED, fontSize: 11, formatter: hit => text(hit.value)},
    })),
    tooltip: {
      trigger: 'axis',
      axisPointer: {type: 'shadow'},
      formatter: hits => tooltip(bars.names[hits[0].dataIndex], hits.map(hit => ({name: hit.seriesName, colour: hit.color, value: text(hit.value)}))),
    },
  };
}
