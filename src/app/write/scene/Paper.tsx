import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { layOutPage } from '../../../project/page/layOutPage';
import type { PageOptions } from '../../../project/page/rows';
import { currentProject } from '../../state/projectStore';
import { useWorkspace, WRITE_VIEW } from '../../state/workspace';
import { Row } from './Row';
import './paper.css';

interface Props {
  readonly path: string;
  readonly title: string;
  readonly options: PageOptions;
}

/** The whole page, without blanks or controls. It is made only while the browser prints. */
export function Paper({ path, title, options }: Props): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const begin = (): void => flushSync(() => setPrinting(useWorkspace.getState().view === WRITE_VIEW));
    addEventListener('beforeprint', begin, stop);
    addEventListener('afterprint', () => setPrinting(false), stop);
    return () => stop.abort();
  }, []);
  if (!isPrinting) return null;
  const project = currentProject();
  return createPortal(
    <article className="scene-page paper">
      <p className="muted">{project.name}</p>
      <h1>{title}</h1>
      {layOutPage(project, path, { ...options, blanks: false }).map((row) => (
        <Row key={row.key} row={row} />
      ))}
    </article>,
    document.body,
  );
}
