/** Opens the export dialog on a format. `choices` are options, by the labels of their lists. */
export async function chooseExport(app, format, choices = {}) {
  await app.button('Export').click();
  await app.dialog.getByRole('radio', { name: format, exact: true }).check();
  for (const [name, option] of Object.entries(choices))
    await app.dialog.getByRole('combobox', { name, exact: true }).selectOption(option);
}

export const downloadExport = (app) => app.downloaded(() => app.button('Download', app.dialog).click());

export const fileOf = (name, content) => ({ name, mimeType: '', buffer: Buffer.from(content) });
