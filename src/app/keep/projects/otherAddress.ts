import { create } from 'zustand';
import { listProjects } from '../../../storage/catalogue';
import { hasRescues } from '../../../storage/rescue';

/*
 * A browser keeps one store for `localhost` and another for `127.0.0.1`, though both are one server.
 * The command's server names the second as its home.
 */

/** Set on `localhost`, when work that is stored there keeps the page from going home. */
export const useHome = create<{ readonly address?: string }>(() => ({}));

async function homeAddress(): Promise<string | undefined> {
  if (location.hostname !== 'localhost') return undefined;
  const answer = await fetch('./', { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  return /^<(http:\/\/127\.0\.0\.1[:\d]*\/)>; rel="canonical"$/.exec(answer?.headers.get('Link') ?? '')?.[1];
}

/** Never ends if the page leaves. Storage that cannot be read may hold work, so then it stays. */
export async function goHome(): Promise<void> {
  const address = await homeAddress();
  if (address === undefined) return;
  const entries = await listProjects().catch(() => undefined);
  const isEmpty = !!entries?.every(({ id, filing }) => filing === 'untouched' && !hasRescues(id));
  if (!isEmpty) return useHome.setState({ address });
  await new Promise(() => location.replace(address + location.search + location.hash));
}

/** Where this browser may have kept other projects of the same server. */
export const twinAddress = (): string | undefined =>
  location.hostname === '127.0.0.1' ? location.href.replace('127.0.0.1', 'localhost') : undefined;
