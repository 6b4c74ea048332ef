export { gdString } from './syntax';
export { type GdscriptExport, type GdscriptOptions, writeGdscript } from './write';
