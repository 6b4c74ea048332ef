import { showDialog } from '../../ui/dialogs';

/** With a `locale`, it opens on that translation. */
export async function showSpelling(locale?: string): Promise<void> {
  const { SpellingDialog } = await import('./SpellingDialog');
  await showDialog(<SpellingDialog locale={locale} />);
}
