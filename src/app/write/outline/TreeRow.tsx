import { ChevronDown, ChevronRight, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../project/labels';
import { scriptPoolsOf } from '../../../project/page/needsPage';
import type { Project } from '../../../project/project';
import { lineCount, poolsOf } from '../../../project/verbs/verbState';
import { useProject } from '../../state/projectStore';
import { showPane } from '../../state/workspace';
import { KIND_ICONS } from '../../ui/kindIcons';
import { type OutlineRow, OWN_SCRIPT } from './outlineRows';

export const ROW_HEIGHT = 28;

interface Props {
  readonly row: OutlineRow;
  readonly top: number;
  /** The keyboard is on it. */
  readonly isActive: boolean;
  /** Its pool is in the editor. */
  readonly isOpen: boolean;
  onChoose(row: OutlineRow): void;
  onToggle(key: string, open: boolean): void;
}

/** The lines of a room's own script are counted on that script's row. */
function poolsOfRow(project: Project, { key, kind, parent = '' }: OutlineRow): string[] {
  if (key.endsWith(OWN_SCRIPT)) return scriptPoolsOf(project, parent);
  const apart = kind === 'room' ? scriptPoolsOf(project, key) : [];
  return poolsOf(project, key).filter((address) => !apart.includes(address));
}

export function TreeRow({ row, top, isActive, isOpen, onChoose, onToggle }: Props): ReactNode {
  const { key, label, kind, parent, expanded } = row;
  const lines = useProject((project) =>
    poolsOfRow(project, row).reduce((sum, address) => sum + lineCount(project, address), 0),
  );
  const object = useProject((project) => project.objects.get(key));
  const Icon = expanded === undefined ? kind && KIND_ICONS[kind] : expanded ? ChevronDown : ChevronRight;
  const isWanting = parent !== undefined && !object?.unclickable;
  return (
    // biome-ignore lint/a11y: the tree has the focus and takes the keys
    <div
      id={isActive ? 'outline-active' : undefined}
      role="treeitem"
      className={`tree-row ${parent ? 'child' : ''} ${object?.unclickable ? 'muted' : ''}`}
      style={{ top, height: ROW_HEIGHT }}
      aria-label={label}
      aria-description={kind && `${kind}, ${counted(lines, 'line')}`}
      aria-level={parent ? 2 : 1}
      aria-selected={isOpen}
      aria-expanded={expanded}
      title={object?.unclickable ? `${label} (players cannot click it)` : label}
      onContextMenu={() => onChoose(row)}
      onClick={({ target }) => {
        const onArrow = expanded !== undefined && (target as Element).closest('.tree-icon') !== null;
        if (!onArrow) onChoose(row);
        if (!onArrow && kind) showPane('lines');
        if (onArrow || !kind || expanded === false) onToggle(key, !expanded);
      }}
    >
      <span className="tree-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="grow ellipsis">{label}</span>
      {object?.origin?.gone && (
        <TriangleAlert
          className="tree-gone"
          aria-hidden={false}
          role="img"
          aria-label="No longer in the game"
        />
      )}
      <span className="muted small number">{lines || (isWanting ? '–' : '')}</span>
    </div>
  );
}
