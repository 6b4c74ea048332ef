import { createServer } from 'node:http';
import { writeProjectFile } from '../../src/formats/projectFile';
import { Table } from '../../src/project/table';
import { fullProject } from '../../test/storage/fullProject';
import { CRATE, pool, withPools } from '../../test/storage/projects';
import { expect, test } from '../support/app';
import { downloadedProject } from './support';

/** A server of this test's own, on loopback, that notes whatever reaches it. */
async function listener() {
  const requests = [];
  const server = createServer((request, response) => response.end(void requests.push(request.url)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { requests, url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() };
}

const TAG = '<img src=leak onerror=ran=1>';

function hostileProject(url: string) {
  const html = `<img src="${url}/leak" onerror="ran=1"><script>ran=1</script>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran=1"><script>top.ran=1</script><image href="${url}/leak"/></svg>`;
  const project = withPools(fullProject(), {
    [CRATE]: pool(
      `x1 ${html} #note ![a](${url}/leak) ${TAG}`,
      `x2 [img]${url}/leak[/img] [url=javascript:ran=1]Link[/url] [font=${url}/leak]Font[/font]`,
      `x3 [color=red;background:url(leak)]Red[/color] [bgcolor=url(leak)]Back[/bgcolor] {$name} {$object}`,
    ),
    [`rooms/Pier/props/${TAG}:click`]: pool('x4 Named.'),
    [`characters/${TAG}:__proto__`]: pool('x5 Spoken.'),
    'rooms/__proto__/props/constructor:click': pool('x6 Ordinary.'),
  });
  const crate = project.objects.get('rooms/Pier/props/Crate');
  const sprites = ['dot', `${url}/leak`, 'leak', 'javascript:ran=1', 'res://../leak'].map((picture) => ({
    ...crate.look.sprites[0],
    picture,
  }));
  return {
    ...project,
    name: html,
    verbs: [...project.verbs, { id: '__proto__', label: html }],
    emotions: [TAG],
    variables: project.variables.with('name', html).with('__proto__', 1),
    playtests: project.playtests.with(html, project.playtests.get('First walk')),
    pictures: Table.of([['dot', `data:image/svg+xml,${encodeURIComponent(svg)}`]]),
    objects: project.objects.withAll([
      ['rooms/Pier/props/Crate', { ...crate, title: html, look: { ...crate.look, sprites } }],
      ['characters/Gull', { portraits: [{ emotion: '', picture: `${url}/leak` }] }],
    ]),
  };
}

test.describe('with the security policy out of the way', () => {
  test.use({ bypassCSP: true });

  test('no name, line, note, BBCode tag or picture runs script or makes a request', async ({
    app,
    page,
    context,
  }) => {
    const outer = await listener();
    const leaks = [];
    context.on('request', (request) => /^http.*leak/.test(request.url()) && leaks.push(request.url()));
    const project = hostileProject(outer.url);
    const file = writeProjectFile(project);
    await app.open();
    await app.openProject(file);
    await app.select('Crate', /^Click/);
    await app.editor.getByText('#note').hover();
    await app.play(3);
    await expect(app.heard.first()).toContainText('<script>ran=1</script>');
    await expect(app.heard).toHaveCount(3);
    await app.select('constructor', /^Click/);
    await expect.poll(app.rows).toEqual(['Ordinary.']);
    await app.select(TAG);

    const loaded = () => expect(page.getByRole('progressbar', { name: 'Loading…' })).toHaveCount(0);
    for (const tab of await app.panels.getByRole('tab').all()) await tab.click().then(loaded);
    for (const view of await page.getByRole('navigation', { name: 'Views' }).getByRole('button').all())
      await view.click().then(loaded);
    await page.keyboard.press('ControlOrMeta+Shift+F');
    await app.dialog.locator('input').first().fill('leak');
    await expect(app.dialog).toContainText('onerror');
    await page.keyboard.press('Escape');
    await app.projectMenu('All projects');
    await expect(app.dialog).toContainText('<script>');
    await page.keyboard.press('Escape');

    // A download adds the wordings that it gives out to `seen`.
    expect(writeProjectFile({ ...(await downloadedProject(app)), seen: project.seen })).toBe(file);
    expect(await page.locator('[onerror], [onload], [href^="javascript"], #root script').count()).toBe(0);
    expect([await page.evaluate(() => window.ran), leaks, outer.requests]).toEqual([undefined, [], []]);
    outer.stop();
  });
});

test('the security policy stops script and requests, and the app itself never trips it', async ({
  app,
  page,
}) => {
  const outer = await listener();
  await page.addInitScript(() => {
    window.refused = [];
    document.addEventListener('securitypolicyviolation', (event) =>
      window.refused.push(event.effectiveDirective),
    );
  });
  await app.open();
  await app.type(' Typed.');
  await app.play();
  await downloadedProject(app);
  expect(await page.evaluate(() => window.refused)).toEqual([]);

  await page.evaluate((url) => {
    document.body.insertAdjacentHTML('beforeend', `<img src="${url}/picture" onerror="ran=1">`);
    document.body.append(Object.assign(document.createElement('script'), { text: 'ran=1' }));
    return fetch(`${url}/fetch`).catch(() => {});
  }, outer.url);
  await expect
    .poll(() => page.evaluate(() => window.refused.sort()))
    .toEqual(['connect-src', 'img-src', 'script-src-attr', 'script-src-elem']);
  expect([await page.evaluate(() => window.ran), outer.requests]).toEqual([undefined, []]);
  outer.stop();
});
