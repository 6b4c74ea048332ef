import { MODES } from '../../markup/modes';
import type { Look, Sprite, Visitor } from '../../project/art/look';
import type { Comment } from '../../project/comments/comment';
import type { GameObject, GameString, Line, Playtest, Pool, Project } from '../../project/project';
import * as z from '../zod';
import { PROJECT_FORMAT, PROJECT_VERSION } from './format';
import { gameLinkSchema, origin1Schema, originSchema } from './gameSchema';
import { recordingRow } from './recordingSchema';
import { answerRow, scriptRow } from './scriptSchema';
import { seenRow } from './seenRows';

/** A field added to the model fails the type check until the file can hold it. */
type Shape<Model> = Record<keyof Model, z.ZodType>;

const text = z.string();
const number = z.number();
const flag = z.boolean().optional();
const value = z.union([text, number, z.boolean()]);
const point = z.tuple([number, number]);
const rectangle = z.tuple([number, number, number, number]);
const divider = z
  .number()
  .describe('Means nothing. It keeps apart what two writers add, so that git merges it.');

export const OBJECT_PATH =
  /^(rooms\/[^/:]+(\/(props|hotspots)\/[^/:]+)?|(characters|items|dialogs|scripts)\/[^/:]+)$/;
export const POOL_ADDRESS =
  /^(phrases\/[^/:]+|(game|rooms\/[^/:]+(\/(props|hotspots)\/[^/:]+)?|(characters|items|dialogs|scripts)\/[^/:]+):(item\/|script\/)?[^/:]+)$/;

const sprite = z.strictObject({
  picture: text,
  size: point,
  region: rectangle.optional(),
  transform: z.tuple([number, number, number, number, number, number]),
  order: number.optional(),
  opacity: number.optional(),
  repeats: z.array(point).optional(),
} satisfies Shape<Sprite>);

const look = z.strictObject({
  position: point,
  order: number,
  sprites: z.array(sprite),
  areas: z.array(z.array(point)),
  hidden: flag,
} satisfies Shape<Look>);

const visitor = z.strictObject({
  character: text,
  position: point,
  order: number,
  scale: point.optional(),
} satisfies Shape<Visitor>);

const translation = { locale: text, text, source: text };

export const objectRow = z.strictObject({
  object: text.regex(OBJECT_PATH, 'expected a path such as rooms/Pier/props/Crate'),
  ...({
    title: text.optional(),
    translations: z.array(z.strictObject(translation)).optional(),
    unclickable: flag,
    needsNothing: z.array(text).optional(),
    look: look.optional(),
    bounds: rectangle.optional(),
    visitors: z.array(visitor).optional(),
    color: text.regex(/^#[0-9a-fA-F]{3,8}$/, 'expected a colour such as #ffcc00').optional(),
    portraits: z.array(z.strictObject({ emotion: text, picture: text })).optional(),
    origin: originSchema.optional(),
  } satisfies Shape<GameObject>),
});

export const objectRow1 = objectRow.extend({ origin: origin1Schema.optional() });

const gameString = z.strictObject({
  role: z.enum(['words', 'option', 'description', 'label']).optional(),
  gaps: z.array(text).optional(),
  fixedCue: flag,
  fixedWords: flag,
  voice: z.string().optional(),
  readOnly: flag,
  beside: text.optional(),
} satisfies Shape<GameString>);

export const lineRow = z.strictObject({
  id: text.optional(),
  text,
  key: text.optional(),
  game: gameString.optional(),
  rival: text.optional(),
} satisfies Shape<Omit<Line, 'translations'>>);
export const translationRow = z.strictObject({ of: text.describe('The id of the line.'), ...translation });
export const endRow = z.strictObject({ end: text }).describe('Means nothing. It closes the pool for git.');

const poolHead = {
  pool: text.regex(POOL_ADDRESS, 'expected an address such as rooms/Pier/props/Crate:click'),
  ...({
    mode: z.enum(MODES),
    speaker: text.optional(),
    walk: flag,
    face: flag,
    replaces: z.array(text).optional(),
    lines: z.array(z.unknown()),
  } satisfies Shape<Pool>),
};

/** Its lines are left unchecked: the reader goes through them faster by hand. */
export const poolRow = z.strictObject(poolHead);

const action = { locale: text.optional(), heard: z.array(text) };
const step = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('set'), variable: text, value }),
  z.strictObject({ kind: z.literal('hold'), item: text, held: z.boolean() }),
  z.strictObject({ kind: z.literal('click'), address: text, room: text.optional(), ...action }),
  z.strictObject({ kind: z.literal('start'), ...action }),
  z.strictObject({ kind: z.literal('enter'), room: text, ...action }),
  z.strictObject({ kind: z.literal('talk'), dialog: text, ...action }),
  z.strictObject({ kind: z.literal('from'), line: text, ...action }),
  z.strictObject({ kind: z.literal('choose'), option: text, ...action }),
  z.strictObject({ kind: z.literal('answer'), yes: z.boolean(), ...action }),
]);

export const verbRow = z.strictObject({ id: text, label: text });
export const variableRow = z.strictObject({ variable: text, value });
export const playtestRow = z.strictObject({
  playtest: text,
  ...({ seed: number, scripts: flag, steps: z.array(step) } satisfies Shape<Playtest>),
});
export const commentRow = z.strictObject({
  comment: text,
  ...({
    line: text.optional(),
    place: text,
    heard: text,
    text,
    suggestion: text.optional(),
    locale: text.optional(),
    author: text.optional(),
    written: text,
    resolved: flag,
    run: z.strictObject({ playtest: text, steps: number }).optional(),
  } satisfies Shape<Comment>),
});
export const pictureRow = z.strictObject({
  picture: text,
  data: text.regex(/^data:image\//, 'expected a picture held in the file, as data:image/...'),
});

export const OUTLINE_SECTIONS = [
  'fallbacks',
  'rooms',
  'characters',
  'items',
  'dialogs',
  'scripts',
  'phrases',
] as const;

function fileOf<List extends z.ZodType>(listOf: (row: z.ZodType) => List) {
  const lines = z.array(z.union([lineRow, translationRow, endRow, text]));
  const outline = listOf(z.union([objectRow, z.strictObject({ ...poolHead, lines })]).meta({ id: 'entry' }));
  return z.strictObject({
    $schema: text.optional(),
    format: z.literal(PROJECT_FORMAT),
    version: z.literal([1, PROJECT_VERSION]),
    ...({
      name: text,
      player: text.optional(),
      language: text.optional(),
      pixelArt: flag,
      game: gameLinkSchema.optional(),
      verbs: listOf(verbRow),
      locales: listOf(text),
      emotions: listOf(text),
      words: listOf(text),
      variables: listOf(variableRow),
      answers: listOf(answerRow),
      playtests: listOf(playtestRow),
      comments: listOf(commentRow),
      recordings: listOf(recordingRow),
      seen: listOf(seenRow),
      pictures: listOf(pictureRow),
    } satisfies Shape<Omit<Project, 'objects' | 'pools' | 'scripts'>>),
    logic: listOf(scriptRow),
    fallbacks: outline,
    rooms: outline,
    characters: outline,
    items: outline,
    dialogs: outline,
    scripts: outline,
    phrases: outline,
  });
}

/** The top of the file. The reader checks each list's rows as it reaches them. */
export const fileHead = fileOf(() => z.custom<unknown[]>(Array.isArray, 'expected a list').optional());

/** The whole file, from which the published JSON Schema is made. */
export function wholeFileSchema(): z.ZodType {
  return fileOf((row) => z.array(z.union([row, divider])).optional());
}
