import { expect, test } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile';
import { isConflicted, readConflictedFile } from '../../src/formats/projectFile/conflicted';
import { isScriptAddress } from '../../src/playback/address';
import { mix } from '../../src/playback/hash';
import { chooseWording } from '../../src/project/game/rivals';
import { mergeOrder } from '../../src/project/merge/mergeLists';
import { add, remove, reword } from '../godot/editing';
import { CRATE_SCRIPT, func, prop, say, smallGame } from '../support/smallGame';
import { newPool, office, SEA, translate } from './team';

const SEED = Number(process.env.LINEPOOL_SEED ?? 20);
const STEPS = 70;
const LINES = 'linepool/lines.json';
const WORDING = /Words\d+/g;

/** A script as a careful programmer merges it: between two rows of logic, whatever neither side took out. */
function resolved(versions) {
  const [base, ours, theirs] = versions.map((text) => {
    const blocks = [[]];
    for (const row of text.split('\n')) {
      if (/\.say\(|Lines\./.test(row)) blocks.at(-1).push(row);
      else blocks.push([row]);
    }
    return blocks;
  });
  const merged = base.flatMap((rows, at) =>
    mergeOrder({ base: rows, ours: ours[at], theirs: theirs[at] }).filter(
      (row) => !rows.includes(row) || (ours[at].includes(row) && theirs[at].includes(row)),
    ),
  );
  return merged.join('\n');
}

/**
 * Two writers and a programmer, each with a clone. Every wording is a word of its own, so it can be
 * followed. It is owed to the end unless someone who had it before them reworded or deleted it.
 */
async function work(seed, { sharesProject, asksGit }) {
  let [draws, made] = [0, 0];
  const below = (count) => mix(mix(seed) + ++draws) % count;
  const oneOf = (list) => list[below(list.length)];
  const owed = new Set();
  const fresh = () => {
    owed.add(`Words${++made}`);
    return `Words${made}`;
  };
  const retire = (text) => {
    for (const word of text.match(WORDING) ?? []) owed.delete(word);
  };
  // A translation goes with its line, whoever deletes that.
  const [lineOfTranslation, deleted] = [new Map(), new Set()];
  const says = (count) => Array.from({ length: count }, () => `\t${say(fresh())}`);
  const crate = prop(
    func('_on_click', say(fresh())),
    func(
      '_on_right_click',
      'if Globals.lamp_lit:',
      '\tprint(1)',
      ...says(3),
      'else:',
      '\tprint(2)',
      ...says(3),
    ),
  );
  const here = office({ files: smallGame({ crate }) });
  const { git, path, text } = here;
  const projectOf = (who) => (sharesProject ? `${who}/story` : who);
  const log = [];
  const must = (done) => expect(done.code, [...log, done.stderr].join('\n')).toBe(0);
  const read = async (who) => must(await here.read(projectOf(who), who));
  const exporting = (who) => here.run('export', here.file(projectOf(who)), '-f', 'godot', '-o', path(who));

  async function write(who, readings = 2) {
    const done = await exporting(who);
    if (done.code === 0 || readings === 0) return must(done);
    expect(done.stderr, log.join('\n')).toContain('have both changed');
    log.push(done.stderr);
    await read(who);
    // With only git's markers to go by, a reading can show which line is which, and so a second conflict.
    await write(who, readings - 1);
  }

  function commit(who) {
    git(who, 'add', '.');
    git(who, 'commit', '-m', 'Work');
  }

  async function pull(who) {
    commit(who);
    if (git(who, 'pull', '--no-rebase', '--no-edit').status === 0) return;
    // The app merges a project file.
    const story = `${who}/story.json`;
    if (sharesProject && isConflicted(text(story))) {
      const { project, conflicts } = readConflictedFile(text(story));
      // Whoever chooses between two translations lets one go.
      for (const { subject, chosen, ours, theirs } of conflicts)
        if (subject.endsWith('translation')) retire((chosen === 'ours' ? theirs : ours) ?? '');
      here.put(story, writeProjectFile(project));
    }
    if (isConflicted(text(`${who}/${CRATE_SCRIPT}`))) {
      // A writer may well go on before anyone has seen to the script.
      const doing = who === 'pat' ? undefined : oneOf([read, write, undefined]);
      log.push(`${who} has markers in the script, and does ${doing?.name}`);
      await doing?.(who);
      here.put(
        `${who}/${CRATE_SCRIPT}`,
        resolved([1, 2, 3].map((stage) => git(who, 'show', `:${stage}:${CRATE_SCRIPT}`).stdout)),
      );
    }
    if (isConflicted(text(`${who}/${LINES}`))) {
      // The app cannot ask git for the branches, and has only the markers to go by.
      if (!asksGit) git(who, 'add', LINES);
      log.push(`${who} meets markers`);
      if (who === 'pat') must(await here.run('export', path(who), '-f', 'godot'));
      else await write(who);
    }
    commit(who);
  }

  async function push(who) {
    await pull(who);
    expect(git(who, 'push').status).toBe(0);
  }

  function edit(who) {
    const lines = [...here.project(projectOf(who)).pools].flatMap(([address, pool]) =>
      address.endsWith('description')
        ? []
        : pool.lines.map((line) => ({ ...line, address, isLast: pool.lines.length < 3 })),
    );
    const line = oneOf(lines);
    const [kind] =
      lines.filter((each) => each.text === line.text).length > 1
        ? []
        : [oneOf(['add', 'add', 'reword', 'reword', 'remove', 'translate'])];
    const french = line.translations?.[0]?.text ?? '';
    log.push(`  ${kind} ${line.text}`);
    if (kind === 'add' && !line.rival) here.edit(projectOf(who), add(line.text, fresh(), below(2)));
    else if (kind === 'reword') {
      retire(line.text);
      here.edit(projectOf(who), reword(line.text, fresh()));
    } else if (kind === 'remove' && !line.isLast) {
      retire(line.text + french);
      deleted.add(line.id);
      here.edit(projectOf(who), remove(line.text));
    } else if (kind === 'translate' && !isScriptAddress(line.address) && !line.address.includes('Crate')) {
      retire(french);
      here.edit(projectOf(who), translate(line.text, fresh()));
      lineOfTranslation.set(`Words${made}`, line.id);
    }
  }

  function program() {
    const rows = text(`pat/${CRATE_SCRIPT}`).split('\n');
    const at = oneOf([...rows.keys()].filter((index) => rows[index].includes('.say(')));
    if (at === undefined) return;
    const kind = oneOf(['add', 'reword', ...(rows[at].startsWith('\t\t') ? ['remove'] : [])]);
    log.push(`  ${kind} ${rows[at].trim()}`);
    if (kind !== 'add') retire(rows[at]);
    const changed = kind === 'remove' ? [] : [rows[at].replace(/".*"/, `"${fresh()}"`)];
    rows.splice(at, 1, ...(kind === 'add' ? [rows[at]] : []), ...changed);
    here.put(`pat/${CRATE_SCRIPT}`, rows.join('\n'));
  }

  const first = sharesProject ? 'game/story' : 'ann';
  await here.open(first);
  here.edit(
    first,
    newPool(SEA, fresh(), fresh(), fresh(), fresh()),
    newPool('game:right_click', fresh(), fresh()),
  );
  must(await here.write(first));
  await here.read(first);
  if (!sharesProject) here.copy('ann', 'ben');
  git('game', 'init');
  commit('game');
  git('', 'clone', '--bare', 'game', 'origin');
  for (const who of ['ann', 'ben', 'pat']) git('', 'clone', 'origin', who);
  git('ben', 'config', 'merge.conflictStyle', 'diff3');

  const steps = { edit, read, write, pull, push, program };
  for (let step = 0; step < STEPS; step++) {
    const who = oneOf(['ann', 'ann', 'ben', 'ben', 'pat']);
    const doing = oneOf(
      who === 'pat'
        ? ['program', 'program', 'push']
        : ['edit', 'edit', 'edit', 'edit', 'write', 'write', 'read', 'pull', 'push'],
    );
    log.push(`${who} ${doing} (next is Words${made + 1})`);
    await steps[doing](who);
  }

  await push('pat');
  const waiting = [];
  for (const who of ['ann', 'ben']) {
    log.push(`${who} finishes`);
    await pull(who);
    await read(who);
    for (const [address, { lines }] of here.project(projectOf(who)).pools) {
      for (const line of lines.filter(({ rival }) => rival))
        here.edit(projectOf(who), chooseWording(address, line.id, 'both'));
    }
    const { stderr, ...done } = await exporting(who);
    must(done);
    // A line that the programmer deleted and a writer reworded has lost its place, and the write says so.
    waiting.push(...(/will not be heard.*\n(( {2}.*\n)+)/.exec(stderr)?.[1].match(WORDING) ?? []));
    await push(who);
  }
  await pull('ann');
  await read('ann');
  const wordsIn = (...names) => new Set(names.flatMap((name) => text(name).match(WORDING) ?? []));
  const [inGame, inProject] = [
    wordsIn(`ann/${CRATE_SCRIPT}`, `ann/${LINES}`),
    wordsIn(`${projectOf('ann')}.json`),
  ];
  for (const [word, id] of lineOfTranslation) if (deleted.has(id)) owed.delete(word);
  const lost = [...owed].filter(
    (word) => !(inGame.has(word) && inProject.has(word)) && !waiting.includes(word),
  );
  expect(lost, log.join('\n')).toEqual([]);
  expect(git('ann', 'ls-files', '.linepool').stdout).toBe('');
}

test.each(
  Array.from({ length: Number(process.env.LINEPOOL_RUNS ?? 2) }, (_, index) => SEED + index).flatMap(
    (seed) => [
      [seed, false],
      [seed, true],
    ],
  ),
)(
  'two writers and a programmer lose no line through git (seed %i, one project file: %s)',
  (seed, sharesProject) => work(seed, { sharesProject, asksGit: seed % 2 === 0 }),
);
