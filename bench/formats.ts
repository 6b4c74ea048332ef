import { rmSync, writeFileSync } from 'node:fs';
import { writeProjectFile } from '../src/formats/projectFile';
import { wordingOf } from '../src/project/languages/translations';
import type { Line, Project } from '../src/project/project';
import { Table } from '../src/project/table';
import { generateProject } from './generate';
import { CLI, projectFile, scratchPath } from './inputs';
import { linearRow, type Row, repeatAtSizes, rowOf, runProcess, SIZES } from './measure';

const RUNS = 3;

/** The work, and what is typed for it. A word with a dot is a file, which may be an earlier row's output. */
const COMMANDS = {
  'Export JSON': 'export game.json -f json -o lines.json',
  'Export GDScript': 'export game.json -f gdscript -o lines.gd',
  'Export the addon’s zip': 'export game.json -f godot -o addon.zip',
  'Export CSV': 'export game.json -f csv -o lines.csv',
  'Export XLSX': 'export game.json -f xlsx -o lines.xlsx',
  'Export a translation as PO': 'export french.json -f po --locale fr -o fr.po',
  'Export a translation as CSV': 'export french.json -f csv --locale fr -o fr.csv',
  'Export a translation as XLSX': 'export french.json -f xlsx --locale fr -o fr.xlsx',
  'Export a voice script as CSV': 'export game.json -f voice -o voice.csv',
  'Export a voice script as XLSX': 'export game.json -f voice -o voice.xlsx',
  'Export a voice script as a page': 'export game.json -f voice -o voice.html',
  'Import JSON': 'import lines.json -o out.json',
  'Import GDScript': 'import lines.gd -o out.json',
  'Import plain text': 'import lines.txt -o out.json',
  'Import CSV': 'import lines.csv -o out.json',
  'Import XLSX': 'import lines.xlsx -o out.json',
  'Merge a CSV into its project': 'import lines.csv --into game.json -o out.json',
  'Merge a translation from PO': 'import fr.po --into game.json -o out.json',
  'Merge a translation from CSV': 'import fr.csv --into game.json -o out.json',
  'Merge a translation from XLSX': 'import fr.xlsx --into game.json -o out.json',
};

const pathOf = (name: string, size: number): string =>
  name === 'game.json' ? projectFile(size) : scratchPath(`${size}-${name}`);

function inFrench(project: Project): Project {
  const translated = (line: Line): Line => {
    const source = wordingOf(line.text);
    return { ...line, translations: [{ locale: 'fr', text: `${source} Voilà.`, source }] };
  };
  const pools = [...project.pools].map(
    ([address, pool]) => [address, { ...pool, lines: pool.lines.map(translated) }] as const,
  );
  return { ...project, locales: ['fr'], pools: Table.of(pools) };
}

function writeInputs(size: number): void {
  const project = generateProject(size);
  const texts = project.pools.values().flatMap(({ lines }) => lines.map(({ text }) => text));
  writeFileSync(pathOf('french.json', size), writeProjectFile(inFrench(project)));
  writeFileSync(pathOf('lines.txt', size), texts.join('\n'));
}

/** Each import and export as a whole process: the median time, and the most memory held. */
export async function benchFormats(): Promise<Row[]> {
  SIZES.forEach(writeInputs);
  return Object.entries(COMMANDS).flatMap(([work, typed]) => {
    const { times, peaks } = repeatAtSizes(RUNS, (size) => {
      const args = typed.split(' ').map((word) => (word.includes('.') ? pathOf(word, size) : word));
      rmSync(pathOf('out.json', size), { force: true });
      return runProcess([CLI, ...args]);
    });
    const memory = work.startsWith('Merge a translation')
      ? rowOf(`${work}: peak memory`, peaks, 'MB', { most: 300 })
      : linearRow(`${work}: peak memory`, peaks, 'MB');
    return [linearRow(work, times, 'ms'), memory];
  });
}
