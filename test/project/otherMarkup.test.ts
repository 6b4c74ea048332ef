import { describe, expect, it } from 'vitest';
import { checkProject } from '../../src/project/check';
import { applyFix } from '../../src/project/edits/applyFix';
import { openCase } from '../formats/support';
import { CRATE, hear, projectOf, sessionOf, textsOf } from '../support/projects';

const variables = { fig: false, lucky: true, coins: 0 };
const projectWith = (line) => projectOf({ [CRATE]: { lines: [line] } }, { variables });
const mended = (project, problem) => applyFix(problem, problem.fixes[0])(project);

describe('another tool’s markup', () => {
  it('has a warning on each line of the sample', async () => {
    const problems = checkProject((await openCase('other-tools-markup.txt')).project);
    expect(problems.filter(({ code }) => code === 'other-markup').map(({ lineIndex }) => lineIndex)).toEqual([
      0, 1, 2, 3, 4, 5, 6,
    ]);
  });

  it.each([
    ['I eat the {plum|if $fig: fig}.', 'I eat the {if $fig: fig|plum}.'],
    ['I eat the {plum|pear|fig #if $fig}.', 'I eat the {if $fig: fig|{plum|pear}}.'],
    ['{$lucky: Heads|Tails}', '{if $lucky: Heads|Tails}'],
    ['{coins > 2 && not fig: Rich}.', '{if $coins > 2 and not $fig: Rich}.'],
    ['{~Heads|Tails}', '{shuffle: Heads|Tails}'],
    ['{&Tick|Tock}', '{loop: Tick|Tock}'],
    ['{!One|Two}', '{once: One|Two}'],
    ['{cycle: Tick|Tock}', '{loop: Tick|Tock}'],
    ['{stopping: One|Two}', '{next: One|Two}'],
    ['Off we go. -> harbour', 'Off we go.'],
    ['Hello. # speaker: Ida', 'Hello.'],
    ['* Ask about the eels', 'Ask about the eels'],
    ['Hi [[there|you]]!', 'Hi {there|you}!'],
    ['I have {{State.coins}}.', 'I have {$coins}.'],
    ['It is [if lucky]good[else]bad[/if].', 'It is {if $lucky: good|bad}.'],
    ['Well[wait=0.5] then.', 'Well then.'],
    ['%3 Often.', 'Often. #x3'],
    ['Hello. #line:0a1b2c', 'Hello.'],
    ['Rich. <<if $coins gt 2>> #once', 'Rich. #if $coins > 2 #once'],
    ['<<set $coins to 1>> Mine.', 'Mine. #set $coins = 1'],
    ['Wait. <<shake camera>>', 'Wait.'],
    ['Hot.\\nVery hot.', 'Hot.[br]Very hot.'],
  ])('%s is mended as %s', (line, ours) => {
    const project = projectWith(line);
    const problems = checkProject(project);
    expect(problems.map(({ code }) => code)).toEqual(['other-markup']);
    expect(textsOf(mended(project, problems[0]), CRATE)).toEqual([ours]);
    expect(checkProject(mended(project, problems[0]))).toEqual([]);
  });

  it.each([
    'C:\\new folder',
    '*sigh* Fine.',
    '* sigh *',
    '<<Bonjour>>, he says.',
    '{sigh}',
    '{yes|if you like: no}',
    '100% sure',
    'Fine. #note a -> b',
    '[wait for it]',
    '~Hello~',
  ])('is not seen in %s', (line) =>
    expect(checkProject(projectWith(line)).map(({ code }) => code)).not.toContain('other-markup'),
  );

  it('includes \\n in a sheet that is no string table', async () => {
    expect(checkProject((await openCase('backslash-n.csv')).project)).toMatchObject([
      { code: 'other-markup', severity: 'warning' },
    ]);
  });
});

it('an #else with no #if is pointed out, and its fix makes it come last', async () => {
  const { project } = await openCase('once-then-else.csv');
  const [problem, ...others] = checkProject(project);
  expect([problem.code, others]).toEqual(['lone-else', []]);
  const fixed = mended(project, problem);
  expect(checkProject(fixed)).toEqual([]);
  const runs = Array.from({ length: 20 }, (_, seed) =>
    hear(sessionOf(fixed, seed), problem.address, 4).join(' '),
  );
  const closing = 'I am out of jokes. I am out of jokes.';
  expect(new Set(runs)).toEqual(
    new Set([`First joke. Second joke. ${closing}`, `Second joke. First joke. ${closing}`]),
  );
});

it('a picture’s path takes no time to read', async () => {
  expect(checkProject((await openCase('img-path.csv')).project)).toEqual([]);
});
