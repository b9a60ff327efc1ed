import type { IntlSource } from './intl-source.ts';
import type { TimeFormats } from './time-formats.ts';

type Options = Intl.DateTimeFormatOptions;

/** A Sunday morning on which every number has one digit, so that padding shows. */
const SAMPLE = Date.UTC(2001, 2, 4, 5, 6, 7);
const HOUR = 3_600_000;
const NUMBER_LETTERS: Record<string, string> = { day: 'd', month: 'm', minute: 'M', second: 'S' };

/** Works out a locale's names and `strftime` formats from what `Intl` prints. */
class TimeReader {
  constructor(private readonly source: IntlSource) {}

  read(): TimeFormats {
    const { isUcrt, locale } = this.source;
    const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 4));
    const days = Array.from({ length: 7 }, (_, day) => SAMPLE + day * 24 * HOUR);
    const monthsAlone = this.texts({ month: 'long' }, months);
    const inDate = this.texts({ dateStyle: 'long' }, months, 'month');
    const monthsInDate = /^\d+$/.test(inDate[0]) ? monthsAlone : inDate;
    const date = this.pattern({ dateStyle: 'short' }, !isUcrt);
    const longDate = this.pattern({ dateStyle: 'full' }, false);
    const time = this.pattern({ timeStyle: 'medium' }, !isUcrt);
    const [am, pm] = this.texts({ timeStyle: 'short', hourCycle: 'h12' }, [SAMPLE, SAMPLE + 12 * HOUR], 'dayPeriod');
    // For a language with no such words `Intl` gives the English ones, where Windows and glibc give none.
    const hasPeriods = time.includes('%p') || am !== 'AM' || locale.language === 'en';
    const isYearFirst = /^(ja|ko|zh)$/.test(locale.language);
    return {
      days: this.texts({ weekday: 'long' }, days),
      shortDays: this.texts({ weekday: 'short' }, days),
      months: isUcrt ? monthsAlone : monthsInDate,
      shortMonths: this.texts({ month: 'short' }, months),
      monthsInDate,
      monthsAlone,
      amPm: hasPeriods ? [am, pm] : ['', ''],
      date,
      longDate,
      time,
      time12: isUcrt ? time : this.pattern({ timeStyle: 'medium', hourCycle: 'h12' }, true),
      dateTime: isUcrt ? `${date} ${time}` : isYearFirst ? `${longDate} ${time}` : `%a %d %b %Y ${time} %Z`,
      longDateTime: `${longDate} ${time}`,
    };
  }

  private formatter(options: Options): Intl.DateTimeFormat {
    const fixed: Options = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
    return new Intl.DateTimeFormat(this.source.tag, { ...fixed, ...options });
  }

  private fit(text: string): string {
    return this.source.fit(text.replace(/\s/g, ' '));
  }

  /** What each moment prints as: the whole, or one part of it. */
  private texts(options: Options, moments: number[], only?: Intl.DateTimeFormatPartTypes): string[] {
    const format = this.formatter(options);
    return moments.map((moment) => {
      const parts = format.formatToParts(moment).filter(({ type }) => !only || type === only);
      return this.fit(parts.map(({ value }) => value).join(''));
    });
  }

  private pattern(options: Options, alwaysPads: boolean): string {
    const parts = this.formatter(options).formatToParts(SAMPLE);
    const hour = parts.some(({ type }) => type === 'dayPeriod') ? 'I' : 'H';
    const noPadding = this.source.isUcrt ? '#' : '-';
    const pieces = parts.map(({ type, value }) => {
      const letter = type === 'hour' ? hour : NUMBER_LETTERS[type];
      if (letter && /^\d+$/.test(value)) return `%${value.length > 1 || alwaysPads ? '' : noPadding}${letter}`;
      const named: Record<string, string> = { year: '%Y', month: '%B', weekday: '%A', dayPeriod: '%p' };
      return named[type] ?? this.fit(value).replaceAll('%', '%%');
    });
    return pieces.join('');
  }
}

export function intlTimeFormats(source: IntlSource): TimeFormats {
  return new TimeReader(source).read();
}
