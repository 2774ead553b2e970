// Fills each block of the page from its data, and connects its buttons.

const FIGURES = {chart: chartFigure, bars: barsFigure, chains: chainsFigure, lanes: lanesFigure, drawing: drawingFigure};

function showBlock(block, data) {
  const body = block.querySelector('.body');
  const onSave = (format, action) => block.querySelector(`[data-save=${format}]`).addEventListener('click', action);
  if (data.kind === 'table') {
    showTable(body, data);
    onSave('csv', () => saveCsv(data.title, [data.columns.map(column => column.name), ...data.rows]));
    return;
  }
  const figure = FIGURES[data.kind](data);
  const view = showFigure(body, data.slider ? withSlider(body, figure, data, change => view.setOption(change)) : figure, data.title);
  onSave('csv', () => saveCsv(data.title, figure.rows()));
  onSave('svg', () => saveSvg(data.title, paperCopy(figure)));
}

const BLOCKS = JSON.parse(document.getElementById('data').textContent);
document.querySelectorAll('.block').forEach((block, index) => showBlock(block, BLOCKS[index]));
