// A network: colour and area show two values of each node, and width shows a link's weight.

/** From light to dark, so that the order holds in grey and for colour-blind readers. */
const RAMP = ['#fdeeb3', '#f7b24f', '#e2692a', '#a8283f', '#4a1250'];
const NAMED_NODES = 8;
const KEY_HEIGHT = 34;

function drawingFigure(drawing) {
  const sized = drawing.size !== drawing.colour;
  const values = node => [[drawing.colour, node.colour], ...sized ? [[drawing.size, node.size]] : []];
  return {
    printHeight: 360,
    option: (width, height) => ({
      ...drawingOption(drawing, width, height),
      tooltip: {
        formatter: ({dataType, dataIndex}) => dataType === 'edge' ? linkTooltip(drawing, drawing.links[dataIndex])
            : tooltip(drawing.nodes[dataIndex].name, values(drawing.nodes[dataIndex]).map(([name, value]) => ({name, value: numberText(value, 3)}))),
      },
    }),
    rows: () => [
      ['Node', ...values({}).map(([name]) => name)],
      ...drawing.nodes.map(node => [node.name, ...values(node).map(([, value]) => value)]),
    ],
  };
}

function linkTooltip({nodes, directed}, {source, target, weight}) {
  return tooltip(nodes[source].name + (directed ? ' → ' : ' – ') + nodes[target].name, [{name: 'Weight', value: numberText(weight)}]);
}

function drawingOption(drawing, width, height) {
  const {nodes} = drawing;
  const [lightest, heaviest] = extent(drawing.links.map(link => link.weight));
  const links = drawing.links.map(link => ({...link, part: Math.sqrt(link.weight / heaviest)}));
  const largest = Math.max(6, Math.min(16, 0.2 * Math.sqrt(width * height / nodes.length)));
  const [, mostSize] = extent(nodes.map(node => node.size));
  const radii = nodes.map(node => Math.max(largest / 3.5, mostSize > 0 ? largest * Math.sqrt(node.size / mostSize) : largest / 2));
  const margin = {left: 24, right: 24, top: largest + 16, bottom: KEY_HEIGHT + largest};
  const [across, down] = [width - margin.left - margin.right, height - margin.top - margin.bottom];
  const places = layOut(links, radii, across, down);
  const named = namesWithRoom(nodes, places, radii);
  const [least, most] = extent(nodes.map(node => node.colour));
  // Values that agree to the digits they are good to get one colour.
  const low = most - least > 0.005 * most ? least : 0;
  const ink = links.length > 400 ? 0.55 : links.length > 30 ? 1 : 1.6;
  return {
    grid: margin,
    xAxis: {show: false, min: 0, max: across},
    yAxis: {show: false, min: 0, max: down, inverse: true},
    graphic: colourKey(drawing.colour, low, most, height),
    series: [{
      type: 'graph',
      coordinateSystem: 'cartesian2d',
      edgeSymbol: ['none', drawing.directed ? 'arrow' : 'none'],
      edgeSymbolSize: 7.5 * ink,
      itemStyle: {borderColor: '#3b2a30', borderWidth: 0.6},
      label: {position: 'top', distance: 2, color: INK, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3, formatter: hit => nodeLabel(nodes[hit.dataIndex])},
      emphasis: {focus: 'adjacency', label: {show: true}},
      data: nodes.map((node, index) => ({
        id: String(index),
        value: places[index],
        symbolSize: 2 * radii[index],
        itemStyle: {color: echarts.color.lerp(most > low ? (node.colour - low) / (most - low) : 0, RAMP)},
        label: {show: named.has(index), align: labelSide(node, places[index][0], across)},
      })),
      links: links.map(({source, target, part}) => ({
        source, target,
        lineStyle: {
          color: '#6f7b88',
          width: Math.max(1, ink) * (lightest < heaviest ? 0.55 + 2.3 * part ** 2 : 0.9),
          opacity: ink * (lightest < heaviest ? 0.32 + 0.3 * part : 0.5),
        },
      })),
    }],
  };
}

function nodeLabel(node) {
  return shortened(node.name, 18);
}

/** Turns a label inwards where it would cross the edge. */
function labelSide(node, x, across) {
  const half = textWidth(nodeLabel(node), 11) / 2 - 22;
  return x < half ? 'left' : x > across - half ? 'right' : 'center';
}

/** Returns the indices of the leading nodes whose names cover no other name. */
function namesWithRoom(nodes, places, radii) {
  const boxes = new Map();
  nodes.slice(0, nodes.length <= 2 * NAMED_NODES ? nodes.length : NAMED_NODES).forEach((node, index) => {
    const box = {x: places[index][0], y: places[index][1] - radii[index], half: textWidth(nodeLabel(node), 11) / 2 + 2};
    if ([...boxes.values()].every(other => Math.abs(other.y - box.y) > 12 || Math.abs(other.x - box.x) > other.half + box.half)) {
      boxes.set(index, box);
    }
  });
  return new Set(boxes.keys());
}

function colourKey(name, low, high, height) {
  const y = height - 12;
  const words = (text, x, fill) => ({type: 'text', silent: true, style: {text, x, y, fill, verticalAlign: 'middle', font: `12px ${FONT}`}});
  const [from, to] = [low, high].map(value => numberText(value, 3));
  const start = textWidth(name) + 12;
  const ramp = start + textWidth(from) + 6;
  const fill = new echarts.graphic.LinearGradient(0, 0, 1, 0, RAMP.map((color, index) => ({color, offset: index / (RAMP.length - 1)})));
  return [words(name, 0, INK), words(from, start, MUTED), {type: 'rect', silent: true, shape: {x: ramp, y: y - 5, width: 120, height: 9}, style: {fill}}, words(to, ramp + 126, MUTED)];
}
