import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkProject } from '../../src/project/check';
import { Checker } from '../../src/project/check/checker';
import { applyFix } from '../../src/project/edits/applyFix';
import { changePool, deletePool } from '../../src/project/edits/pools';
import { linesWithDerivedIds } from '../../src/project/lines/lineIds';
import { awkwardText } from '../support/awkwardText';
import { CRATE, hear, projectOf, sessionOf, textsOf } from '../support/projects';

const gameWith = (lines, pools = {}, mode = 'random') => ({
  ...projectOf(
    { [CRATE]: { mode, lines }, 'phrases/greeting': { lines: ['Ahoy'] }, ...pools },
    { variables: { door_open: false, coins: 0 }, items: ['Key', 'Old rope'] },
  ),
  emotions: ['angry', 'sad'],
});
const codesOf = (project) => checkProject(project).map(({ code }) => code);
const nested = (levels) => `${'{cap: '.repeat(levels)}x${'}'.repeat(levels)}`;

describe('a mistake is named, and its first fix mends it', () => {
  it.each([
    ['Marra(sad): Hello.', 'unknown-speaker', 'Mara(sad): Hello.'],
    ['Gul: Hello.', 'maybe-speaker', 'Gull: Hello.'],
    ['Olga: Hello.', 'maybe-speaker', 'Olga: Hello.'],
    ['Olga[2]: Hello.', 'unknown-speaker', 'Olga[2]: Hello.'],
    ['(angyr): No.', 'unknown-emotion', '(angry): No.'],
    ['(wistful): No.', 'unknown-emotion', '(wistful): No.'],
    ['In. #if $dor_open', 'unknown-variable', 'In. #if $door_open'],
    ['In. #if has Kye', 'unknown-item', 'In. #if has Key'],
    ['In. #if has Old_rope', 'unknown-item', 'In. #if has "Old rope"'],
    ['{@greting}!', 'unknown-phrase', '{@greeting}!'],
    ['(sad) Oh.', 'not-a-cue', '(sad): Oh.'],
    ['[3] Oh.', 'not-a-cue', '[3]: Oh.'],
    ['[1,5]: Oh.', 'not-a-cue', '[1.5]: Oh.'],
    ['Mara[3s]: Oh.', 'not-a-cue', 'Mara[3]: Oh.'],
    ['（sad）：ああ。', 'not-a-cue', '(sad):ああ。'],
    ['Mara：ああ。', 'not-a-cue', 'Mara:ああ。'],
    ['ああ。（sad）［２］：いや。', 'not-a-cue', 'ああ。(sad)[2]:いや。'],
    ['(sad)(angry): Oh.', 'not-a-cue', '(sad)(angry)\\: Oh.'],
    ['Hello. Gull: Go away.', 'not-a-cue', 'Hello.\nGull: Go away.'],
    ['I think so (sad): no', 'not-a-cue', 'I think so (sad)\\: no'],
    ['{(sad): oh|ah}', 'not-a-cue', '{(sad)\\: oh|ah}'],
    ['angry|Get out!', 'old-pipe-form', '(angry): Get out!'],
    ['|Get out!', 'old-pipe-form', 'Get out!'],
    ['A {red|blue cup.', 'unbalanced-brace', 'A \\{red|blue cup.'],
    ['A cup}.', 'unbalanced-brace', 'A cup.'],
    ['That is [i]not cheese. #once', 'unbalanced-bbcode', 'That is [i]not cheese.[/i] #once'],
    ['Cheese[/b].', 'unbalanced-bbcode', 'Cheese.'],
    ['In. #if $coins = 2', 'bad-condition', 'In. #if $coins == 2'],
    ['In. #if door_open && !$coins', 'bad-condition', 'In. #if $door_open and not $coins'],
    ['{if $coins = 2: two}', 'bad-condition', '{if $coins == 2: two}'],
    ['Hello. #frist', 'not-a-tag', 'Hello. #first'],
    ['Hello.#once', 'not-a-tag', 'Hello. #once'],
    ['{shufle: a|b}', 'not-a-form', '{shuffle: a|b}'],
    ['I have {coins}.', 'not-a-form', 'I have {$coins}.'],
    [`[1]: ${'word '.repeat(19)}end`, 'too-few-seconds', `[4]: ${'word '.repeat(19)}end`],
  ])('%s', (text, code, mended) => {
    const project = gameWith([text]);
    const problems = checkProject(project);
    expect(problems.map((problem) => problem.code)).toEqual([code]);
    const fixed = applyFix(problems[0], problems[0].fixes[0])(project);
    expect(textsOf(fixed, CRATE)).toEqual([mended]);
    expect(checkProject(fixed)).toEqual([]);
  });
});

describe('a mistake with no obvious fix is named', () => {
  it.each([
    ['Never. #x0', 'never-picked'],
    ['Never. #if false', 'never-picked'],
    ['Never. #if $door_open and not $door_open', 'never-picked'],
    ['Never. #if $coins > 3 #if $coins < 2', 'never-picked'],
    ['In. #if', 'bad-condition'],
    ['In. #set coins', 'bad-tag'],
    ['In. #once and for all', 'bad-tag'],
    ['One.\nTwo. #once', 'not-a-tag'],
    ['(sad):', 'says-nothing'],
    ['word '.repeat(41), 'long-bubble'],
    ['x'.repeat(10_001), 'too-long'],
    [nested(33), 'too-deep'],
  ])('case %#', (text, code) => expect(codesOf(gameWith([text]))).toEqual([code]));
});

describe('what is meant as text is left alone', () => {
  it.each([
    'Warning: wet floor',
    'Two options (maybe): run or hide',
    'It reads "C:\\new\\tmp" >_< 100% #1',
    'It is 10:30.',
    '[sighs] Fine.',
    '(sighs) Fine.',
    '{sigh}',
    'That is [i]not[/i] cheese.',
    '[b]{one[/b]|two[/b]}',
    '[2]:',
    'Mara(sad)[5]: Oh. (angry): No!\nGull: Yes.',
    'Rich. #if 2 < $coins < 3 and has Key #set $rich',
    'The {$object} and the {$item}.',
    'Mara\\: a biography',
    nested(32),
  ])('%s', (text) => expect(checkProject(gameWith([text]))).toEqual([]));
});

describe('across lines and pools', () => {
  it('a duplicate is pointed out, unless it is said at another time', () => {
    const project = gameWith(['Hm.', 'Hm. #x2', 'Hm. #if $door_open']);
    const [problem, ...others] = checkProject(project);
    expect([problem.code, problem.lineIndex, others]).toEqual(['duplicate-line', 1, []]);
    expect(textsOf(applyFix(problem, problem.fixes[0])(project), CRATE)).toEqual([
      'Hm.',
      'Hm. #if $door_open',
    ]);
  });

  it('an #else under an #if that always holds is never picked', () => {
    expect(codesOf(gameWith(['A. #if $coins or not $coins', 'B. #else']))).toEqual(['never-picked']);
  });

  it('a variable that any line sets is known', () => {
    expect(codesOf(gameWith(['A. #if $met'], { 'game:click': { lines: ['Hi. #set $met'] } }))).toEqual([]);
  });

  it('every phrase of a circle is blamed, and those that only use it are not', () => {
    const phrases = {
      'phrases/a': { lines: ['{@b}'] },
      'phrases/b': { lines: ['{@a}'] },
      'phrases/c': { lines: ['{@a}'] },
    };
    expect(
      checkProject(gameWith(['{@c}'], phrases)).map(({ code, address }) => `${address} ${code}`),
    ).toEqual(['phrases/a phrase-includes-itself', 'phrases/b phrase-includes-itself']);
  });

  const chain = (length, line) =>
    Object.fromEntries(
      Array.from({ length }, (_, n) => [
        `phrases/p${n}`,
        { lines: [n === length - 1 ? 'end' : line(`{@p${n + 1}}`)] },
      ]),
    );
  const codesAtCrate = (project) =>
    checkProject(project)
      .filter(({ address }) => address === CRATE)
      .map(({ code }) => code);

  it('the limit on levels is the one that playback has', () => {
    const [within, past] = [32, 33].map((length) =>
      gameWith(
        ['Say {@p0}'],
        chain(length, (use) => use),
      ),
    );
    expect([codesOf(within), hear(sessionOf(within), CRATE, 1)]).toEqual([[], ['Say end']]);
    expect([codesAtCrate(past), hear(sessionOf(past), CRATE, 1)]).toEqual([['too-deep'], ['Say']]);
  });

  it('phrases that multiply, or run on for thousands, are errors', () => {
    expect(
      codesAtCrate(
        gameWith(
          ['{@p0}'],
          chain(25, (use) => use + use),
        ),
      ),
    ).toEqual(['too-long']);
    expect(
      codesAtCrate(
        gameWith(
          ['{@p0}'],
          chain(5000, (use) => use),
        ),
      ),
    ).toEqual(['too-deep']);
  });

  it('a translation is checked, and mended, as markup', () => {
    const lines = [
      { id: 'a', text: 'No.', translations: [{ locale: 'fr', text: '(angyr): Non.', source: 'No.' }] },
    ];
    const project = changePool(CRATE, { lines })(gameWith([]));
    const [problem] = checkProject(project);
    expect([problem.code, problem.locale]).toEqual(['unknown-emotion', 'fr']);
    expect(applyFix(problem, problem.fixes[0])(project).pools.get(CRATE).lines[0].translations[0].text).toBe(
      '(angry): Non.',
    );
  });

  it('a pool with a mistake still plays its other lines', () => {
    expect(hear(sessionOf(gameWith(['A. #if (', 'B.'])), CRATE, 3)).toEqual(['B.', 'B.', 'B.']);
  });
});

describe('for any text', () => {
  it('problems and fixes lie inside the line', () => {
    fc.assert(
      fc.property(awkwardText, (text) => {
        for (const { span, fixes } of checkProject(gameWith([text]))) {
          for (const { start, end } of [span, ...fixes.flatMap((fix) => fix.replace ?? [])]) {
            expect(0 <= start && start <= end && end <= text.length).toBe(true);
          }
        }
      }),
      { numRuns: 1500 },
    );
  });

  it('checking after each edit finds what checking afresh finds', () => {
    const address = fc.constantFrom(CRATE, 'game:click', 'phrases/p', 'phrases/q', 'phrases/r');
    const text = fc.constantFrom(
      '{@p}',
      '{@q}',
      '{@r}',
      'A. #set $met',
      'B. #if $met',
      'x'.repeat(150),
      '{@p}{@q}',
    );
    const summary = (problems) => problems.map(({ address, code, lineIndex }) => [address, code, lineIndex]);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(address, fc.option(fc.array(text, { maxLength: 3 }))), { minLength: 8 }),
        (edits) => {
          let project = gameWith([]);
          const checker = new Checker(project);
          for (const [at, texts] of edits) {
            project = (texts ? changePool(at, { lines: linesWithDerivedIds(at, texts) }) : deletePool(at))(
              project,
            );
            checker.update(project);
            checker.work(() => true);
            const found = [...checker.problems.keys()].sort().flatMap((each) => checker.problems.get(each));
            expect(summary(found)).toEqual(summary(checkProject(project)));
          }
        },
      ),
    );
  });
});
