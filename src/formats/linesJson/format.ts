export const LINES_FORMAT = 'linepool-lines';
/** The newest. A file that needs nothing of it is written as version 1, which every release reads. */
export const LINES_VERSION = 2;
/** Where a game keeps it. That is outside `addons`, so that replacing the addon leaves the lines. */
export const LINES_PATH = 'linepool/lines.json';
