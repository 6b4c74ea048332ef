import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFileName, readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { anyProject, CRATE, GULL, harbour, plain, textsOf } from './projects';

const file = writeProjectFile(harbour());

function openWithRepairs(text: string) {
  const repairs: string[] = [];
  return { project: readProjectFile(text, (message) => repairs.push(message)), repairs };
}

describe('the project file', () => {
  it('gives back any project, and then the same bytes', () => {
    fc.assert(
      fc.property(anyProject, (project) => {
        const text = writeProjectFile(project);
        const { project: again, repairs } = openWithRepairs(text);
        expect(plain(again)).toEqual(plain(project));
        expect(writeProjectFile(again)).toBe(text);
        expect(repairs).toEqual([]);
      }),
    );
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${file.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${file}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(file, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${file}`, 'utf16le').swap16()],
    ['another layout', Buffer.from(JSON.stringify(JSON.parse(file), null, '\t'))],
  ])('reads the same when saved with %s', (_, bytes) => {
    expect(plain(readProjectFile(bytes))).toEqual(plain(harbour()));
  });

  it('is called cut off wherever it is cut', () => {
    for (let length = 1; length < file.trimEnd().length; length++) {
      expect(() => readProjectFile(file.slice(0, length))).toThrow(/is cut off/);
    }
  });

  it.each([
    ['', /not a Linepool file: it is empty/],
    ['Dear diary', /not a Linepool file/],
    ['{"name": "linepool", "version": 1}', /not a Linepool file/],
    ['{"format": "linepool-lines", "version": 1}', /JSON export, not a project file/],
    [file.replace('"version": 2', '"version": 3, "novel": true'), /newer version of Linepool/],
    [file.replace('"Mine."', '"Mine.", "mood": 1'), /line 1 of characters\/Gull:talk_to.*"mood"/],
    [file.replace('"name"', '"author": "x", "name"'), /does not know the field "author"/],
    [file.replace('"next"', '"nxt"'), /Crate:click, "mode"/],
    [file.replace('"Harbour",', '"Harbour"'), /at line 5, a comma or } is missing/],
    [file.replace('"Mine."', '"Mine.", "text": "Yours."'), /gives "text" twice/],
    [Buffer.from(file.replace('Mine', 'Café'), 'latin1'), /not UTF-8: line \d+/],
  ])('refuses bad input, naming the cause (%#)', (source, message) => {
    expect(() => readProjectFile(source)).toThrow(message);
  });

  it('keeps both lines that share an id, and gives the second the same new id each time', () => {
    const text = file.replace('"b1"', '"a1"');
    const { project, repairs } = openWithRepairs(text);
    const ids = project.pools.values().flatMap((each) => each.lines.map((line) => line.id));
    expect(new Set(ids).size).toBe(5);
    expect(repairs).toEqual([expect.stringContaining('Two lines had the id a1')]);
    expect(plain(readProjectFile(text))).toEqual(plain(project));
  });

  it('joins a pool that is there twice, and a list that is there twice', () => {
    const more = `"rooms": [{"pool": "${GULL}", "mode": "loop", "lines": ["Typed by hand."]}], "items": [`;
    const { project } = openWithRepairs(file.replace('"items": [', more));
    expect(textsOf(project, GULL)?.toSorted()).toEqual(['Also mine.', 'Mine.', 'Typed by hand.']);
    expect(textsOf(project, CRATE)).toHaveLength(3);
  });

  it('adds the object and the room that a pool has lost', () => {
    const { project, repairs } = openWithRepairs(file.replace(/.*"object".*/g, ''));
    expect(plain(project)).toEqual(plain(harbour()));
    expect(repairs).toHaveLength(3);
  });

  it('says so when a translation has lost its line', () => {
    const orphan = '{"of": "gone", "locale": "fr", "text": "Bonjour.", "source": "Hello."}, {"end"';
    expect(openWithRepairs(file.replace('{"end"', orphan)).repairs).toEqual([
      expect.stringContaining('Bonjour.'),
    ]);
  });

  it.each([
    ['Harbour', 'Harbour'],
    ['../../etc/x', 'etc x'],
    ['C:\\game', 'C game'],
    ['con', '_con'],
    ['', 'Untitled'],
  ])('is named safely for the project "%s"', (name, stem) => {
    expect(projectFileName(name)).toBe(`${stem}.linepool.json`);
  });
});
