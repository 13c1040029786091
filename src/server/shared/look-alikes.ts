const SCRIPTS = ['Latin', 'Greek', 'Cyrillic'];
/**
 * These scripts may be mixed with `SCRIPTS`: they have no look-alike letters, and are often written
 * next to Latin with no space.
 */
const NEUTRAL = ['Common', 'Inherited', 'Han', 'Hiragana', 'Katakana', 'Bopomofo', 'Hangul'];
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

const classOf = (scripts: string[]): string => scripts.map((name) => `\\p{sc=${name}}`).join('');

const PATTERNS = SCRIPTS.map((script) => ({
  own: new RegExp(classOf([script]), 'u'),
  foreign: new RegExp(`[^${classOf([script, ...NEUTRAL])}]`, 'u'),
}));

/**
 * Each group lists letters that look alike: the Latin, Greek and Cyrillic one, in that order (`-`
 * for none), and then any rarer ones.
 */
const HOMOGLYPHS = [
  ...'AΑА BΒВ CϹС EΕЕ HΗН IΙІӀ J-Ј KΚК MΜМ NΝ- OΟО PΡР Q-Ԛ S-Ѕ TΤТ W-Ԝ XΧХ YΥУҮ ZΖ-'.split(' '),
  ...'aαаɑ c-сᴄ d-ԁ e-е g--ɡ h-һ iιіɩ jϳј kκк l-ӏǀ oοоᴏ pρр q-ԛ s-ѕꜱ uυ-ᴜ'.split(' '),
  ...'vνѵᴠ w-ԝᴡ xχх yγуү z--ᴢ'.split(' '),
];
const GROUP_OF = new Map(HOMOGLYPHS.flatMap((group) => [...group].map((one) => [one, group])));

/** True if a word has Latin, Greek or Cyrillic letters together with those of another script. */
export const mixesScripts = (name: string): boolean =>
  (name.match(WORD) ?? []).some((word) =>
    PATTERNS.some(({ own, foreign }) => own.test(word) && foreign.test(word)),
  );

/**
 * Returns the name's look-alikes that are wholly in another script, such as Cyrillic `сора` for
 * `copa`.
 */
export function lookAlikesOf(name: string): string[] {
  const letters = name.normalize('NFKD');
  return PATTERNS.flatMap(({ foreign }, script) => {
    const imitation = letters.replace(/\p{L}/gu, (letter) => {
      const homoglyph = GROUP_OF.get(letter)?.[script] ?? '-';
      return homoglyph === '-' ? letter : homoglyph;
    });
    return imitation === letters || foreign.test(imitation) ? [] : [imitation];
  });
}
