// What all figures share. A figure is {option(width, height), rows(), height?}: its ECharts option and its CSV.

const INK = '#1b232c';
const MUTED = '#56616d';
const FONT = 'Helvetica, Arial, sans-serif';
const PAPER = {width: 680, height: 400};

function textWidth(text, size = 12) {
  return echarts.format.getTextRect(text, `${size}px ${FONT}`).width;
}

function fullOption(figure, width, height) {
  const option = figure.option(width, height);
  return {
    ...option,
    animation: false,
    textStyle: {fontFamily: FONT},
    tooltip: {confine: true, borderColor: '#c3cad2', transitionDuration: 0, ...option.tooltip},
  };
}

/** Draws a figure into its block, and again whenever the room for it changes. Returns the ECharts instance. */
function showFigure(body, figure, title) {
  const picture = element('div', {className: 'picture'});
  picture.setAttribute('role', 'img');
  picture.setAttribute('aria-label', title);
  const printed = element('div', {className: 'printed'});
  const frame = element('div', {className: 'frame'}, picture, printed);
  frame.style.height = figure.height ? figure.height + 'px' : '';
  body.prepend(frame);
  const view = echarts.init(picture, null, {renderer: 'svg'});
  new ResizeObserver(() => {
    const {clientWidth: width, clientHeight: height} = picture;
    if (width > 0) {
      view.resize({width, height});
      view.setOption(fullOption(figure, width, height), {notMerge: true});
    }
  }).observe(picture);
  addEventListener('beforeprint', () => printed.replaceChildren(paperCopy(figure, figure.printHeight ?? 215)));
  return view;
}

/** Returns the figure as an SVG element of a size that suits a page, whatever the screen. */
function paperCopy(figure, usualHeight = PAPER.height) {
  const [width, height] = [PAPER.width, figure.height ?? usualHeight];
  const stage = document.body.appendChild(element('div', {className: 'offstage'}));
  const view = echarts.init(stage, null, {renderer: 'svg', width, height});
  view.setOption({...fullOption(figure, width, height), backgroundColor: '#fff'});
  view.getZr().flush();
  const svg = stage.querySelector('svg').cloneNode(true);
  view.dispose();
  stage.remove();
  ['style', 'xmlns', 'xmlns:xlink'].forEach(name => svg.removeAttribute(name));
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  return svg;
}

function valueAxis(axis, nameGap) {
  return {
    type: axis.logarithmic ? 'log' : 'value',
    name: printable(axis.name),
    nameLocation: 'middle',
    nameGap,
    nameTextStyle: {color: INK, fontSize: 12},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#8b949e'}},
    axisTick: {show: true},
    minorTick: {show: axis.logarithmic, splitNumber: 9},
    axisLabel: {color: MUTED, hideOverlap: true, formatter: value => axisText(axis, value)},
    splitLine: {lineStyle: {color: '#edeff2'}},
  };
}

/** Returns a legend for entries of {name, icon?}, and the height that it takes when wrapped. One entry needs none. */
function legendFor(entries, width) {
  const text = name => shortened(name, width < 420 ? 36 : 48);
  const room = width - 12;
  let rows = 1;
  let used = 0;
  for (const entry of entries) {
    const needed = 29 + textWidth(text(entry.name));
    if (used > 0 && used + needed > room) {
      [rows, used] = [rows + 1, 0];
    }
    used += needed + 12;
  }
  const show = entries.length > 1;
  return {
    legend: {
      show, data: entries, formatter: text, textStyle: {color: INK},
      left: 0, top: 2, width: room, padding: 0, itemWidth: 24, itemHeight: 10, itemGap: 12,
    },
    top: show ? 10 + 24 * rows : 12,
  };
}
