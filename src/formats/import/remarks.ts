import { InputError } from '../../project/inputError';

const MAX_FAULTS = 10;
const MAX_PLACES = 5;

/** Text from a file, cut short and made safe to stand in a message. */
export function quoted(text: string, most = 60): string {
  const letters = [...text.slice(0, 2 * most + 2).replace(/\p{Cc}+/gu, ' ')];
  return `“${letters.slice(0, most).join('')}${letters.length > most ? '…' : ''}”`;
}

/** Gathers what is wrong or doubtful in a file, so that it can all be said at once. */
export class Remarks {
  private readonly faults: string[] = [];
  private readonly faultyPlaces = new Set<string>();
  private readonly noted = new Map<string, { places: string[]; count: number }>();

  /** Only the first for each place counts, since one cell may be looked at several times. */
  fault(place: string, message: string): void {
    if (this.faultyPlaces.has(place)) return;
    this.faultyPlaces.add(place);
    if (this.faultyPlaces.size <= MAX_FAULTS)
      this.faults.push(`${place.charAt(0).toUpperCase()}${place.slice(1)}: ${message}`);
  }

  /** One message covers all the places that it is noted for. */
  note(place: string, message: string): void {
    const entry = this.noted.get(message) ?? { places: [], count: 0 };
    this.noted.set(message, entry);
    if (!entry.places.includes(place) && ++entry.count <= MAX_PLACES) entry.places.push(place);
  }

  /** The notes. With any fault it throws instead, so that nothing is half read. */
  finish(): string[] {
    const { size } = this.faultyPlaces;
    if (size > 0) {
      const more = size > MAX_FAULTS ? [`…and ${size - MAX_FAULTS} more.`] : [];
      throw new InputError([...this.faults, ...more].join('\n'));
    }
    return [...this.noted].map(([message, { places, count }]) => {
      const more = count > places.length ? `; and ${count - places.length} more` : '';
      return `${message}: ${places.join('; ')}${more}.`;
    });
  }
}
