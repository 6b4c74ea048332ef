import type { ReactNode } from 'react';
import { areasOf, boundsOf, shownPart, type Thing } from '../../../project/art/layout';
import type { Look, Sprite } from '../../../project/look';
import { usePicture } from '../../state/usePicture';

type Drawn = Pick<Thing, 'look' | 'scale'>;

/** The art of several things, with each sprite at its own depth. */
export function Sprites({ of }: { readonly of: readonly Drawn[] }): ReactNode {
  return of
    .flatMap((drawn, thing) =>
      drawn.look.sprites.map((sprite, index) => ({ drawn, sprite, key: `${thing} ${index}` })),
    )
    .sort((a, b) => (a.sprite.order ?? a.drawn.look.order) - (b.sprite.order ?? b.drawn.look.order))
    .map(({ drawn, sprite, key }) => <SpriteImage key={key} drawn={drawn} sprite={sprite} />);
}

function SpriteImage({
  drawn: { look, scale = [1, 1] },
  sprite,
}: {
  readonly drawn: Drawn;
  readonly sprite: Sprite;
}): ReactNode {
  const url = usePicture(sprite.picture);
  const part = shownPart(sprite);
  if (url === undefined) return null;
  return (
    <g
      transform={`translate(${look.position}) scale(${scale}) matrix(${sprite.transform})`}
      opacity={sprite.opacity}
    >
      <svg width={part[2]} height={part[3]} viewBox={part.join(' ')} aria-hidden>
        <image href={url} width={sprite.size[0]} height={sprite.size[1]} preserveAspectRatio="none" />
      </svg>
    </g>
  );
}

export function LookIcon({ look }: { readonly look: Look }): ReactNode {
  return (
    <svg
      className="look-icon"
      viewBox={boundsOf(areasOf({ look: { ...look, areas: [] } }).flat()).join(' ')}
      aria-hidden
    >
      <Sprites of={[{ look }]} />
    </svg>
  );
}
