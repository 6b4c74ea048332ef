import { type Crowd, type Ranking, rankLines } from '../../../playback/simulation/players';
import { playgroundOf } from '../../../project/coverage/playground';
import { libraryOf } from '../../../project/library';
import { emptyProject, type GameObject, type Pool, type Project, type Value } from '../../../project/project';
import { Table } from '../../../project/table';

/** The project comes in small parcels, since copying it in one would hold the page up. */
export type ToCrowd =
  | { readonly pools: [string, Pool][] }
  | { readonly objects: [string, GameObject][] }
  | { readonly crowd: Crowd; readonly verbs: Project['verbs']; readonly variables: [string, Value][] };

export type FromCrowd = { readonly progress: number } | { readonly ranking: Ranking };

const pools: [string, Pool][] = [];
const objects: [string, GameObject][] = [];
const send = (message: FromCrowd): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<ToCrowd>) => {
  if ('pools' in data) return void pools.push(...data.pools);
  if ('objects' in data) return void objects.push(...data.objects);
  const tables = { variables: Table.of(data.variables), pools: Table.of(pools), objects: Table.of(objects) };
  const project = { ...emptyProject(), verbs: data.verbs, ...tables };
  const work = rankLines(libraryOf(project), playgroundOf(project), data.crowd);
  let told = 0;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return send({ ranking: step.value });
    if (step.value - told < 0.005) continue;
    told = step.value;
    send({ progress: told });
  }
});
