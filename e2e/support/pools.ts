import { writeProjectFile } from '../../src/formats/projectFile/write';
import { projectOf } from '../../test/support/projects';

/** Opens the app on a project of these pools. `change` may add what pools cannot say. */
export async function openPools(app, pools, options = {}, change = (project) => project) {
  await app.open();
  await app.openProject(writeProjectFile(change(projectOf(pools, options))));
  await app.editor.or(app.page.getByRole('region', { name: 'Script', exact: true })).waitFor();
}

/** Runs a command, or opens an object, by way of the palette. */
export async function fromPalette(app, typed) {
  await app.page.keyboard.press('ControlOrMeta+K');
  await app.dialog.getByRole('combobox').fill(typed);
  await app.page.keyboard.press('Enter');
}

/** The text of each cell of a table's body. Use it with `expect.poll`. */
export const cellsOf = (table) =>
  table
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll('th, td:not([aria-hidden])')].map((cell) => cell.textContent),
      ),
    );
