import { join } from 'node:path';
import { readAudio } from '../src/formats/voice/audio';
import { wav } from '../test/support/audio';
import { scratchFolder } from '../test/support/cli';
import { expect, test } from './support/app';
import { openVoice, withMicrophone } from './support/voice';

/** What the microphone hears, round and round: a second of silence on each side of half a second's sound. */
const spoken = join(scratchFolder({ 'spoken.wav': wav(0.5, { rate: 48_000, silence: 1 }) }), 'spoken.wav');

test.use(withMicrophone('--use-fake-ui-for-media-stream', `--use-file-for-fake-audio-capture=${spoken}`));

/** Waits until the meter has risen and fallen, so that the take holds the whole sound. */
async function untilSaid(page) {
  for (const isLoud of [true, false]) {
    await page.waitForFunction(
      (loud) =>
        Number.parseFloat(document.querySelector('[data-status=recording]')?.style.width) > 20 === loud,
      isLoud,
    );
  }
}

test('scratch takes are recorded down the list from the keyboard, with their silence trimmed', async ({
  app,
  page,
}) => {
  const { list, statuses, panel, takes } = await openVoice(app);
  await page.getByRole('button', { name: /^Mara 3/ }).click();
  await page.keyboard.press('r');
  await untilSaid(page);
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('Still a red crate.');
  await untilSaid(page);
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('Still a blue crate.');
  await page.keyboard.press('Escape');
  await expect(statuses).toHaveText(['Scratch', 'Scratch', 'Missing']);

  await page.keyboard.press('ArrowUp');
  await expect(takes.locator('canvas').first()).toBeVisible();
  const { name, bytes } = await app.downloaded(() => app.button('Download take 1').click());
  const { ending, seconds } = readAudio(bytes);
  expect([name, ending]).toEqual([expect.stringMatching(/^mara_a2_[a-z]{5}\.ogg$/), 'ogg']);
  // Two seconds of silence went before it.
  expect(seconds).toBeGreaterThan(0.4);
  expect(seconds).toBeLessThan(1.2);

  await app.saved();
  await page.reload();
  await app.view('Voice');
  await app.button('Play A crate.', list).click();
  await expect(app.button('Stop A crate.', list)).toBeVisible();
  await expect(app.button('Play A crate.', list)).toBeVisible();
  await expect(app.messages).not.toContainText('cannot be played');
});
