// A slider that steps through computed cases, with a meter for each value and a cursor on its chart.

/** Adds the slider to a block, and returns the chart's figure with the cursor on it. */
function withSlider(body, figure, chart, redraw) {
  const {name, left, right, meters, stops, start} = chart.slider;
  const input = element('input', {type: 'range', min: 0, max: stops.length - 1, value: start});
  const description = element('output', {});
  const readings = element('div', {className: 'meters'});
  const cursor = () => {
    const {x, shares} = stops[input.value];
    const upright = x > horizontalRange(chart)[1] ? [] : [{xAxis: x, label: {show: false}}];
    return {
      ...uprights('cursor', upright, {type: 'solid', color: INK, width: 1}),
      type: 'scatter',
      silent: true,
      symbolSize: 10,
      z: 6,
      data: shares.map((share, index) => (
        {value: [x, share], itemStyle: {color: chart.traces[index].colour, opacity: 1, borderColor: '#fff', borderWidth: 1.5}})),
    };
  };
  const read = () => {
    const {text, shares} = stops[input.value];
    description.textContent = text;
    input.setAttribute('aria-valuetext', text);
    readings.replaceChildren(...meters.flatMap((meter, index) => [
      element('span', {}, meter), bar(shares[index], chart.traces[index].colour), element('output', {}, shareText(shares[index]))]));
  };
  input.setAttribute('aria-label', name);
  input.addEventListener('input', () => {
    read();
    redraw({series: [cursor()]});
  });
  read();
  body.append(element('div', {className: 'slider'},
      element('b', {}, name + ': '), description, element('div', {className: 'track'}, left, input, right), readings));
  return {
    ...figure,
    option(width, height) {
      const option = figure.option(width, height);
      return {...option, series: [...option.series, cursor()]};
    },
  };
}
