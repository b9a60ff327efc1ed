import { formatOffset } from './zone.ts';

/** The zones whose abbreviations are the initials of their English names, as in Japan Standard Time. */
const BY_INITIALS =
  /^(Atlantic|Australian (Central|Eastern|Western)|British|Central|Central Africa|China|Cuba|East Africa|Eastern|Greenwich|India|Irish|Israel|Japan|Korean|Mountain|New Zealand|Newfoundland|Pacific|Philippine|South Africa) (\w+ )?Time$/;

/** Standard and daylight time where they are not. */
const IRREGULAR: Record<string, string[]> = {
  Alaska: ['AKST', 'AKDT'],
  'American Samoa': ['SST'],
  'Central European': ['CET', 'CEST'],
  'Central Indonesia': ['WITA'],
  Chamorro: ['ChST'],
  'Coordinated Universal': ['UTC'],
  'Eastern European': ['EET', 'EEST'],
  'Eastern Indonesia': ['WIT'],
  'Hawaii-Aleutian': ['HST', 'HDT'],
  'Hong Kong': ['HKT', 'HKST'],
  'Mexican Pacific': ['MST', 'MDT'],
  Moscow: ['MSK', 'MSD'],
  Pakistan: ['PKT', 'PKST'],
  Taipei: ['CST', 'CDT'],
  Taiwan: ['CST', 'CDT'],
  'West Africa': ['WAT'],
  'Western European': ['WET', 'WEST'],
  'Western Indonesia': ['WIB'],
  Yukon: ['MST'],
};

/** What the time zone database calls a time that `Intl` gives this long name. The rest go by their offset. */
export function abbreviate(longName: string, offset: number, isDaylight: boolean): string {
  const irregular = IRREGULAR[longName.replace(/( Standard| Daylight| Summer)? Time$/, '')]?.[Number(isDaylight)];
  if (irregular) return irregular;
  if (BY_INITIALS.test(longName)) return longName.replace(/[^A-Z]/g, '');
  return offset % 60 ? 'LMT' : formatOffset(offset).replace(/00$/, '');
}
