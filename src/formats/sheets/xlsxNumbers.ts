const DAY_SECONDS = 86_400;
/** Days from the start of Excel's calendar to 1970. */
const UNIX_DAY = 25_569;

const BUILT_IN = new Map(
  Object.entries({
    2: '0.00',
    3: '#,##0',
    4: '#,##0.00',
    9: '0%',
    10: '0.00%',
    12: '?/?',
    13: '??/??',
    18: 'h:mm AM/PM',
    19: 'h:mm:ss AM/PM',
    20: 'h:mm',
    21: 'h:mm:ss',
    45: 'mm:ss',
    46: 'h:mm:ss',
  }),
);

export function builtInFormat(id: number): string {
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : (BUILT_IN.get(String(id)) ?? 'General');
}

/** Without colours, quoted words and padding, which could be taken for the letters of a date. */
function signsOf(format: string): string {
  return (format.split(';')[0] ?? '').replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|General/gi, '');
}

export const isDateFormat = (format: string): boolean => /[dy]|mmm/i.test(signsOf(format));

function showTime(days: number, signs: string): string {
  const total = Math.round(days * DAY_SECONDS);
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  if (!/h/i.test(signs)) return `${two(total / 60)}:${two(total)}`;
  const hours = Math.floor(total / 3600);
  const rest = `:${two(total / 60)}${/s/i.test(signs) && total % 60 !== 0 ? `:${two(total)}` : ''}`;
  return /AM\/PM/i.test(signs)
    ? `${hours % 12 || 12}${rest} ${hours % 24 < 12 ? 'AM' : 'PM'}`
    : `${hours}${rest}`;
}

/** As near as can be to what was typed: a spreadsheet keeps `100%` as 1, and `12:30` as 0.52. */
export function showNumber(value: number, format: string, startsIn1904: boolean): string {
  if (format === 'General') return String(Number(value.toPrecision(15)));
  const signs = signsOf(format);
  if (isDateFormat(format) && Math.abs(value) < 2_900_000) {
    const days = Math.floor(value) - UNIX_DAY + (startsIn1904 ? 1462 : 0);
    return new Date(days * DAY_SECONDS * 1000).toISOString().slice(0, 10);
  }
  if (/[hs]/i.test(signs)) return showTime(value, signs);
  const percent = signs.includes('%');
  const number = Number((percent ? value * 100 : value).toPrecision(15));
  const decimals = percent || /e[+-]/i.test(signs) ? 0 : Math.min(15, /\.(0+)/.exec(signs)?.[1]?.length ?? 0);
  const digits = number.toLocaleString('en', {
    useGrouping: signs.includes('#,#'),
    minimumFractionDigits: decimals,
    maximumFractionDigits: 20,
  });
  const money = /\p{Sc}/u.exec(format.replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1'));
  if (!money) return percent ? `${digits}%` : digits;
  return /[0#]/.test(money.input.slice(0, money.index)) ? `${digits} ${money[0]}` : money[0] + digits;
}
