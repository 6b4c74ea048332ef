import { counted } from '../../project/labels';
import { escapeXml as escapeHtml } from '../sheets/xml';
import { fullNote, type ScriptRow, type VoiceScript } from './script';

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #111; background: #fff; font: 10pt/1.4 system-ui, sans-serif; }
section + section { margin-top: 3rem; break-before: page; }
h1 { font-size: 12pt; font-weight: 400; } h2 { margin-bottom: 0; font-size: 20pt; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.6rem 0.5rem; border-bottom: 1px solid #bbb; text-align: start; vertical-align: top; overflow-wrap: anywhere; }
th:first-child { width: 24%; } th:last-child { width: 28%; }
tr { break-inside: avoid; } p { margin: 0; } small { color: #555; }
.line { font: 14pt/1.5 Georgia, serif; white-space: pre-wrap; }
@page { margin: 18mm; }`;

function row(each: ScriptRow): string {
  const { name, place, words, emotion } = each.clip;
  const note = fullNote(each);
  return `<tr><td>${escapeHtml(name)}.wav<br><small>${escapeHtml(place.line.id)}</small></td>
<td>${emotion && `<p><i>(${escapeHtml(emotion)})</i></p>`}<p class="line" dir="auto">${escapeHtml(words)}</p></td>
<td>${note && `<p><b>${escapeHtml(note)}</b></p>`}<small>${escapeHtml(each.context)}</small></td></tr>`;
}

/** A page to print, with each character starting a new sheet. It runs nothing and loads nothing. */
export function voicePage(projectName: string, { parts }: VoiceScript): string {
  const title = `${escapeHtml(projectName)}: voice script`;
  const sections = [...parts].map(
    ([
      character,
      rows,
    ]) => `<section><h2>${escapeHtml(character)}</h2><p>${counted(rows.length, 'line')} to record</p>
<table><thead><tr><th>File</th><th>Line</th><th>Note and context</th></tr></thead>
<tbody>${rows.map(row).join('\n')}</tbody></table></section>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head>
<body><main><h1>${title}</h1>
${sections.join('\n') || '<p>There are no lines yet.</p>'}</main></body></html>
`;
}
