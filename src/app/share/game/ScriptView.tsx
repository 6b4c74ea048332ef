import { Code } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { joinAddress, nameOf, splitAddress } from '../../../playback/address';
import type { Handler, ScriptedLine } from '../../../project/game';
import { addressLabel, counted } from '../../../project/labels';
import { castOf } from '../../../project/library';
import type { Project } from '../../../project/project';
import { nextExcerptAddress, pooledLines, poolFromLines } from '../../../project/scriptedLines';
import { handlerOf } from '../../../project/verbState';
import { currentProject, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { MarkupText } from '../../ui/MarkupText';
import { type Choice, runsOf, toggled } from './lineChoice';

function scriptedHandler(project: Project, address: string): Handler | undefined {
  const own = handlerOf(project, address);
  if (own?.kind !== 'script') return undefined;
  return own.via ? handlerOf(project, joinAddress(splitAddress(address).owner, own.via)) : own;
}

function PoolLink({
  address,
  children,
}: {
  readonly address: string;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <button type="button" className="link small" onClick={() => openPool(address)}>
      {children ?? addressLabel(currentProject(), address)}
    </button>
  );
}

interface RowProps {
  readonly line: ScriptedLine;
  readonly handler: Handler;
  readonly isChosen: boolean;
  /** The pool that it has been turned into. */
  readonly pool: string | undefined;
  toggle(): void;
}

function LineRow({ line: { text, file, line }, handler, isChosen, pool, toggle }: RowProps): ReactNode {
  return (
    <div className="script-line">
      <label className="grow">
        <input type="checkbox" checked={isChosen} disabled={pool !== undefined} onChange={toggle} />
        <span className="prose">
          <MarkupText text={text} cast={castOf(currentProject())} />
        </span>
      </label>
      {pool && <PoolLink address={pool}>In a pool</PoolLink>}
      <span className="muted small number" title={`${file}:${line}`}>
        {file === handler.at?.file ? `line ${line}` : `${nameOf(file)}:${line}`}
      </span>
    </div>
  );
}

function Lines({ owner, handler }: { readonly owner: string; readonly handler: Handler }): ReactNode {
  const { lines } = handler;
  const [choice, setChoice] = useState<Choice>();
  const pools = useProject(useShallow((project) => pooledLines(project, owner, handler)));
  const makePool = (): void => {
    const address = joinAddress(owner, handler.verb);
    const made = nextExcerptAddress(currentProject(), address);
    if (choice && tryEdit('Turn lines into a pool', poolFromLines(address, ...choice))) openPool(made, {});
  };
  return (
    <>
      <ul className="script-runs">
        {runsOf(lines).map((run) => (
          <li key={run[0]}>
            {lines[run[0] ?? 0]?.mode && <p className="muted small">One of these:</p>}
            {run.map((index) => {
              const line = lines[index] as ScriptedLine;
              return (
                <LineRow
                  key={index}
                  line={line}
                  handler={handler}
                  pool={pools.get(index)}
                  isChosen={!!choice && index >= choice[0] && index <= choice[1]}
                  toggle={() => setChoice(toggled(choice, index, run, line.mode !== undefined))}
                />
              );
            })}
          </li>
        ))}
      </ul>
      <div className="row wrap">
        <Button small disabled={!choice} onClick={makePool}>
          Turn these lines into a pool
        </Button>
        {!choice && <span className="muted small">Tick lines that follow one another.</span>}
      </div>
    </>
  );
}

/** A handler with logic of its own: the lines that it speaks, and where they are. */
export function ScriptView({ address }: { readonly address: string }): ReactNode {
  const handler = useProject((project) => scriptedHandler(project, address));
  const isBorrowed = useProject((project) => handlerOf(project, address)?.via !== undefined);
  if (!handler) return null;
  const { at, lines, plays = [], kind, verb } = handler;
  const { owner } = splitAddress(address);
  return (
    <details className="script-view" open>
      <summary>
        <Code aria-hidden />
        <strong>Scripted</strong>
        <span className="badge">{counted(lines.length, 'line')}</span>
        <span className="grow ellipsis muted small" title={at?.file}>
          {at && `${nameOf(at.file)}:${at.line}`}
        </span>
      </summary>
      <div className="script-body">
        {isBorrowed && (
          <p className="muted">
            The game has no handler for this verb, so <PoolLink address={joinAddress(owner, verb)} /> answers
            it.
          </p>
        )}
        {kind === 'script' &&
          (lines.length > 0 ? (
            <Lines owner={owner} handler={handler} />
          ) : (
            <p className="muted">It does something, but has no lines of its own.</p>
          ))}
        {kind === 'script' && plays.length > 0 && (
          <p className="row wrap muted small">
            Plays
            {plays.map((each) => (
              <PoolLink key={each} address={each} />
            ))}
          </p>
        )}
      </div>
    </details>
  );
}
