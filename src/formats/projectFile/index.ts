export { PROJECT_EXTENSION, PROJECT_FORMAT, PROJECT_VERSION, projectFileName } from './format';
export { projectFromJson, readProjectFile } from './read';
export { writeProjectFile } from './write';
