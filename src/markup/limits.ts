/** Levels of forms and phrases, and of parentheses in a condition. */
export const MAX_LEVELS = 32;
/** Code points from one response. */
export const MAX_CHARACTERS = 10_000;
/** Forms and options weighed for one response. Phrases that multiply but say nothing stop here. */
export const MAX_STEPS = 50_000;
