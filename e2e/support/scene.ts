import { expect } from './app';

/** Drives the scene page. */
export class Scene {
  constructor(app) {
    this.page = app.page;
    this.region = app.page.getByRole('region', { name: 'Script', exact: true });
    this.focused = this.region.locator('textarea:focus');
  }

  /** The rows that are drawn, as `Ivy | Hello.`, indented by their depth. Use it with `expect.poll`. */
  rows = () =>
    this.region.locator('.scene-row').evaluateAll((rows) =>
      rows.map((row) => {
        const words = (selector) => [...row.querySelectorAll(selector)].map(({ textContent }) => textContent);
        const field = row.querySelector('textarea');
        const label = words('.line-number, .line-label .ellipsis').filter(Boolean).join(' ');
        const mode = row.querySelector('.scene-mode')?.value;
        const title = words('h3, [role=heading], .scene-step > :first-child')[0] ?? 'One of these';
        const text = field ? `${label} | ${field.value}` : title + (mode ? ` (${mode})` : '');
        return '  '.repeat(row.style.getPropertyValue('--depth')) + text.trimEnd();
      }),
    );

  line = (text) =>
    this.region.locator('.scene-line', { has: this.page.locator('[aria-hidden]', { hasText: text }) });

  /** Puts the cursor at the end of the line that holds `text`. */
  async goTo(text) {
    await this.line(text).first().getByRole('textbox').click();
    await this.page.keyboard.press('ControlOrMeta+End');
  }

  async expectRows(...rows) {
    await expect.poll(async () => (await this.rows()).join('\n')).toContain(rows.join('\n'));
  }
}
