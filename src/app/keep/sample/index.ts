import { completeProject } from '../../../project/complete';
import { linesWithDerivedIds } from '../../../project/lines/lineIds';
import { emptyProject, type Pool, type Project, type Value } from '../../../project/project';
import { Table } from '../../../project/table';
import { VERB_SETS, verbOf } from '../../../project/verbs/verbs';
import { FERRY_POOLS, FERRY_SCRIPTS } from './ferry';
import { SAMPLE_POOLS, type SamplePool } from './lines';
import { SAMPLE_OBJECTS } from './objects';

const ART = import.meta.glob<string>('./art/*.svg', { eager: true, query: '?raw', import: 'default' });

function poolOf(address: string, { lines: written, ...options }: SamplePool): Pool {
  const sources = written.map((line) => (typeof line === 'string' ? line : line[0]));
  const lines = linesWithDerivedIds(address, sources).map((line, index) => {
    const pair = written[index];
    return typeof pair === 'object'
      ? { ...line, translations: [{ locale: 'fr', text: pair[1], source: line.text }] }
      : line;
  });
  return { ...options, lines };
}

/** The game that a first visit opens. It shows each feature in use. */
export function sampleProject(): Project {
  return completeProject({
    ...emptyProject('Low Tide'),
    player: 'Mara',
    verbs: [...VERB_SETS.simple.verbs, verbOf('sniff')],
    variables: Table.of<Value>(Object.entries({ gull_fed: false, lamp_lit: false, rings: 0 })),
    objects: Table.of(Object.entries(SAMPLE_OBJECTS)),
    pools: Table.of([
      ...Object.entries(SAMPLE_POOLS).map(([address, pool]) => [address, poolOf(address, pool)] as const),
      ...Object.entries(FERRY_POOLS),
    ]),
    scripts: Table.of(Object.entries(FERRY_SCRIPTS)),
    pictures: Table.of(
      Object.entries(ART).map(([file, svg]) => [
        file.slice('./art/'.length, -'.svg'.length),
        `data:image/svg+xml;base64,${btoa(svg)}`,
      ]),
    ),
  });
}
