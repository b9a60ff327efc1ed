// Tells legacy code pages apart. Validity cannot: all Korean text is valid GBK. So each candidate is scored by how
// likely the decoded text is in its language, in bits, from rough frequencies of letters.
import { CODE_PAGE_UTF8 } from '../../../imports/encoding/code-pages.ts';
import type { Charsets } from './charsets.ts';

/** The cost in bits of a file's text, by code page. Lower is likelier. */
export type Scores = Map<number, number>;

/** The cost of a character that is not ASCII, between its neighbours. `code` is its bytes as a number. */
type Model = (character: string, before: string, after: string, code: number) => number;

interface Candidate {
  model: Model;
  /** The cost of the code page itself: rare ones need more evidence. */
  prior: number;
  /** Finds the language among the program's locale names. */
  hint?: RegExp;
}

const UNLIKELY = 22;
const IMPOSSIBLE = 40;
const HINT = 12;
const SAMPLE_BYTES = 1 << 16;

const isAsciiLetter = (character: string): boolean => /[a-z]/i.test(character);
const isForeign = (character: string): boolean => character > '\x7f';
const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLower = (character: string): boolean => character !== character.toUpperCase();
const within = (code: number, first: number, last: number): boolean => code >= first && code <= last;

/** Accented letters stand alone among ASCII letters. */
function latin(common: string, rare: string): Model {
  return (character, before, after) => {
    const letter = character.toLowerCase();
    if ('°ºª«»“”‘’–—…·²³±×÷£€§©®¿¡´\xa0'.includes(character)) return isForeign(before) && before !== character ? 12 : 8;
    const cost = common.includes(letter) ? 4 : rare.includes(letter) ? 8 : 14;
    const isInRun = isForeign(before) && !/^ç[ãõ]$/i.test(before + character);
    const isAlone = !isAsciiLetter(before) && !isAsciiLetter(after);
    return cost + (isInRun ? 5 : 0) + (isAlone ? 3 : 0) + (isUpper(character) && isLower(before) ? 8 : 0);
  };
}

/** Whole words are foreign. */
function alphabet(common: string, script: RegExp): Model {
  return (character, before, after) => {
    if (!script.test(character)) return /[«»–—№…°\xa0]/.test(character) ? 9 : 16;
    const capital = !isUpper(character) ? 0 : isLower(before) ? 9 : isUpper(before) ? 1 : 3;
    const mixed = isAsciiLetter(before) || isAsciiLetter(after) ? 6 : 0;
    return (common.includes(character.toLowerCase()) ? 4 : 6.5) + capital + mixed;
  };
}

/** The standards put the everyday characters into blocks of their own. */
function ideographs(common: string, blocks: [first: number, last: number, cost: number][], lowestTrail = 0): Model {
  return (character, _before, _after, code) => {
    if (common.includes(character)) return 7.5;
    if ((code & 0xff) < lowestTrail) return UNLIKELY;
    return blocks.find(([first, last]) => within(code, first, last))?.[2] ?? UNLIKELY;
  };
}

/** DOS programs draw frames, out of long runs of one character. */
function withFrames(letters: Model): Model {
  return (character, before, after, code) => {
    if (!/[─-■]/.test(character)) return letters(character, before, after, code);
    if (character === before && /[─═█▄▀░▒▓■]/.test(character)) return 1;
    return (/[─═│║█░▒▓■┌┐└┘╔╗╚╝]/.test(character) ? 7 : 12) + (isAsciiLetter(before) && before !== 'n' ? 6 : 0);
  };
}

const WESTERN = latin('áãçéêíóõúàèäöüßñ', 'âôûîëïùìòåæøœ');
const CYRILLIC = alphabet('оеаинтсрвлкмдп', /[а-яёіїєґ]/i);
const CHINESE =
  '的一是不了在有个中大为上这我你他们来到时要出入输数据请第值结果字符串号名学生成绩程序函行列表最小和信息错误选择文件打开年月日分加除删查找存元素长度位置返回初始化点节整计算平均总按键退功能游戏，。：！？、';
const KOREAN =
  '이다는을를의에가하고지로한수서기리시자니요세입력출정값합계된할있없습은과와도으면어해나사대인문열배번호개함변선택오류종료결름점학생성적파일주소두째크최평균입';

// prettier-ignore
const CANDIDATES: Record<number, Candidate> = {
  1252: { model: WESTERN, prior: 0, hint: /portug|spanish|german|french|italian|pt[-_]br|ptb/ },
  1251: { model: CYRILLIC, prior: 2, hint: /\bru(s|ssian)?(\b|_)|ukr/ },
  936: { model: ideographs(CHINESE, [[0xa1a1, 0xa3fe, 10], [0xa9a4, 0xa9ef, 11], [0xb0a1, 0xd7f9, 12.5], [0xd8a1, 0xf7fe, 18]], 0xa1), prior: 1, hint: /chs|chinese|zh[-_]cn/ },
  949: { model: ideographs(KOREAN, [[0xa1a1, 0xa3fe, 11], [0xa4a1, 0xa8fe, 12], [0xb0a1, 0xc8fe, 12]], 0xa1), prior: 1, hint: /korea|\bkor\b|ko[-_]kr/ },
  932: { model: ideographs('のにはをすしてでまたいるがとなっ。、ー', [[0x8140, 0x81fc, 11], [0x824f, 0x8396, 9], [0x889f, 0x9872, 13], [0xa6, 0xdf, 11]]), prior: 3, hint: /japan|jpn|ja[-_]jp/ },
  950: { model: ideographs('的一是不了在有個中大為上請輸入出數字第值結果，。：', [[0xa140, 0xa3bf, 11], [0xa440, 0xc67e, 13]]), prior: 6, hint: /cht|zh[-_]tw/ },
  1250: { model: latin('ąćęłńóśżźáčéěířšůýžőöü', 'ďňťúűăâîşţđľ'), prior: 6, hint: /polish|czech|hungar|pl[-_]pl/ },
  1254: { model: latin('çğıöşü', 'i̇âî'), prior: 6, hint: /turk|tr[-_]tr/ },
  1253: { model: alphabet('αοιετσνηυρπκμάέίό', /[ά-ώΆ-Ω]/), prior: 9, hint: /greek/ },
  866: { model: withFrames(CYRILLIC), prior: 6 },
  850: { model: withFrames(WESTERN), prior: 6 },
  437: { model: withFrames(WESTERN), prior: 5 },
};

export async function scoreCodePages(file: Uint8Array, charsets: Charsets): Promise<Scores> {
  const start = Math.max(file.findIndex((byte) => byte > 0x7f) - 1, 0);
  const sample = file.subarray(start, start + SAMPLE_BYTES);
  const ascii = new TextDecoder().decode(file);
  const hints = (ascii.match(/(setlocale|SetConsole\w*CP|chcp).*/gi) ?? []).join('\n').toLowerCase();
  const scores: Scores = new Map([[CODE_PAGE_UTF8, costAsUtf8(sample)]]);
  for (const [number, { model, hint }] of Object.entries(CANDIDATES)) {
    const table = await charsets.table(Number(number));
    const text = table.decode(sample);
    let cost = hints.includes(number) || hint?.test(hints) ? -HINT : 0;
    for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/g)) {
      const code = table.encoding[character.charCodeAt(0)];
      const isBad = character === '\ufffd' || character < '\xa0';
      cost += isBad ? IMPOSSIBLE : model(character, text[index - 1] ?? ' ', text[index + 1] ?? ' ', code);
    }
    scores.set(Number(number), cost);
  }
  return scores;
}

/** UTF-8 with a few damaged characters is still UTF-8. */
function costAsUtf8(sample: Uint8Array): number {
  const foreign = new TextDecoder().decode(sample).match(/[^\0-\x7f]/g) ?? [];
  return foreign.reduce((cost, character) => cost + (character === '\ufffd' ? IMPOSSIBLE : 7), HINT);
}

export interface Guess {
  codePage: number;
  cost: number;
}

/** The files of a program share one code page, so their evidence adds up. The likeliest comes first. */
export function rankCodePages(files: Scores[]): Guess[] {
  const guesses = [...files[0].keys()].map((codePage) => ({
    codePage,
    cost: files.reduce((sum, scores) => sum + scores.get(codePage)!, CANDIDATES[codePage]?.prior ?? 0),
  }));
  return guesses.sort((left, right) => left.cost - right.cost);
}
