import { expose } from 'comlink';
import { type Crowd, type Ranking, rankLines } from '../../../playback/simulation/players';
import { playgroundOf } from '../../../project/coverage/playground';
import { libraryOf } from '../../../project/library';
import { emptyProject, type GameObject, type Pool, type Project, type Value } from '../../../project/project';
import { Table } from '../../../project/table';

/** Progress is told in steps of at least this share. */
const PROGRESS_STEP = 0.005;

export class CrowdJobs {
  private readonly pools: [string, Pool][] = [];
  private readonly objects: [string, GameObject][] = [];

  /** The project comes in small parcels, since copying it in one would hold the page up. */
  add(pools: [string, Pool][], objects: [string, GameObject][]): void {
    this.pools.push(...pools);
    this.objects.push(...objects);
  }

  rank(
    crowd: Crowd,
    verbs: Project['verbs'],
    variables: [string, Value][],
    onProgress: (share: number) => void,
  ): Ranking {
    const tables = {
      variables: Table.of(variables),
      pools: Table.of(this.pools),
      objects: Table.of(this.objects),
    };
    const project = { ...emptyProject(), verbs, ...tables };
    const work = rankLines(libraryOf(project), playgroundOf(project), crowd);
    let told = 0;
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      if (step.value - told < PROGRESS_STEP) continue;
      told = step.value;
      onProgress(told);
    }
  }
}

expose(new CrowdJobs());
