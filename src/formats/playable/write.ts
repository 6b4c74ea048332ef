import { leftOutNote } from '../../project/game/leftOut';
import { sizeLabel } from '../../project/labels';
import type { Project } from '../../project/project';
import { voicesOf } from '../../project/voice/heard';
import type { Exported } from '../exportProject';
import type { Folder } from '../folder';
import { escapeXml } from '../sheets/xml';
import { CONTENT_ID, FILES_ID, type PageFiles, packContent } from './content';
import { type GameArt, gatherPictures, gatherSounds, recordingBytes } from './files';
import { forTesters, pathHider } from './forTesters';

export interface PageOptions {
  readonly seed?: number;
  /** Keeps the writer's notes and the game's file paths. */
  readonly notes?: boolean;
  /** False leaves every picture out. */
  readonly art?: boolean;
  readonly recordings?: boolean;
}

/** Where the things are that a project does not hold. */
export interface PageSources {
  readonly gameArt?: GameArt;
  readonly takes: Folder;
}

/** Nothing is ever fetched, so the page is the same from a disk as from any host. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; media-src blob:; base-uri 'none'; form-action 'none'";

const NOTHING = { files: [], notes: [] };

/** Text for a script element, which HTML would end at `</script`. */
const inScript = (text: string): string => text.replace(/<(?=\/?script|!--)/gi, '\\u003c');

function recordingsNote(project: Project, areIn: boolean): string | false {
  const size =
    project.recordings.size > 0 && recordingBytes(project) > 0 && sizeLabel(recordingBytes(project));
  return (
    size && (areIn ? `The recordings take ${size}.` : `The recordings are left out. They would add ${size}.`)
  );
}

/** One HTML file that plays the project. */
export async function writePlayablePage(
  project: Project,
  { seed, notes: keepsNotes = false, art = true, recordings = false }: PageOptions,
  { gameArt, takes }: PageSources,
): Promise<Exported & { readonly content: string }> {
  const { default: player } = await import('virtual:linepool-player');
  const hide = keepsNotes ? (text: string): string => text : pathHider(project);
  const pictures = art ? await gatherPictures(project, gameArt) : NOTHING;
  const sounds = recordings ? await gatherSounds(project, takes) : NOTHING;
  const index = recordings ? voicesOf(project).index : undefined;
  const packed = packContent({
    project: forTesters(project, keepsNotes, hide),
    seed,
    voices: index && { texts: [...index.texts], gaps: [...index.gaps] },
  });
  const files: PageFiles = {
    pictures: pictures.files.map(([name, data]) => [hide(name), data]),
    sounds: sounds.files,
  };
  const content = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeXml(project.name)}</title>
<style>${player.style}</style>
</head>
<body>
<div id="root"><noscript>This page needs JavaScript to play.</noscript></div>
<script type="text/plain" id="${CONTENT_ID}">${packed}</script>
<script type="application/json" id="${FILES_ID}">${inScript(JSON.stringify(files))}</script>
<script>${inScript(player.script)}</script>
<script type="text/plain">${inScript(player.notices)}</script>
</body>
</html>
`;
  const notes = [
    ...pictures.notes,
    ...sounds.notes,
    recordingsNote(project, recordings),
    leftOutNote(project),
  ];
  return { extension: 'html', content, notes: notes.filter((note) => typeof note === 'string') };
}
