import { bubblesOf, castAt, lineIn } from '../../src/project/page/bubbles';
import { layOutPage } from '../../src/project/page/layOutPage';

export const rowsOf = (project, path, options = {}) =>
  layOutPage(project, path, { blanks: false, staging: false, ...options });

function textOf(project, row) {
  if (row.kind === 'object') return `# ${row.label ?? row.path.split('/').at(-1)}`;
  if (row.kind === 'heading') return `## ${row.label}`;
  if (row.kind === 'pool') return 'One of these';
  if (row.kind === 'step') return `(${row.words})`;
  const line = lineIn(project.pools.get(row.address), row.lineId);
  if (!line) return `${row.label}: ____`;
  const { rowStart, end } = bubblesOf(line, castAt(project, row.address))[row.bubble];
  return (row.number ? `${row.number}. ` : '') + line.text.slice(rowStart, end);
}

/** A page as text, a row each. */
export const pageOf = (project, path, options?) =>
  rowsOf(project, path, options).map((row) => '  '.repeat(row.depth) + textOf(project, row));

/** The row that shows `text`, on the page of `path`. */
export function rowWith(project, path, text) {
  const row = rowsOf(project, path).find(
    (each) => each.kind === 'line' && textOf(project, each).includes(text),
  );
  if (!row) throw new Error(`No row has “${text}” in:\n${pageOf(project, path).join('\n')}`);
  return row;
}

/** The ids of the lines that their owner's page lacks or shows twice, and the keys that two rows share. */
export function misplaced(project) {
  const owners = new Set(project.pools.keys().map((address) => address.split(':')[0]));
  return [...owners, ...project.objects.keys()].flatMap((owner) => {
    const rows = rowsOf(project, owner, { blanks: true, staging: true });
    const lines = [...project.pools].flatMap(([address, pool]) =>
      address.split(':')[0] === owner ? pool.lines : [],
    );
    const shown = (id) => rows.filter((row) => row.lineId === id && row.bubble === 0).length;
    const keys = rows.map(({ key }) => key);
    return [
      ...lines.map(({ id }) => id).filter((id) => shown(id) !== 1),
      ...keys.filter((key, index) => keys.indexOf(key) !== index),
    ];
  });
}
