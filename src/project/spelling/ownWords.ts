import { nameOf } from '../../playback/address';
import type { Work } from '../../playback/work';
import { InputError } from '../inputError';
import type { Edit, Project } from '../project';

const plain = (word: string): string => word.normalize().toLowerCase().replaceAll('’', "'");

/** The words that are right in this project whatever a dictionary says: its names and its word list. */
export class OwnWords {
  private readonly known = new Set<string>();

  static *of(project: Project): Work<OwnWords> {
    const own = new OwnWords();
    own.add(project.name);
    for (const word of project.words) own.add(word);
    for (const [path, { title, translations = [] }] of project.objects) {
      const name = nameOf(path);
      own.add(`${name} ${name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')} ${title ?? ''}`);
      for (const { text } of translations) own.add(text);
      yield;
    }
    return own;
  }

  has(word: string): boolean {
    return this.known.has(plain(word)) || this.known.has(plain(word).replace(/'s$|^(?:[cdjlmnst]|qu)'/, ''));
  }

  private add(text: string): void {
    for (const word of plain(text).split(/[^\p{L}\p{M}']+/u))
      this.known.add(word).add(word.replace(/'s$/, ''));
  }
}

/** Takes one word, or several with spaces, commas or line breaks between them. */
export function addWords(text: string): Edit {
  return (project) => {
    const added = text.split(/[\s,;]+/).filter((word) => /\p{L}/u.test(word));
    if (added.length === 0) throw new InputError('Type a word first.');
    const words = [...new Set([...project.words, ...added])].sort();
    return words.length === project.words.length ? project : { ...project, words };
  };
}

export function removeWord(word: string): Edit {
  return (project) => ({ ...project, words: project.words.filter((each) => each !== word) });
}
