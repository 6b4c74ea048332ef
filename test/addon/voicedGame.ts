import { unzipSync } from 'fflate';
import { addonZip } from '../../src/addon';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { takeIn } from '../../src/formats/voice/intake';
import { completeProject } from '../../src/project/complete';
import { Table } from '../../src/project/table';
import { addTakes } from '../../src/project/voice/edits';
import { projectOf } from '../support/projects';
import { rowsOf } from '../voice/support';

/** As `projectOf`, but a line may also be `{ text, fr, key, game }`. */
export function projectWith(pools, options) {
  const asLine = (line) => (typeof line === 'string' ? { text: line } : line);
  const plain = Object.entries(pools).map(([address, pool]) => [
    address,
    { ...pool, lines: pool.lines.map((line) => asLine(line).text) },
  ]);
  const project = projectOf(Object.fromEntries(plain), options);
  const whole = [...project.pools].map(([address, pool]) => {
    const lines = pool.lines.map(({ id }, index) => {
      const { fr, ...line } = asLine(pools[address].lines[index]);
      return { id, ...line, ...(fr && { translations: [{ locale: 'fr', text: fr, source: line.text }] }) };
    });
    return [address, { ...pool, lines }];
  });
  return completeProject({ ...project, pools: Table.of(whole) });
}

/** The files that a write puts into a game. Each take is `[the start of its words, its bytes, its ending]`. */
export async function voicedFiles(project, takes) {
  const clips = ['', ...project.locales].flatMap((locale) =>
    rowsOf(project, { locale }).map(({ clip }) => clip),
  );
  const files = takes.map(([words, bytes, ending = 'wav']) => {
    const at = clips.findIndex((clip) => clip.words.startsWith(words));
    if (at < 0) throw new Error(`Nobody says "${words}".`);
    return { path: `${clips.splice(at, 1)[0].name}.${ending}`, read: async () => bytes };
  });
  const store = memoryFolder('takes');
  const intake = await takeIn(project, files, { store });
  return unzipSync((await addonZip(addTakes(intake.takes)(project), store)).zip);
}
