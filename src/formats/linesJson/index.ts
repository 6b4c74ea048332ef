export { LINES_FORMAT, LINES_PATH, LINES_VERSION } from './format';
export { projectFromLinesJson, readLinesJson } from './read';
export { writeLinesJson } from './write';
