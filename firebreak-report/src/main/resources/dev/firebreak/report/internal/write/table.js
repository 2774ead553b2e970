// A table that can be sorted by any column and searched by its texts.

const FIRST_ROWS = 10;
const MORE_ROWS = 50;
const SHORT_TABLE = 25;
const CELL_TEXTS = {
  'text': text => text,
  'prose': text => text,
  'whole': wholeText,
  'whole-bar': wholeText,
  'rough': roughText,
  'number': value => numberText(value, 5),
  'share': shareText,
  'share-bar': shareText,
};

function showTable(body, {columns, rows, title}) {
  const short = rows.length <= SHORT_TABLE;
  const longest = columns.map((column, index) => column.format.endsWith('-bar') ? extent(rows.map(row => row[index]))[1] : 0);
  const search = element('input', {type: 'search', placeholder: 'Search', hidden: short || !columns.some(column => column.format === 'text')});
  const headings = columns.map(column => element('th', {className: column.format, scope: 'col'}, element('button', {type: 'button'}, column.name)));
  const cells = element('tbody', {});
  const count = element('output', {});
  const more = element('button', {type: 'button'}, 'Show more');
  let sorted = rows;
  let limit = short ? SHORT_TABLE : FIRST_ROWS;

  const cell = (value, index) => {
    const {format} = columns[index];
    const text = value === null ? '–' : CELL_TEXTS[format](value);
    const made = element('td', {className: format}, longest[index] > 0 ? element('div', {}, bar(value / longest[index]), text) : text);
    made.dataset.label = printable(columns[index].name);
    return made;
  };
  const fill = () => {
    const wanted = search.value.trim().toLowerCase();
    const found = sorted.filter(row => !wanted || row.some(value => typeof value === 'string' && value.toLowerCase().includes(wanted)));
    cells.replaceChildren(...found.slice(0, limit).map(row => element('tr', {}, ...row.map(cell))));
    count.textContent = found.length === 0 ? `None of the ${wholeText(rows.length)} rows on this page matches.`
        : `${wholeText(cells.children.length)} of ${wholeText(found.length)} ${wanted ? 'matching ' : ''}rows`;
    more.hidden = found.length <= limit;
  };
  headings.forEach((heading, index) => heading.addEventListener('click', () => {
    const before = heading.getAttribute('aria-sort');
    const rising = before ? before === 'descending' : columns[index].format === 'text';
    headings.forEach(other => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', rising ? 'ascending' : 'descending');
    sorted = sortedBy(rows, index, rising ? 1 : -1);
    fill();
  }));
  search.setAttribute('aria-label', 'Search: ' + title);
  search.addEventListener('input', fill);
  more.addEventListener('click', () => {
    limit += MORE_ROWS;
    fill();
  });
  fill();
  const scroller = element('div', {className: 'scroller'}, element('table', {}, element('thead', {}, element('tr', {}, ...headings)), cells));
  body.append(search, scroller, element('p', {className: 'status', hidden: short}, count, more));
  stackWhenTooWide(scroller);
  addEventListener('resize', () => stackWhenTooWide(scroller));
}

function stackWhenTooWide(scroller) {
  scroller.classList.remove('stacked');
  scroller.classList.toggle('stacked', scroller.scrollWidth > scroller.clientWidth + 1);
}

/** Empty cells come last either way, and "bed-2" comes before "bed-10". */
function sortedBy(rows, column, direction) {
  const texts = new Intl.Collator('en', {numeric: true});
  return [...rows].sort(({[column]: one}, {[column]: other}) => one === null || other === null ? (one === null) - (other === null)
      : direction * (typeof one === 'string' ? texts.compare(one, other) : one - other));
}
