// Saves a figure as SVG, and its data as CSV.

function save(title, extension, type, text) {
  const name = title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-').slice(0, 60) ?? 'figure';
  const address = URL.createObjectURL(new Blob([text], {type}));
  element('a', {href: address, download: `${name}.${extension}`}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

function saveCsv(title, rows) {
  save(title, 'csv', 'text/csv;charset=utf-8', rows.map(row => row.map(csvCell).join(',') + '\n').join(''));
}

/** As in Firebreak's own files, an apostrophe keeps a spreadsheet from running a text as a formula. */
function csvCell(cell) {
  if (typeof cell !== 'string') {
    return String(cell ?? '');
  }
  const text = /^[' ]*[=+\-@\t\r\n]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell) ? "'" + cell : cell;
  return /[",;|\s]|^[#%{]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveSvg(title, svg) {
  save(title, 'svg', 'image/svg+xml', '<?xml version="1.0" encoding="UTF-8"?>\n' + new XMLSerializer().serializeToString(svg));
}
