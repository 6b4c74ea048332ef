import { RECORDING_NAME, type Recording, TAKE_FILE, type Take } from '../../project/voice/recording';
import * as z from '../zod';

const text = z.string();
const flag = z.boolean().optional();

const take = z.strictObject({
  file: text.refine((file) => TAKE_FILE.test(file), 'expected the name of a stored take, with no folder'),
  seconds: z.number(),
  bytes: z.number(),
  scratch: flag,
  from: text.optional(),
  words: text.optional(),
} satisfies Record<keyof Take, z.ZodType>);

export const recordingRow = z.strictObject({
  recording: text.refine((name) => RECORDING_NAME.test(name), 'expected a name such as mara_k3f9x2qa'),
  ...({
    line: text,
    speaker: text,
    locale: text.optional(),
    words: text,
    varied: flag,
    numbered: text.optional(),
    sent: flag,
    takes: z.array(take),
    chosen: text.optional(),
    removed: z.array(text).optional(),
  } satisfies Record<keyof Recording, z.ZodType>),
});
