import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { writeLinesJson } from '../../src/formats/linesJson';
import { linesJsonSchema } from '../../src/formats/linesJson/schema';
import { writeProjectFile } from '../../src/formats/projectFile';
import { wholeFileSchema } from '../../src/formats/projectFile/schema';
import { anyProject, harbour } from './projects';

describe.each([
  ['project', 'Linepool project file', wholeFileSchema(), writeProjectFile],
  ['lines', 'Linepool JSON export', linesJsonSchema(), writeLinesJson],
])('the published schema %s.schema.json', (name, title, schema, write) => {
  const path = `public/schemas/${name}.schema.json`;
  const published = () => z.fromJSONSchema(JSON.parse(readFileSync(path, 'utf8')));

  // After a change to a format, `npx vitest run schemas -u` writes it again.
  it('is the one that the reader uses', async () => {
    const text = JSON.stringify({ title, ...z.toJSONSchema(schema, { io: 'input' }) }, null, 2);
    await expect(`${text}\n`).toMatchFileSnapshot(`../../${path}`);
  });

  it('accepts whatever Linepool writes, and refuses an unknown mode', () => {
    const checker = published();
    fc.assert(fc.property(anyProject, (project) => void checker.parse(JSON.parse(write(project)))));
    expect(checker.safeParse(JSON.parse(write(harbour()).replace('"next"', '"nxt"'))).success).toBe(false);
  });
});
