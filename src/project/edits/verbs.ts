import { ANY_ITEM, splitAddress } from '../../playback/address';
import { InputError } from '../inputError';
import type { Edit, Project } from '../project';
import { MOUSE_VERBS, type Verb, verbId } from '../verbs/verbs';
import { checkName } from './names';
import { readdressVerb } from './readdress';

/** Pools on a verb that leaves the list are kept, and scripts can still play them. */
export function setVerbs(verbs: readonly Verb[]): Edit {
  return (project) => ({ ...project, verbs });
}

function newVerb(others: readonly Verb[], label: string): Verb {
  checkName(label);
  const id = verbId(label);
  if (id === '') throw new InputError('A verb needs a letter or a digit.');
  if (id === ANY_ITEM) throw new InputError('Using an item is always possible, so it needs no verb.');
  const clash = others.find((verb) => verb.id === id || verbId(verb.label) === id);
  if (clash) throw new InputError(`There is already a verb “${clash.label}”.`);
  return { id, label };
}

export function addVerb(label: string): Edit {
  return (project) => ({ ...project, verbs: [...project.verbs, newVerb(project.verbs, label)] });
}

/** Its pools move to the new id. Where the game knows the verb by its id, only the label changes. */
export function renameVerb(id: string, label: string): Edit {
  return (project: Project) => {
    const named = newVerb(
      project.verbs.filter((verb) => verb.id !== id),
      label,
    );
    const verb = project.game || MOUSE_VERBS.includes(id) ? { id, label } : named;
    if (verb.id !== id && project.pools.keys().some((address) => splitAddress(address).verb === verb.id)) {
      throw new InputError(`Some lines are already written for “${label}”.`);
    }
    const verbs = project.verbs.map((each) => (each.id === id ? verb : each));
    return { ...readdressVerb(project, id, verb.id), verbs };
  };
}
