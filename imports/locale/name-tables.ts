// What `Intl` does not know about locale names. Keys are as `simplified` leaves them.

/** Reads "key=value" words. A key alone stands for its first two letters. */
function table(text: string): Map<string, string> {
  const words = text.trim().split(/\s+/);
  return new Map(words.map((word) => [word.split('=')[0].toLowerCase(), word.split('=')[1] ?? word.slice(0, 2)]));
}

/** Microsoft's own language strings, and those of its three-letter codes that are not ISO 639's. */
export const LANGUAGE_ALIASES = table(`
  american=en-US americanenglish=en-US australian=en-AU belgian=nl-BE canadian=en-CA chinesehongkong=zh-HK
  chinesesimplified=zh-Hans chinesesingapore=zh-SG chinesetraditional=zh-Hant dutchbelgian=nl-BE englishamerican=en-US
  englishaus=en-AU englishcan=en-CA englishcaribbean=en-029 englishire=en-IE englishtrinidadytobago=en-TT
  frenchbelgian=fr-BE frenchcanadian=fr-CA frenchswiss=fr-CH germanaustrian=de-AT germanlichtenstein=de-LI
  germanswiss=de-CH irishenglish=en-IE italianswiss=it-CH norwegian=nb portuguesebrazilian=pt-BR spanishmexican=es-MX
  spanishmodern=es-ES swiss=de-CH uk=en-GB us=en-US usa=en-US serbian=sr-Latn serbianlatin=sr-Latn
  serbiancyrillic=sr-Cyrl bosnianlatin=bs-Latn bosniancyrillic=bs-Cyrl azerbaijanilatin=az-Latn
  azerbaijanicyrillic=az-Cyrl uzbeklatin=uz-Latn uzbekcyrillic=uz-Cyrl farsi=fa bengali=bn afk=af are=ar-EG bgr=bg
  chh=zh-HK chi=zh-SG chs=zh-Hans cht=zh-Hant csy=cs dea=de-AT dec=de-LI del=de-LU des=de-CH ena=en-AU enc=en-CA
  eng=en-GB eni=en-IE enn=en-IN ens=en-ZA enu=en-US enz=en-NZ esl=es-CL esm=es-MX esn=es eso=es-CO esp=es esr=es-PE
  ess=es-AR esv=es-VE eti=et euq=eu far=fa frb=fr-BE frc=fr-CA frl=fr-LU frs=fr-CH its=it-CH kkz=kk lth=lt lvi=lv
  mki=mk nlb=nl-BE non=nn nor=nb plk=pl ptb=pt-BR ptg=pt-PT rom=ro sky=sk srm=sr-Latn sve=sv svf=sv-FI trk=tr vit=vi
  zhh=zh-HK zhi=zh-SG
`);

/** Informal names of countries, and the three-letter codes of ISO 3166. */
export const REGION_ALIASES = table(`
  america=US britain=GB czech=CZ czechrepublic=CZ england=GB greatbritain=GB holland=NL hongkong=HK
  peoplesrepublicofchina=CN prchina=CN slovak=SK southkorea=KR turkiye=TR uk=GB ABW=AW AFG AGO=AO AIA ALA=AX ALB
  AND=AD ARE=AE ARG ARM=AM ASM ATA=AQ ATF=TF ATG=AG AUS AUT=AT AZE BDI=BI BEL BEN=BJ BES=BQ BFA BGD=BD BGR BHR BHS=BS
  BIH=BA BLM BLR=BY BLZ=BZ BMU BOL BRA BRB=BB BRN=BN BTN BVT BWA CAF=CF CAN CCK CHE CHL=CL CHN=CN CIV CMR COD=CD
  COG=CG COK=CK COL COM=KM CPV=CV CRI CUB CUW=CW CXR CYM=KY CYP CZE DEU DJI DMA DNK=DK DOM DZA ECU EGY ERI ESH=EH ESP
  EST=EE ETH FIN FJI FLK=FK FRA FRO=FO FSM=FM GAB GBR GEO GGY GHA GIB GIN=GN GLP=GP GMB GNB=GW GNQ=GQ GRC GRD=GD
  GRL=GL GTM GUF=GF GUM GUY=GY HKG HMD HND HRV HTI HUN IDN IMN IND IOT IRL=IE IRN IRQ=IQ ISL ISR=IL ITA JAM=JM JEY JOR
  JPN KAZ=KZ KEN KGZ KHM KIR KNA KOR=KR KWT LAO LBN LBR=LR LBY=LY LCA LIE LKA LSO LTU LUX LVA MAC=MO MAF=MF MAR MCO
  MDA MDG=MG MDV=MV MEX=MX MHL MKD MLI MLT=MT MMR MNE=ME MNG MNP=MP MOZ=MZ MRT MSR MTQ=MQ MUS MWI MYS MYT=YT NAM NCL
  NER NFK NGA NIC NIU=NU NLD NOR NPL NRU NZL OMN PAK=PK PAN PCN=PN PER PHL PLW=PW PNG=PG POL=PL PRI PRK=KP PRT=PT
  PRY=PY PSE PYF=PF QAT REU ROU RUS RWA SAU SDN SEN=SN SGP SGS=GS SHN SJM SLB=SB SLE SLV=SV SMR SOM SPM=PM SRB=RS SSD
  STP SUR=SR SVK=SK SVN=SI SWE=SE SWZ=SZ SXM SYC=SC SYR TCA TCD=TD TGO THA TJK TKL TKM=TM TLS TON TTO TUN=TN TUR=TR
  TUV=TV TWN TZA UGA UKR=UA UMI URY=UY USA UZB VAT VCT VEN VGB VIR VNM VUT WLF=WF WSM YEM ZAF ZMB ZWE
`);

/** Languages with no two-letter code that Windows has a name for. Asking `Intl` for all of them takes too long. */
export const THREE_LETTER_LANGUAGES = 'chr ckb dsb fil gsw haw hsb kok nso sah smn syr tzm'.split(' ');

/** Where Windows differs from `Intl.DisplayNames`. */
export const WINDOWS_REGION_NAMES: Record<string, string> = {
  HK: 'Hong Kong SAR',
  KR: 'Korea',
  MO: 'Macao SAR',
  TR: 'Turkey',
};
