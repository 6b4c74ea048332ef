import type { Mode } from '../../../markup/modes';

export interface SamplePool {
  readonly mode: Mode;
  readonly speaker?: string;
  /** A pair is a line and its French. */
  readonly lines: readonly (string | readonly [source: string, french: string])[];
}

export const SAMPLE_POOLS: Readonly<Record<string, SamplePool>> = {
  'rooms/Pier/props/Crate:click': {
    mode: 'next',
    lines: [
      ['A crate, addressed to the lighthouse keeper.', 'Une caisse, adressée au gardien du phare.'],
      ['(happy): That’s me, as of Tuesday.', '(happy): C’est moi, depuis mardi.'],
      [
        'The label says [i]this way up[/i].\nGull(smug): On all six sides.',
        'L’étiquette dit [i]haut[/i].\nGull(smug): Sur les six faces.',
      ],
      ['(bored)[2]: Still a crate.', '(bored)[2]: Toujours une caisse.'],
    ],
  },
  'rooms/Pier/props/Crate:right_click': {
    mode: 'random',
    lines: [
      'Nailed shut by someone with a grudge.',
      'It has been to more places than I have.',
      '(worried): It wasn’t ticking a minute ago.',
    ],
  },
  'rooms/Pier/props/Crate:item/Matches': {
    mode: 'random',
    lines: ['I was hired to light one thing, and this isn’t it.'],
  },
  'rooms/Pier/props/Bell:click': {
    mode: 'loop',
    lines: [
      'System[1]: Clang. #set $rings += 1',
      'System[1]: Clang! #set $rings += 1\nTobbin: That’s for calling the ferry. I’m [i]here[/i].',
      'System[1]: [shake]CLANG.[/shake] #set $rings += 1\n[1]:\nTobbin(cross): That makes another fare you owe me.',
    ],
  },
  'rooms/Pier/props/Bell:right_click': {
    mode: 'random',
    lines: [
      '“Ring once for the ferry, twice for an apology.” #else',
      'Times rung today: {$rings}. I regret {if $rings > 2: most|none} of them. #if $rings > 0',
    ],
  },
  'rooms/Pier/hotspots/Sea:click': {
    mode: 'random',
    lines: [
      'So that’s the office. #first',
      'The tide is out. It didn’t say when it would be back. #x2',
      '(worried)[3]: Not a boat in sight.',
      'Today it’s the colour of {old spoons|cold tea|a bruise{30%: , healing}}.',
      '(happy): A seal! (bored): No. A boot. #once',
    ],
  },
  'rooms/Pier/hotspots/Lighthouse:click': {
    mode: 'random',
    lines: [
      'Two hundred and twelve steps, and no lamp lit at the top. #if not $lamp_lit',
      '(happy): Look at it go. I did that. #else',
    ],
  },
  'rooms/Lighthouse/props/Lamp:click': {
    mode: 'shuffle',
    lines: [
      'Four tons of glass, and no switch. #if not $lamp_lit',
      'I do have matches. I could try using them. #if has Matches and not $lamp_lit',
      'It only needs a flame. Don’t we all. #if not $lamp_lit #note Wistful, then embarrassed.',
      '(happy): Visible for nineteen miles. So is my smugness. #else',
    ],
  },
  'rooms/Lighthouse/props/Lamp:item/Matches': {
    mode: 'next',
    lines: [
      '[1]: Here goes... #set $lamp_lit\nSystem[2]: [color=gold]The lamp is lit.[/color]\n(worried): I used to have eyebrows.',
      'Once is plenty.',
    ],
  },
  'rooms/Lighthouse/props/Logbook:click': {
    mode: 'once',
    lines: [
      '“Monday. Fog.”',
      '“Tuesday. Fog. A gull has moved in.”',
      '“Wednesday. The gull has the bed now.”',
      '(worried): Thursday is in different handwriting.',
    ],
  },
  'rooms/Lighthouse:click': { mode: 'random', lines: ['I’ve had all I can from the {$object}.'] },
  'characters/Gull:click': {
    mode: 'shuffle',
    speaker: 'Gull',
    lines: [
      '(smug): You’ll be the new one. I’ve seen off four. #first',
      'Is that a sandwich in your pocket? #if has Sandwich',
      'Don’t mind me. I’m only memorising your routine.',
      '(cross): It’s [i]herring[/i] gull. “Seagull” is what tourists say.',
      '(happy): You may stay. For now. #if $gull_fed',
    ],
  },
  'characters/Gull:item/Sandwich': {
    mode: 'next',
    lines: [
      'Just a corner, then. #set $gull_fed\n[1]:\nMara(cross)[2]: That was my [b]whole[/b] sandwich!',
      'Gull(smug): I never accept the same bribe twice.',
    ],
  },
  'characters/Tobbin:click': {
    mode: 'shuffle',
    speaker: 'Tobbin',
    lines: [
      '{cap: {@greeting}}. {@forecast} #x2',
      '{cap: {@oath}}, {@friend}, {if $lamp_lit: that’s a fine light | it’s getting dark}.',
      'I once rowed {shuffle fares: a bishop|a piano|nine goats} across in {@weather}. {maybe: Never again.}',
      'Better company than {shuffle fares: a bishop|a piano|nine goats}, you are{30%: , just about}.',
    ],
  },
  'characters/Mara:click': { mode: 'random', lines: ['Mara Quill, relief keeper. Nobody seems relieved.'] },
  'items/Sandwich:right_click': {
    mode: 'next',
    lines: ['Cheese and pickle.', '(worried): I feel it’s being watched.'],
  },
  'game:item': {
    mode: 'shuffle',
    lines: [
      'The {$item} and the {$object} have nothing to say to each other.',
      'I’m saving the {$item} for something worse.',
    ],
  },
  'game:sniff': {
    mode: 'loop',
    lines: ['Salt.', 'Salt, with a note of {tar|kelp|gull}.', '(bored): Everything here smells of salt.'],
  },
  'phrases/greeting': {
    mode: 'shuffle',
    lines: ['evening, {@friend}', 'mind the wet plank, {@friend}', 'still with us, then'],
  },
  'phrases/friend': { mode: 'random', lines: ['keeper #x3', 'my duck', 'bell-ringer #if $rings > 1'] },
  'phrases/oath': { mode: 'shuffle', lines: ['salt and string', 'great wet herring', 'by my aunt’s anchor'] },
  'phrases/weather': {
    mode: 'shuffle',
    lines: ['sideways rain', 'fog you could butter', 'a {maybe: very} personal wind'],
  },
  'phrases/forecast': {
    mode: 'random',
    lines: ['My {knee|elbow|good tooth} says {@weather} by morning.', 'We’re due {@weather}.'],
  },
};
