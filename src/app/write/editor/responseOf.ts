import type { Response } from '../../../markup/tree';
import { isPhrase } from '../../../playback/address';
import { prepareLine } from '../../../playback/prepare';
import { castOf } from '../../../project/library';
import type { Line } from '../../../project/project';
import { currentProject } from '../../state/projectStore';

export function responseOf(address: string, line: Line): Response {
  return prepareLine(line, isPhrase(address) ? undefined : castOf(currentProject())).response;
}
