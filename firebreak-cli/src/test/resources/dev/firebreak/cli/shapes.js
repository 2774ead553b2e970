// Reads what a figure really drew: each SVG shape in its plot, with its pixels turned back into the axes' units.
const picture = arguments[0].querySelector('.picture');
const view = echarts.getInstanceByDom(picture);
const origin = picture.getBoundingClientRect();
const value = pixel => view.convertFromPixel({gridIndex: 0}, pixel);
const shapes = [];
for (const shape of picture.querySelectorAll('svg > g path')) {
  const box = shape.getBoundingClientRect();
  const [left, right, top, bottom] = [box.left - origin.left, box.right - origin.left, box.top - origin.top, box.bottom - origin.top];
  const isInLegend = (top + bottom) / 2 < view.getOption().grid[0].top - 1;
  if (!isInLegend) {
    const outline = shape.getAttribute('d');
    const numbers = /^[-\d.MLZ ]*$/.test(outline) ? (outline.match(/-?[\d.]+/g) ?? []).map(Number) : [];
    shapes.push({
      stroke: shape.getAttribute('stroke') ?? '',
      fill: shape.getAttribute('fill') ?? '',
      corners: numbers.flatMap((x, index) => index % 2 ? [] : [value([x, numbers[index + 1]])]),
      centre: value([(left + right) / 2, (top + bottom) / 2]),
      topRight: value([right, top]),
    });
  }
}
return JSON.stringify(shapes);
