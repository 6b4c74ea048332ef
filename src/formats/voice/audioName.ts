/** With the kinds that are refused, so that a writer hears why. */
export const isAudioName = (name: string): boolean =>
  /\.(wav|ogg|mp3|flac|aiff?|m4a|aac|opus|oga|wma)$/i.test(name);
