// Numbers as text, and users' text as elements. Nothing in these scripts ever parses a text as HTML.

/** Spells out controls and changes of writing direction, as the command line does. */
function printable(text) {
  return text.replace(/[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g,
      letter => '\\u' + letter.charCodeAt(0).toString(16).padStart(4, '0'));
}

/** Leaves out the middle, since names tend to differ at their ends. */
function shortened(text, most) {
  const letters = [...printable(text)];
  const half = Math.floor(most / 2);
  return letters.length <= most ? letters.join('') : letters.slice(0, half).join('') + '…' + letters.slice(1 - half).join('');
}

function wholeText(value) {
  return value.toLocaleString('en-US');
}

function numberText(value, digits = 4) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) {
    return Number(value.toPrecision(digits)).toExponential().replace('+', '');
  }
  return Number.isInteger(value) ? wholeText(value) : value.toLocaleString('en-US', {maximumSignificantDigits: digits});
}

/** Three digits, but all those before the point, so that a count reads the same everywhere. */
function roughText(value) {
  return Math.abs(value) >= 100 && Math.abs(value) < 1e10 ? wholeText(Math.round(value)) : numberText(value, 3);
}

function shareText(value, digits = 3) {
  return numberText(100 * value, digits) + '%';
}

function axisText(axis, value) {
  if (axis.origin != null) {
    const moment = new Date(Math.round((axis.origin + value) * 1440) * 60000).toISOString();
    return Number.isInteger(value) ? moment.slice(0, 10) : `${moment.slice(0, 10)} ${moment.slice(11, 16)}`;
  }
  return axis.share ? shareText(value) : numberText(value);
}

/** Makes an element whose children are elements or plain texts. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.map(child => typeof child === 'string' ? printable(child) : child));
  return made;
}

/** Makes a bar that fills a part of its box. */
function bar(part, colour = '') {
  const fill = element('i', {});
  Object.assign(fill.style, {width: 100 * part + '%', background: colour});
  return element('span', {className: 'bar'}, fill);
}

/** Makes a tooltip from a heading and rows of {name, value, colour}. */
function tooltip(heading, rows) {
  return element('div', {className: 'tip'}, element('b', {}, heading), ...rows.map(row => {
    const dot = element('i', {hidden: !row.colour});
    dot.style.background = row.colour ?? '';
    return element('div', {}, dot, element('span', {}, row.name), element('b', {}, row.value));
  }));
}
