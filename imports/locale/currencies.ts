/** Current ISO 4217 codes, each of which starts with the code of its country. */
const OWN_CURRENCIES = `
  AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP CNY COP
  CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD
  IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR
  MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK
  SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST YER ZAR
  ZMW ZWG`;

/** The countries that use another's currency, or a common one. */
const SHARED_CURRENCIES: Record<string, string> = {
  EUR: 'AD AT AX BE BG BL CY DE EA EE ES FI FR GF GP GR HR IC IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM VA XK YT',
  USD: 'AS BQ DG EC FM GU IO MH MP PR PW SV TC TL UM VG VI',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG AI DM GD KN LC MS VC',
  XCG: 'CW SX',
  XPF: 'NC PF WF',
  AUD: 'CC CX KI NF NR TV',
  NZD: 'CK NU PN TK',
  GBP: 'GG IM JE',
  DKK: 'FO GL',
  CHF: 'LI',
  ILS: 'PS',
  MAD: 'EH',
  NOK: 'SJ',
};

/** `Intl` does not say. "XXX" is the code for no currency. */
export function currencyOf(region = ''): string {
  const shared = Object.keys(SHARED_CURRENCIES).find((code) => SHARED_CURRENCIES[code].split(' ').includes(region));
  return shared ?? OWN_CURRENCIES.split(/\s+/).find((code) => code && code.slice(0, 2) === region) ?? 'XXX';
}
