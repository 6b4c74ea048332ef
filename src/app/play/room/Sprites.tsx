import type { ReactNode } from 'react';
import { areasOf, boundsOf, shownPart, type Thing } from '../../../project/art/layout';
import type { Look, Point, Sprite } from '../../../project/art/look';

/** An address for each picture that can be shown. */
export type PictureUrls = ReadonlyMap<string, string>;

type Drawn = Pick<Thing, 'look' | 'scale' | 'isHidden'>;

const HIDDEN_OPACITY = 0.45;
const ONCE: readonly Point[] = [[0, 0]];

/** The art of several things, with each sprite at its own depth. */
export function Sprites({
  of,
  pictures,
}: {
  readonly of: readonly Drawn[];
  readonly pictures: PictureUrls;
}): ReactNode {
  return of
    .flatMap((drawn, thing) =>
      drawn.look.sprites.map((sprite, index) => ({ drawn, sprite, key: `${thing} ${index}` })),
    )
    .sort((a, b) => (a.sprite.order ?? a.drawn.look.order) - (b.sprite.order ?? b.drawn.look.order))
    .map(({ drawn, sprite, key }) => (
      <SpriteImage key={key} drawn={drawn} sprite={sprite} url={pictures.get(sprite.picture)} />
    ));
}

function SpriteImage({
  drawn: { look, scale = [1, 1], isHidden },
  sprite,
  url,
}: {
  readonly drawn: Drawn;
  readonly sprite: Sprite;
  readonly url: string | undefined;
}): ReactNode {
  const part = shownPart(sprite);
  if (url === undefined) return null;
  return (sprite.repeats ?? ONCE).map((offset, index) => (
    <g
      key={index}
      transform={`translate(${look.position}) scale(${scale}) translate(${offset}) matrix(${sprite.transform})`}
      opacity={isHidden ? HIDDEN_OPACITY : sprite.opacity}
    >
      <svg width={part[2]} height={part[3]} viewBox={part.join(' ')} aria-hidden>
        <image href={url} width={sprite.size[0]} height={sprite.size[1]} preserveAspectRatio="none" />
      </svg>
    </g>
  ));
}

export function LookIcon({
  look,
  pictures,
}: {
  readonly look: Look;
  readonly pictures: PictureUrls;
}): ReactNode {
  return (
    <svg
      className="look-icon"
      viewBox={boundsOf(areasOf({ look: { ...look, areas: [] } }).flat()).join(' ')}
      aria-hidden
    >
      <Sprites of={[{ look }]} pictures={pictures} />
    </svg>
  );
}
