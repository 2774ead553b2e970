// A network: colour and area show two values of each node, and width shows a link's weight.

/** From light to dark, so that the order holds in grey and for colour-blind readers. */
const RAMP = ['#fdeeb3', '#f7b24f', '#e2692a', '#a8283f', '#4a1250'];
const NAMED_NODES = 8;
const KEY_HEIGHT = 34;
const TAG_HALF_HEIGHT = 6;
const TAG_ANGLES = 16;
const FURTHEST_TAG = 160;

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
  const key = drawing.groups ? groupKey(drawing, width, height) : null;
  const margin = {left: 24, right: 24, top: largest + 16, bottom: KEY_HEIGHT + (key?.extraHeight ?? 0) + largest};
  const [across, down] = [width - margin.left - margin.right, height - margin.top - margin.bottom];
  const places = layOut(links, radii, across, down);
  const discs = places.map(([x, y], index) => ({x: x + margin.left, y: y + margin.top, radius: radii[index]}));
  const [least, most] = extent(nodes.map(node => node.colour));
  // Values that agree to the digits they are good to get one colour.
  const low = most - least > 0.005 * most ? least : 0;
  const ink = links.length > 400 ? 0.55 : links.length > 30 ? 1 : 1.6;
  return {
    grid: margin,
    xAxis: {show: false, min: 0, max: across},
    yAxis: {show: false, min: 0, max: down, inverse: true},
    graphic: [...key?.parts ?? colourKey(drawing.colour, low, most, height), ...nameTags(nodes, discs, width, height - margin.bottom + largest)],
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
        itemStyle: {color: drawing.groups ? drawing.palette[drawing.groups.members[index]] : echarts.color.lerp(most > low ? (node.colour - low) / (most - low) : 0, RAMP)},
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

/** Returns the nearest box for a label that covers no node and no other label, or null. */
function freeBox(disc, half, discs, boxes, width, height) {
  const covers = (box, other) => Math.hypot(Math.max(0, Math.abs(other.x - box.x) - half), Math.max(0, Math.abs(other.y - box.y) - TAG_HALF_HEIGHT)) < other.radius + 1;
  for (let gap = 2; gap < FURTHEST_TAG; gap += 6) {
    for (let turn = 0; turn < TAG_ANGLES; turn++) {
      const [across, down] = [Math.sin, angle => -Math.cos(angle)].map(part => part(2 * Math.PI * turn / TAG_ANGLES));
      const box = {x: disc.x + across * (disc.radius + gap + half), y: disc.y + down * (disc.radius + gap + TAG_HALF_HEIGHT), half};
      if (box.x >= half && box.x <= width - half && box.y >= TAG_HALF_HEIGHT && box.y <= height && !discs.some(other => covers(box, other))
          && boxes.every(other => Math.abs(other.y - box.y) > 2 * TAG_HALF_HEIGHT || Math.abs(other.x - box.x) > other.half + half)) {
        return box;
      }
    }
  }
  return null;
}

/** Returns the names of the leading nodes, each with a line to its node. */
function nameTags(nodes, discs, width, height) {
  const boxes = [];
  return nodes.slice(0, nodes.length <= 2 * NAMED_NODES ? nodes.length : NAMED_NODES).flatMap((node, index) => {
    const disc = discs[index];
    const box = freeBox(disc, textWidth(nodeLabel(node), 11) / 2 + 2, discs, boxes, width, height);
    if (box === null) {
      return [];
    }
    boxes.push(box);
    const [x2, y2] = [[disc.x, box.x, box.half], [disc.y, box.y, TAG_HALF_HEIGHT]].map(([from, to, half]) => Math.max(to - half, Math.min(to + half, from)));
    const part = disc.radius / Math.hypot(x2 - disc.x, y2 - disc.y);
    return [
      {type: 'line', silent: true, z: 5, shape: {x1: disc.x + part * (x2 - disc.x), y1: disc.y + part * (y2 - disc.y), x2, y2}, style: {stroke: INK, lineWidth: 0.8}},
      {type: 'text', silent: true, z: 6, style: {
        text: nodeLabel(node), x: box.x, y: box.y, align: 'center', verticalAlign: 'middle', fill: INK, stroke: '#fff', lineWidth: 3, font: `11px ${FONT}`}},
    ];
  });
}

/** Returns a dot and a name for each group, in as many rows as they need. */
function groupKey({groups, palette}, width, height) {
  let [x, row] = [0, 0];
  const entries = groups.names.map(name => {
    const text = shortened(name, 24);
    const room = 28 + textWidth(text);
    [x, row] = x > 0 && x + room > width ? [room, row + 1] : [x + room, row];
    return {text, left: x - room, row};
  });
  const parts = entries.flatMap((entry, index) => {
    const y = height - 12 - 18 * (row - entry.row);
    return [
      {type: 'circle', silent: true, shape: {cx: entry.left + 6, cy: y, r: 5}, style: {fill: palette[index]}},
      {type: 'text', silent: true, style: {text: entry.text, x: entry.left + 15, y, fill: INK, verticalAlign: 'middle', font: `12px ${FONT}`}},
    ];
  });
  return {parts, extraHeight: 18 * row};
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
