import { ImagePlus, Redo2, Undo2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { nameOf, ownerPath, splitAddress } from '../../../playback/address';
import { addHotspot, putThing } from '../../../project/art/edits';
import { layOutRoom, type Thing } from '../../../project/art/layout';
import type { Point } from '../../../project/art/look';
import { drawnAreas, withAreas } from '../../../project/art/shape';
import { runCommand } from '../../state/features/commands';
import { edit, redo, undo, useProject, useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { useWorkspace } from '../../state/workspace';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Checkbox, Segmented } from '../../ui/fields';
import { matchesShortcut } from '../../ui/shortcut';
import { Canvas } from './Canvas';
import { Drawing, type DrawingTool } from './Drawing';
import { Inspector } from './Inspector';
import './Art.css';

type Tool = 'move' | DrawingTool;

const TOOLS: readonly { value: Tool; label: string }[] = [
  { value: 'move', label: 'Move' },
  { value: 'box', label: 'Draw a box' },
  { value: 'outline', label: 'Draw an outline' },
];

const HINTS: Readonly<Record<Tool, string>> = {
  move: 'Drag an object, a corner or the square handle, or Tab to one and use the arrow keys. Delete removes a corner.',
  box: 'Drag across the room. Or Tab to it, move with the arrow keys, and press Space at two corners.',
  outline:
    'Click each corner, then the first one again. Or use the arrow keys and Space, and finish with Enter.',
};

export function ArrangeDialog({ room }: { readonly room: string }): ReactNode {
  const close = useCloseDialog();
  const { project, past, future } = useProjectStore();
  const pixelArt = useProject((whole) => whole.pixelArt);
  const layout = useMemo(() => layOutRoom(project, room), [project, room]);
  const [path, setPath] = useState(() => splitAddress(useWorkspace.getState().address ?? '').owner);
  const [tool, setTool] = useState<Tool>('move');
  const [adds, setAdds] = useState(false);
  const chosen = layout.things.find((thing) => thing.path === path);

  /** Changes of one `run`, such as presses of an arrow key, are one undo step. */
  const put = (thing: Thing, run?: string): void =>
    void tryEdit(`Arrange “${nameOf(thing.path)}”`, putThing(room, thing), run && thing.path + run);
  const nameHotspot = (area: readonly Point[]): Promise<void> =>
    askName({
      title: 'New hotspot',
      action: 'Add',
      submit(name) {
        edit(`Add “${name}”`, addHotspot(room, name, area));
        setPath(ownerPath({ kind: 'hotspot', room, name }));
      },
    });
  const finishArea = (area: readonly Point[]): void => {
    setTool('move');
    if (chosen) put(withAreas(chosen, [...(adds && !chosen.isCard ? drawnAreas(chosen) : []), area]));
    else void nameHotspot(area);
  };
  const onKeyDown = ({ nativeEvent: event }: KeyboardEvent): void => {
    const travel = matchesShortcut(event, 'Mod+Z')
      ? undo
      : ['Mod+Shift+Z', 'Mod+Y'].some((keys) => matchesShortcut(event, keys)) && redo;
    if (!travel) return;
    event.preventDefault();
    travel();
  };
  const footer = (
    <>
      <p className="grow muted small">{HINTS[tool]}</p>
      <Button variant="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title={`Arrange ${room}`} size="large" footer={footer}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the undo keys for all that is in it */}
      <div className={pixelArt ? 'arrange pixel-art' : 'arrange'} onKeyDown={onKeyDown}>
        <div className="row wrap arrange-tools">
          <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
          <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={redo} />
          <Button icon={ImagePlus} onClick={() => runCommand('art.add')}>
            Add pictures…
          </Button>
          <Segmented<Tool> label="Tool" value={tool} options={TOOLS} onChange={setTool} />
          {tool !== 'move' && (
            <span className="muted">for {chosen ? nameOf(chosen.path) : 'a new hotspot'}</span>
          )}
          {tool !== 'move' && chosen && !chosen.isCard && chosen.look.areas.length > 0 && (
            <Checkbox checked={adds} onChange={(event) => setAdds(event.target.checked)}>
              Keep its other areas
            </Checkbox>
          )}
        </div>
        <Canvas
          room={room}
          layout={layout}
          chosen={path}
          isStill={tool !== 'move'}
          onChoose={setPath}
          onPut={put}
        >
          {tool !== 'move' && (
            <Drawing
              key={tool}
              tool={tool}
              bounds={layout.bounds}
              onFinish={finishArea}
              onCancel={() => setTool('move')}
            />
          )}
        </Canvas>
        <Inspector
          room={room}
          layout={layout}
          chosen={chosen}
          onChoose={setPath}
          onPut={put}
          onNewHotspot={() => {
            setPath('');
            setTool('box');
          }}
        />
      </div>
    </Dialog>
  );
}
