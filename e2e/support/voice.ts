import { findChromium, QUIET_FLAGS } from '../../scripts/findBrowser';
import { writeProjectFile } from '../../src/formats/projectFile';
import { translated } from '../../test/formats/support';
import { CRATE } from '../../test/support/projects';
import { saying } from '../../test/voice/support';

/** For `test.use`: a browser with Chromium's own stand-in for a microphone. */
export const withMicrophone = (...flags) => ({
  launchOptions: {
    executablePath: findChromium(),
    args: [...QUIET_FLAGS, '--use-fake-device-for-media-stream', ...flags],
  },
});

const LINES = ['A crate.\nGull: Mine!', 'Still a {red|blue} crate.'];

export async function openVoice(app) {
  await app.open();
  await app.openProject(
    writeProjectFile(translated(saying(...LINES), CRATE, ['Une caisse.\nGull: À moi !'])),
  );
  await app.view('Voice');
  const { page } = app;
  const list = page.getByRole('region', { name: 'Lines to record' });
  return {
    list,
    statuses: list.locator('.badge'),
    panel: page.getByRole('region', { name: 'Line to record', exact: true }),
    takes: page.getByRole('list', { name: 'Takes' }).getByRole('listitem'),
    characters: page.getByRole('region', { name: 'Characters' }),
  };
}
