import { readFileSync } from 'node:fs';
import { exportProject } from '../../src/formats/exportProject';
import { importSource, openSource } from '../../src/formats/import/readSource';
import { readGdscriptArrays } from '../../src/godot/readArrays';
import { addLocale, setTranslation, wordingOf } from '../../src/project/languages/translations';

const host = { readScript: readGdscriptArrays };
const sourceOf = (name, content) => ({
  name,
  content: typeof content === 'string' && name !== '' ? Buffer.from(content) : content,
});

export const SAMPLE_CSV = readFileSync('test/cases/lines.csv', 'utf8');

/** Text is saved as UTF-8, unless it has no name, and so is pasted. */
export const open = (name, content, options = {}) => openSource(sourceOf(name, content), options, host);

export const merge = (project, name, content, options = {}) =>
  importSource(sourceOf(name, content), project, options, host);

export const exported = async (project, format, options = {}) =>
  (await exportProject(project, format, options)).content;

/** Each pool's mode, and then its lines. */
export const poolsIn = (project) =>
  Object.fromEntries(
    [...project.pools].map(([address, { mode, lines }]) => [
      address,
      [mode, ...lines.map(({ text }) => text)],
    ]),
  );

export const read = async (name, content, options = {}) =>
  poolsIn((await open(name, content, options)).project);

/** Translates a pool's lines from the top. */
export const translated = (project, address, texts, locale = 'fr') =>
  texts.reduce((each, text, index) => {
    const line = each.pools.get(address).lines[index];
    return setTranslation(address, line.id, { locale, text, source: wordingOf(line.text) })(each);
  }, addLocale(locale)(project));

export function withLines(project, address, change) {
  const pool = project.pools.get(address);
  return { ...project, pools: project.pools.with(address, { ...pool, lines: change(pool.lines) }) };
}

export const reworded = (project, address, index, text) =>
  withLines(project, address, (lines) => lines.with(index, { ...lines[index], text }));

export const caseFile = (name) => readFileSync(`test/cases/files/${name}`);

export const openCase = (name, options = {}) => open(name, caseFile(name), options);
