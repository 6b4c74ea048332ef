import { beforeAll, describe, expect, test } from 'vitest';
import { writeLinesJson } from '../../src/formats/linesJson';
import { findTranslation } from '../../src/playback/locale';
import { checkProject } from '../../src/project/check';
import { completeProject } from '../../src/project/complete';
import { playSessions, runInGodot } from '../support/godot';
import { CRATE, projectOf, sessionOf } from '../support/projects';
import { linesFile } from './support';
import { projectWith } from './voicedGame';

function translated(text, byLocale, more = {}) {
  const project = projectOf({}, { variables: { coins: 2 } });
  const translations = Object.entries(byLocale).map(([locale, words]) => ({
    locale,
    text: words,
    source: text,
  }));
  const pools = project.pools.with(CRATE, { mode: 'next', lines: [{ id: 'a1', text, translations }] });
  return { ...completeProject({ ...project, pools }), emotions: ['sad', 'smug'], ...more };
}

const written = (said) =>
  said
    .map(({ speaker, emotion, seconds, text }) =>
      `${speaker}${emotion && `(${emotion})`}${seconds === null ? '' : `[${seconds}]`}: ${text}`.trim(),
    )
    .join(' / ');

const onStage = (project, locale) => written(Object.assign(sessionOf(project), { locale }).click(CRATE).said);

async function inGodot(plays) {
  const results = await playSessions(
    plays.map(([project, locale]) => ({
      lines: writeLinesJson(project),
      steps: [['locale', locale], CRATE],
    })),
  );
  return results.map(([, said]) => written(said));
}

describe('a translation keeps its cues, on the stage and in Godot', () => {
  const CASES = [
    ['Gull(smug)[2]: On all sides.', 'Partout.', 'Gull(smug)[2]: Partout.'],
    ['Gull: One.\n(sad): Two.', 'Un.\nDeux.', 'Gull: Un. / Player(sad): Deux.'],
    ['Gull: One. [2]: Two.', 'Un.\n\nDeux.', 'Gull: Un. / Gull[2]: Deux.'],
    ['Gull(smug): One.', 'Mara: Un.', 'Mara: Un.'],
    ['Gull(smug)[2]: One.', '(sad): Un.', 'Gull(sad): Un.'],
    ['One.\n[1]:\nGull: Two.', 'Un.\nDeux.', 'Player: Un. / Player[1]: / Gull: Deux.'],
    ['One.\n[1]:\nGull: Two.', '[3]:\nUn.\nDeux.', 'Player[3]: / Player: Un. / Gull: Deux.'],
    ['One. Two.', 'Un.\nDeux.', 'Player: Un. / Player: Deux.'],
    ['Gull: One. Two.', 'Gull: Un.\nMara: Deux.', 'Gull: Un. / Mara: Deux.'],
    ['Gull(smug): One. Two.', 'Un.\nDeux.', 'Gull(smug): Un. / Gull(smug): Deux.', 'unpaired-bubbles'],
    ['Gull(sad): One.\nMara(sad): Two.', 'Un, deux.', 'Player(sad): Un, deux.', 'unpaired-bubbles'],
    ['I have {$coins}.', 'J’en ai.', 'Player: J’en ai.', 'missing-variable'],
    ['I have {$coins}.', '{cap: {$coins} pièces}.', 'Player: 2 pièces.'],
  ].map(([source, french, said, problem], index) => ({ source, french, said, problem, index }));
  const projectFor = ({ source, french }) => translated(source, { fr: french });
  let heard = [];
  beforeAll(async () => {
    heard = await inGodot(CASES.map((each) => [projectFor(each), 'fr']));
  });

  test.each(CASES)('$source as $french', (each) => {
    const project = projectFor(each);
    expect([onStage(project, 'fr'), heard[each.index]]).toEqual([each.said, each.said]);
    expect(checkProject(project)).toMatchObject(each.problem ? [{ code: each.problem, locale: 'fr' }] : []);
  });
});

test('every locale gets the translation that tr() chooses, on the stage and in Godot', async () => {
  const sets = [
    'zh_CN zh_TW',
    'es_419 zh_Hans zh_Hant',
    'pt_BR',
    'es es_AR pt_BR pt_PT zh',
    'fr fr_CA nb sr_Cyrl sr_Latn zh_HK zh_SG',
    'he id pa_IN uz_Arab yue_HK',
  ].map((codes) => codes.split(' '));
  const locales =
    `zh zh_CN zh_TW zh_HK zh_MO zh_SG zh_MY zh-Hans-CN zh-Hant-TW zh_Hant zh_Hans_HK es es_MX es_419
    es_AR pt pt_AO pt_BR fr_BE fr_CA de no sr sr_RS sr_ME sr_Latn_RS iw in pa pa_PK uz yue ja`.split(/\s+/);
  const files = sets.map((codes) =>
    linesFile({
      [CRATE]: {
        mode: 'next',
        lines: ['Hot.'],
        translations: Object.fromEntries(codes.map((code) => [code, [code]])),
      },
    }),
  );
  const { result } = await runInGodot(`func run() -> Variant:
	var results: Array[Array] = []
	var files: Array = ${JSON.stringify(files)}
	for codes: Array in ${JSON.stringify(sets)}:
		Lines.load_lines_text(str(files.pop_front()))
		TranslationServer.clear()
		for code: String in codes:
			var table: Translation = Translation.new()
			table.locale = code
			table.add_message("Warm.", code)
			TranslationServer.add_translation(table)
		for locale: String in ${JSON.stringify(locales)}:
			TranslationServer.set_locale(locale)
			results.append([tr("Warm.").replace("Warm.", "Hot."), Lines.text("Crate:click")])
	return results`);
  const onTheStage = sets.flatMap((codes) =>
    locales.map((locale) => {
      const translations = codes.map((code) => ({ locale: code, text: code, source: '' }));
      return `${locale}: ${findTranslation(translations, locale) ?? 'Hot.'}`;
    }),
  );
  const column = (at) => result.map((row, index) => `${locales[index % locales.length]}: ${row[at]}`);
  expect(column(0)).toEqual(
    expect.arrayContaining(['zh_HK: zh_TW', 'es_MX: es_419', 'pt: pt_BR', 'ja: Hot.']),
  );
  expect(column(1)).toEqual(column(0));
  expect(onTheStage).toEqual(column(0));
});

test('the source is said when its own language is nearer than a translation', async () => {
  const english = translated('Color.', { en_GB: 'Colour.' });
  const portuguese = translated('Comboio.', { en_GB: 'Train.', pt_BR: 'Trem.' }, { language: 'pt_PT' });
  const plays = [
    [english, 'en_US', 'Color.'],
    [english, 'en', 'Color.'],
    [english, 'en_GB', 'Colour.'],
    [portuguese, 'pt_PT', 'Comboio.'],
    [portuguese, 'pt_BR', 'Trem.'],
    [portuguese, 'en_US', 'Train.'],
  ];
  const expected = plays.map(([, , said]) => `Player: ${said}`);
  expect(plays.map(([project, locale]) => onStage(project, locale))).toEqual(expected);
  expect(await inGodot(plays)).toEqual(expected);
});

test('{$object} says the description that the game gives, in each language', async () => {
  const project = projectWith({
    [CRATE]: { lines: [{ text: 'The {$object}.', fr: 'La {$object}.' }] },
    [CRATE.replace('click', 'script/description')]: {
      lines: [{ text: 'old box', fr: 'vieille caisse', game: { role: 'description' } }],
    },
  });
  const plays = ['en', 'fr'].map((locale) => [project, locale]);
  const expected = ['Player: The old box.', 'Player: La vieille caisse.'];
  expect(plays.map(([, locale]) => onStage(project, locale))).toEqual(expected);
  expect(await inGodot(plays)).toEqual(expected);
});
