import { joinAddress, splitAddress } from '../../playback/address';
import type { GameObject, PlaytestStep, Pool, Project } from '../project';
import { withPools } from './pools';

export function changeSteps(project: Project, change: (step: PlaytestStep) => PlaytestStep): Project {
  const changed = [...project.playtests].map(([name, playtest]) => {
    const steps = playtest.steps.map(change);
    return [
      name,
      JSON.stringify(steps) === JSON.stringify(playtest.steps) ? playtest : { ...playtest, steps },
    ] as const;
  });
  return { ...project, playtests: project.playtests.withAll(changed) };
}

export function changeObjects(project: Project, change: (object: GameObject) => GameObject): Project {
  const objects = project.objects.withAll(
    [...project.objects].map(([path, object]) => [path, change(object)]),
  );
  return objects === project.objects ? project : { ...project, objects };
}

/** Moves every pool, and every click of a playtest, to the address that `move` gives. */
export function readdress(
  project: Project,
  move: (owner: string, verb: string) => readonly [string, string],
): Project {
  const moved = (address: string): string => {
    const { owner, verb } = splitAddress(address);
    return joinAddress(...move(owner, verb));
  };
  const leaving = project.pools.keys().filter((address) => moved(address) !== address);
  const changes: [string, Pool | undefined][] = [
    ...leaving.map((address): [string, undefined] => [address, undefined]),
    ...leaving.map((address): [string, Pool | undefined] => [moved(address), project.pools.get(address)]),
  ];
  return changeSteps(withPools(project, changes), (step) =>
    step.kind === 'click' ? { ...step, address: moved(step.address) } : step,
  );
}

/** For a verb's id, or `item/Key`. */
export function readdressVerb(project: Project, from: string, to: string): Project {
  const renamed = (verb: string): string => (verb === from ? to : verb);
  return changeObjects(
    readdress(project, (owner, verb) => [owner, renamed(verb)]),
    (object) =>
      object.needsNothing?.includes(from)
        ? { ...object, needsNothing: object.needsNothing.map(renamed) }
        : object,
  );
}
