import fc from 'fast-check';
import { MODES } from '../../src/markup/modes';
import { emptyProject, type Project } from '../../src/project/project';
import { Table } from '../../src/project/table';

export const CRATE = 'rooms/Pier/props/Crate:click';
export const GULL = 'characters/Gull:talk_to';

/** `pool('a1 Hello.')` has one line, with the id `a1`. */
export const pool = (...lines: string[]) => ({
  mode: 'next' as const,
  lines: lines.map((line) => ({ id: line.split(' ')[0], text: line.slice(line.indexOf(' ') + 1) })),
});

/** Sets pools, adding whatever they belong to. */
export function withPools(project: Project, pools: Record<string, ReturnType<typeof pool>>): Project {
  const owners = Object.keys(pools)
    .map((address) => address.split(':')[0])
    .filter((path) => path !== 'game' && !path.startsWith('phrases/'))
    .flatMap((path) => [path, path.split('/').slice(0, 2).join('/')]);
  return {
    ...project,
    objects: project.objects.withAll(owners.map((path) => [path, project.objects.get(path) ?? {}])),
    pools: project.pools.withAll(Object.entries(pools)),
  };
}

export const [A1, A2, A3] = ['a1 A crate.', 'a2 Still a crate.', 'a3 It has not changed.'];

export const harbour = () =>
  withPools(emptyProject('Harbour'), {
    [CRATE]: pool(A1, A2, A3),
    [GULL]: pool('b1 Mine.', 'b2 Also mine.'),
  });

/** The harbour with other lines for its crate. */
export const crate = (...lines: string[]) => withPools(harbour(), { [CRATE]: pool(...lines) });

/** With its tables spelt out, so that `toEqual` compares their contents. */
export const plain = (project: Project) =>
  Object.fromEntries(
    Object.entries(project).map(([key, value]) => [key, value instanceof Table ? [...value] : value]),
  );

export const textsOf = (project: Project, address: string) =>
  project.pools.get(address)?.lines.map((line) => line.text);

export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 12 }),
  fc.constantFrom(
    'It reads "C:\\new\\tmp" >_< 100% #1',
    '𠮷田の鍵 🦀',
    'a\nb',
    '<<<<<<< HEAD',
    '\\',
    '\ud800',
    '"]},',
  ),
);
const anyName = fc.constantFrom(
  'Pier',
  'Crate',
  '__proto__',
  'constructor',
  '12',
  'Dr. Vane ($&)',
  '鍵',
  'a"b',
  'game',
);
export const anyAddress = fc
  .tuple(anyName, anyName, fc.constantFrom('click', 'look_at', 'item', 'item/Key', '__proto__'), fc.nat(6))
  .map(([a, b, verb, kind]) => {
    const owners = [
      'game',
      `rooms/${a}`,
      `rooms/${a}/props/${b}`,
      `rooms/${a}/hotspots/${b}`,
      `items/${a}`,
      `characters/${a}`,
    ];
    return kind === 6 ? `phrases/${a}` : `${owners[kind]}:${verb}`;
  });
const anyTranslations = fc
  .tuple(fc.subarray(['de', 'fr'], { minLength: 1 }), anyText, anyText)
  .map(([locales, text, source]) => locales.map((locale) => ({ locale, text, source })));
const anyPool = fc.record(
  {
    mode: fc.constantFrom(...MODES),
    speaker: anyName,
    walk: fc.boolean(),
    lines: fc.array(fc.record({ text: anyText, translations: anyTranslations }, { requiredKeys: ['text'] }), {
      maxLength: 4,
    }),
  },
  { requiredKeys: ['mode', 'lines'] },
);

export const anyProject: fc.Arbitrary<Project> = fc
  .record({
    name: anyText,
    title: anyText,
    pools: fc.array(fc.tuple(anyAddress, anyPool), { maxLength: 8 }),
    variables: fc.array(fc.tuple(anyName, fc.oneof(anyText, fc.boolean(), fc.integer())), { maxLength: 3 }),
    words: fc.uniqueArray(anyText, { maxLength: 3 }),
  })
  .map(({ name, title, pools, variables, words }) => {
    let count = 0;
    const numbered = pools.map(([address, each]) => [
      address,
      { ...each, lines: each.lines.map((line) => ({ ...line, id: `${count++}` })) },
    ]);
    const project = withPools(emptyProject(name), Object.fromEntries(numbered));
    return {
      ...project,
      words: words.toSorted(),
      variables: Table.of(variables),
      objects: project.objects.with('items/Titled', { title }),
    };
  });

export const linesOf = (project: Project) => project.pools.values().flatMap((each) => each.lines);

const EDIT_KINDS = [
  'add',
  'add',
  'reword',
  'reword',
  'delete',
  'move',
  'drop pool',
  'mode',
  'rename',
] as const;
const PLACES = [CRATE, GULL, 'rooms/Pier/props/Crate:look_at', 'items/__proto__:click', 'game:click'];

export const anyEdit = fc.record({ kind: fc.constantFrom(...EDIT_KINDS), pool: fc.nat(9), line: fc.nat(9) });
export const anyEdits = fc.array(anyEdit, { maxLength: 6 });

/** Does what a writer might. `mark` goes into every new id, name and text, which makes them unique. */
export function applyEdit(project: Project, edit, mark: string): Project {
  const addresses = [...new Set([...project.pools.keys(), ...PLACES])];
  const address = addresses[edit.pool % addresses.length];
  const old = project.pools.get(address) ?? pool();
  const at = edit.line % (old.lines.length || 1);
  const line = old.lines[at];
  const withLines = (lines) => withPools(project, { [address]: { ...old, lines } });
  if (edit.kind === 'drop pool') return { ...project, pools: project.pools.without(address) };
  if (edit.kind === 'mode') return withPools(project, { [address]: { ...old, mode: MODES[edit.line % 5] } });
  if (edit.kind === 'add' || !line) return withLines(old.lines.toSpliced(at, 0, { id: mark, text: mark }));
  if (edit.kind === 'reword') return withLines(old.lines.with(at, { ...line, text: mark }));
  if (edit.kind === 'rename') {
    const owner = address.split(':')[0];
    if (owner === 'game') return project;
    const rename = (key: string) => (key.split(':')[0] === owner ? key.replace(owner, owner + mark) : key);
    const move = (table) => Table.of([...table].map(([key, value]) => [rename(key), value]));
    return { ...project, objects: move(project.objects), pools: move(project.pools) };
  }
  const without = withLines(old.lines.toSpliced(at, 1));
  if (edit.kind === 'delete') return without;
  const target = addresses[edit.line % addresses.length];
  const home = without.pools.get(target) ?? pool();
  return withPools(without, { [target]: { ...home, lines: [...home.lines, line] } });
}

export const applyEdits = (project: Project, edits, mark: string): Project =>
  edits.reduce((each, edit, index) => applyEdit(each, edit, `${mark}${index}`), project);
