import {
  type GameSetup,
  OPERATORS,
  type ScriptTree,
  type Setup,
  type Statement,
  type Term,
} from '../../playback/script/tree';
import * as z from '../zod';

const text = z.string();
const flag = z.boolean().optional();
const sign = z.enum(OPERATORS);
const kind = <Kind extends string, Fields extends z.ZodRawShape>(name: Kind, fields: Fields) =>
  z.strictObject({ kind: z.literal(name), ...fields });

const term: z.ZodType<Term> = z
  .lazy(() => z.union([compound, text, z.number(), z.boolean(), z.null()]))
  .meta({ id: 'term' });
const body: z.ZodType<readonly Statement[]> = z.lazy(() => z.array(statement)).meta({ id: 'statements' });

const terms = z.array(term);
const named = { name: text, value: term.optional() };
const namedList = z.array(z.strictObject(named)).optional();
const gaps = z.array(z.strictObject({ line: text, name: text, value: term })).optional();
const unknown = kind('unknown', { source: text });

const compound = z.discriminatedUnion('kind', [
  kind('float', { value: z.number() }),
  kind('name', { name: text, of: term.optional() }),
  kind('call', { name: text, of: term.optional(), with: terms.optional() }),
  kind('index', { of: term, at: term }),
  kind('operation', { sign, left: term, right: term }),
  kind('not', { of: term }),
  kind('either', { when: term, yes: term, no: term }),
  kind('is', { of: term, type: text }),
  kind('list', { items: terms }),
  kind('dictionary', { entries: z.array(z.tuple([term, term])) }),
  kind('line', { id: text, gaps, cued: flag }),
  kind('script', { script: text }),
  kind('function', { parameters: namedList, body }),
  unknown,
]);

const statement = z.discriminatedUnion('kind', [
  kind('say', { lines: z.array(text), gaps, speaker: term.optional() }),
  kind('branch', {
    subject: term.optional(),
    arms: z.array(z.strictObject({ when: term.optional(), is: terms.optional(), body })),
  }),
  kind('play', { pool: text, own: flag }),
  kind('set', { target: term, sign: sign.optional(), value: term }),
  kind('local', named),
  kind('do', { call: term, unawaited: flag, queued: flag }),
  kind('for', { name: text, over: term, body }),
  kind('while', { when: term, body }),
  kind('return', { value: term.optional() }),
  kind('break', {}),
  kind('continue', {}),
  unknown,
]);

export const scriptRow = z.strictObject({
  script: text,
  ...({
    base: text.optional(),
    members: namedList,
    templates: z.array(text).optional(),
    lacks: z.array(text).optional(),
    functions: z.array(z.strictObject({ name: text, parameters: namedList, body })).optional(),
  } satisfies Record<keyof ScriptTree, z.ZodType>),
});

export const setupSchema = z.strictObject({
  script: text.optional(),
  values: namedList,
  groups: z.array(text).optional(),
  state: text.optional(),
  stateValues: namedList,
  options: z
    .array(z.strictObject({ id: text, line: text.optional(), hidden: flag, disabled: flag, alwaysOn: flag }))
    .optional(),
} satisfies Record<keyof Setup, z.ZodType>);

const namedScripts = z.array(z.strictObject({ name: text, script: text })).optional();

export const gameSetupSchema = z.strictObject({
  room: text.optional(),
  items: z.array(text).optional(),
  autoloads: namedScripts,
  classes: namedScripts,
  commandScript: text.optional(),
} satisfies Record<keyof GameSetup, z.ZodType>);

export const answerRow = z.strictObject({ question: text, answer: z.boolean() });
