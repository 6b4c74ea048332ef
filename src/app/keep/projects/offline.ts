import { notify } from '../../ui/toasts';

/** Long enough for the editor to have loaded first. */
const DELAY = 2000;

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const announce = (): void => {
    if (registration.waiting && registration.active)
      notify('A new version of Linepool is ready. It starts once you have closed all its tabs.');
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watch);
  watch();
  announce();
}

/** Where the browser refuses a service worker, the app simply needs its server. */
export function prepareForOffline(): void {
  if (import.meta.env.PROD) setTimeout(() => register().catch(() => {}), DELAY);
}
