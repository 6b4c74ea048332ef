import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { projectFileName } from '../../../formats/projectFile/format';
import { messageOf } from '../../../project/inputError';
import { Button } from '../../ui/Button';
import { WhileLoading } from '../../ui/deferred';
import { EmptyState } from '../../ui/EmptyState';
import { download } from '../../ui/files';
import { Progress } from '../../ui/Progress';
import { notifyError } from '../../ui/toasts';
import { currentProject } from '../projectStore';

interface Props {
  /** What it holds, as the subject of a sentence: `The stage`. */
  readonly name: string;
  /** For small parts, which show nothing while they load and only a toast when they fail. */
  readonly inline?: boolean;
  readonly children: ReactNode;
  onCrash?(): void;
}

async function downloadProject(): Promise<void> {
  const { writeProjectFile } = await import('../../../formats/projectFile/write');
  download(projectFileName(currentProject().name), writeProjectFile(currentProject()));
}

/** Keeps a crash, or a slow load, inside one part of the screen. */
export class Guard extends Component<Props, { readonly failure?: string }> {
  override state: { readonly failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.inline) notifyError(error);
    this.props.onCrash?.();
  }

  override render(): ReactNode {
    const { name, inline, children } = this.props;
    const { failure } = this.state;
    const loading = inline ? null : (
      <div className="loading">
        <Progress label="Loading…" />
      </div>
    );
    if (failure === undefined) return <WhileLoading value={loading}>{children}</WhileLoading>;
    if (inline) return null;
    return (
      <div role="alert" className="crash">
        <EmptyState
          icon={TriangleAlert}
          title={`${name} stopped working`}
          text={`Your lines are untouched. ${failure}`}
        >
          <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
          <Button onClick={() => downloadProject().catch(notifyError)}>Download the project</Button>
        </EmptyState>
      </div>
    );
  }
}
