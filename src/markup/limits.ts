/** Levels of forms and phrases, and of parentheses in a condition. */
export const MOST_LEVELS = 32;
/** Code points from one response. */
export const MOST_CHARACTERS = 10_000;
/** Forms and options weighed for one response. Phrases that multiply but say nothing stop here. */
export const MOST_STEPS = 50_000;
