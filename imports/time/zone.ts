/** How clocks are set for a part of the year. */
export interface ZoneTime {
  /** Seconds east of Greenwich. */
  offset: number;
  isDaylight: boolean;
  name: string;
}

export interface Zone {
  /** For seconds since 1970. */
  at(seconds: number): ZoneTime;
  /** As they are in our day. */
  standard: ZoneTime;
  daylight?: ZoneTime;
}

export function fixedZone(name: string, offset = 0): Zone {
  const standard = { offset, isDaylight: false, name };
  return { at: () => standard, standard };
}

/** As `+0545`. */
export function formatOffset(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

/** Reads `[+-]h[:m[:s]]`. */
export function parseClockTime(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.split(':').map((part) => Math.abs(Number(part)));
  const total = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith('-') ? 0 - total : total;
}
