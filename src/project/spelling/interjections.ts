/** Each with its doubled letters taken out, so that `hm` stands for `Hmmm` too. */
const SOUNDS = new Set(
  `m hm mh mhm hmph hmpf hmf hrm humph uh uhm um er erm em ehm eh huh heh hah ah aha ahem ah oh oho o of ow ouch
  aw awh ew ek eck ick ugh urgh argh arg agh ack gah bah blah bleh blech meh feh pah peh pf pft pfew phew whew psh pst sh shush
  tsk tch br gr grh z whoa woah wow wah wo whe yay yep yup yeah nah nope ops whops yikes yuck yum ngh nh gh hey oi oy ho hng gulp
  uf ay ey uy ups puaj eps bof euh heu hein aie ouf oups pfiou beurk äh ähm öh tja hä ui hum ué eita`.split(
    /\s+/,
  ),
);

const LAUGH = /^(?:mu?w?a|bwa|a|e|te)?(?:[hj][aeiou]){2,}[hj]?$|^(?:rs){2,}$|^k+$/;
/** No slip of a finger gives so many: `Nooo`, `yessss`. */
const DRAWN_OUT = /([aeiouy])\1\1|(\p{L})\2\2\2/u;

/** Whether a word is a sound that writers spell as they please, such as `Hm`, `Oof` or `Hahaha`. */
export function isInterjection(word: string): boolean {
  const lower = word.toLowerCase();
  const short = lower.replace(/(\p{L})\1+/gu, '$1');
  return SOUNDS.has(short) || LAUGH.test(short) || DRAWN_OUT.test(lower);
}
