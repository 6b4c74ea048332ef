import type { ReactNode } from 'react';
import { Cast } from '../../../markup/cast';
import { Dialog } from '../../ui/Dialog';
import { MarkupText } from '../../ui/MarkupText';
import { shortcutLabel } from '../../ui/shortcut';
import { CHEAT_SHEET, EDITOR_KEYS } from './cheatSheetRows';
import './CheatSheet.css';

const CAST = new Cast(['Mara', 'Gull']);

export default function CheatSheet(): ReactNode {
  return (
    <Dialog title="Cheat sheet" size="large">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard */}
      <section className="cheat-sheet scroll" aria-label="The markup and the keys" tabIndex={0}>
        {CHEAT_SHEET.map(([title, rows]) => (
          <div key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([example, meaning]) => (
                <div key={example}>
                  <dt className="prose">
                    <MarkupText text={example} cast={CAST} />
                  </dt>
                  <dd className="muted">{meaning}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
        <div>
          <h3>Keys</h3>
          <dl>
            {EDITOR_KEYS.map(([shortcut, meaning]) => (
              <div key={shortcut}>
                <dt>
                  <kbd>{shortcutLabel(shortcut)}</kbd>
                </dt>
                <dd className="muted">{meaning}</dd>
              </div>
            ))}
          </dl>
        </div>
      </section>
    </Dialog>
  );
}
