/** The playable page's own code, which `scripts/vite/player.ts` builds. */
declare module 'virtual:linepool-player' {
  const player: Readonly<Record<'script' | 'style' | 'notices', string>>;
  export default player;
}
