import { InputError } from '../../project/inputError';
import { type Incoming, nothingIncoming } from '../import/incoming';
import { Remarks } from '../import/remarks';
import { checkLineCount } from '../limits';
import { cleanText } from './clean';

/** A response a line. As in the editor, one that is indented further goes on with the response above. */
export function splitResponses(text: string, place: (line: number) => string, remarks: Remarks): string[] {
  const responses: string[] = [];
  let number = 0;
  let margin = Number.POSITIVE_INFINITY;
  for (let start = 0; start < text.length; number++) {
    const newline = text.indexOf('\n', start);
    const raw = text.slice(start, newline < 0 ? undefined : newline);
    start += raw.length + 1;
    const line = cleanText(raw, () => place(number + 1), remarks);
    if (line === '') continue;
    const indent = (/^[ \t]*/.exec(raw)?.[0] ?? '').replaceAll('\t', '    ').length;
    if (indent >= margin + 2) responses[responses.length - 1] += `\n${line}`;
    else {
      margin = indent;
      checkLineCount(responses.push(line));
    }
  }
  return responses;
}

export function readPlainText(text: string, address: string): Incoming {
  const remarks = new Remarks();
  const texts = splitResponses(text.replaceAll('\r', '\n'), (line) => `line ${line}`, remarks);
  if (texts.length === 0) throw new InputError('This file is empty.');
  const incoming = nothingIncoming(remarks.finish());
  incoming.pools.set(address, { lines: texts.map((each) => ({ text: each })) });
  return { ...incoming, lacksNotes: true };
}
