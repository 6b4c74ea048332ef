import type { GameString } from '../../../playback/pool';
import type { Syntax } from '../syntax';
import { flowsOf } from './flows';
import { type FoundLine, LineMaker } from './lineMaker';
import type { Candidate } from './routes';
import { literalText } from './shape';
import { isSpoken, mainUse, type Reader, type Use, Uses } from './uses';
import { hasLetters, hasWords, isNamedForText, looksLikeKey, looksLikeProse } from './words';

export interface ScriptLines {
  readonly lines: readonly FoundLine[];
  /** Texts that read like lines, but go where they cannot be followed. */
  readonly strays: readonly Syntax[];
}

/** A key for a translation table, which is never edited as if it were words. */
const isBareKeyName = (literal: string, { shape }: Candidate): boolean =>
  shape.isTranslated ? /^\w+([_.]\w+)+$/.test(literal) : /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/.test(literal);

/** Finds the lines of a game's scripts. */
export class LineFinder {
  readonly uses: Uses;
  /** The texts that the scripts compare or look up, with the names of what each is compared with. */
  private readonly keys = new Map<string, Set<string>>();

  constructor(
    readers: readonly Reader[],
    /** The words that the game's translation table has for a key. */
    private readonly lookUp: (key: string) => string | undefined,
  ) {
    this.uses = new Uses(readers);
    for (const { script } of readers) {
      for (const [text, name] of flowsOf(script.root).keys)
        this.keys.set(text, (this.keys.get(text) ?? new Set()).add(name));
    }
  }

  /** As plain data: all that the other scripts add to what is found in one. */
  summary(): unknown {
    return [this.uses.summary(), [...this.keys].map(([text, names]) => [text, ...names])];
  }

  /** Whether a script uses this text as an id, an address or a key. */
  isKey(text: string): boolean {
    return this.keys.has(text);
  }

  /** Whether a script tests for this very text, so that rewording it would change what the game does. */
  isTested(text: string, role: GameString['role']): boolean {
    const names = this.keys.get(text);
    if (!names) return false;
    return role === 'description' ? names.has('description') : role === 'words' || names.has('text');
  }

  /** Whether a text that gets to the player by way of variables is words, and not a key that took the same way. */
  isWords(text: string, uses: readonly Use[], isNamedAsText = false): boolean {
    if (this.lookUp(text) || looksLikeProse(text)) return true;
    if (looksLikeKey(text)) return false;
    if (isNamedAsText) return hasLetters(text);
    if (this.keys.has(text)) return false;
    return /[.!?…]/.test(text) || (hasLetters(text) && !uses.some(({ role }) => role === 'key'));
  }

  linesOf(reader: Reader): ScriptLines {
    const lines: FoundLine[] = [];
    const strays: Syntax[] = [];
    const maker = new LineMaker(reader);
    for (const candidate of flowsOf(reader.script.root).candidates) {
      const literal = literalText(candidate.shape);
      const isBareKey = isBareKeyName(literal, candidate) && !this.lookUp(literal);
      const use = isBareKey ? undefined : this.useOf(candidate, literal, reader);
      const line = use && maker.lineOf(candidate, use, this.lookUp(literal) ?? literal);
      const role = line?.game.role;
      if (line)
        lines.push(
          role && this.isTested(literal, role) ? { ...line, game: { ...line.game, readOnly: true } } : line,
        );
      else if (
        isBareKey ? candidate.shape.isTranslated : !use && looksLikeProse(literal) && !this.keys.has(literal)
      )
        strays.push(candidate.shape.node);
    }
    return { lines: lines.sort((one, other) => one.site.text.start - other.site.text.start), strays };
  }

  private useOf({ route, shape, isChoice }: Candidate, literal: string, reader: Reader): Use | undefined {
    if (literal.trim() === '') return undefined;
    const uses = this.uses.of(route, reader);
    const use = mainUse(uses);
    const isWhole = shape.parts.length === 1 && !shape.format;
    if (!use) {
      const name =
        route.under?.at(-1) ??
        ('name' in route.to && route.to.kind === 'member' && route.to.part === 'value' ? route.to.name : '');
      const isShown =
        shape.isTranslated ||
        (isNamedForText(name) && hasLetters(literal) && this.isWords(literal, uses, true));
      return isShown ? { role: 'label' } : undefined;
    }
    // Such a word looks like a key, but is surely shown. A single letter is an ending, as of a plural.
    if (isChoice && route.to.kind === 'outlet' && /^\p{L}{2,}$/u.test(literal)) return use;
    const isHanded = !!route.speech && !/^\w*_\w*$/.test(literal) && !uses.some(({ role }) => role === 'key');
    const isDirect = (route.to.kind === 'outlet' || isHanded) && !use.isPart && !route.under;
    if (isDirect && isSpoken(use.role)) return isWhole || hasWords(literal) ? use : undefined;
    if (route.to.kind === 'outlet' && !use.isPart && !isSpoken(use.role))
      return hasLetters(literal) || (use.role === 'option' && isWhole) ? use : undefined;
    return (hasWords(literal) || (isWhole && !use.isPart)) &&
      this.isWords(literal, uses, isNamedForText(route.under?.at(-1) ?? ''))
      ? use
      : undefined;
  }
}
