/** A regulation, and the days on which it is in force. The statutes were read as of May 2026. */
export interface Regulation {
  readonly cite: string;
  /** What it governs, in our words. */
  readonly subject: string;
  /** Printed after its title. */
  readonly remark?: string;
  /** The topic under which the report cites it by itself. */
  readonly topic?: Topic;
  readonly from?: string;
  /** The first day on which it no longer applies. */
  readonly until?: string;
  readonly replacedBy?: string;
  /** Recognises it in a designer's text, folded to lower case without accents. */
  readonly pattern?: RegExp;
}

export type Topic =
  | "railway"
  | "products"
  | "documentation"
  | "bill"
  | "waste"
  | "safety"
  | "accessibility"
  | "electrical"
  | "cabling"
  | "fire"
  | "environment"
  | "signs"
  | "operation";

function statute(number: string): RegExp {
  const [ordinal, year = ""] = number.split("/");
  return new RegExp(`(?<!\\d)${ordinal} ?[/-] ?(${year.slice(0, 2)})?${year.slice(2)}(?!\\d)`);
}

const REGULATIONS: readonly Regulation[] = [
  { cite: "zákon č. 266/1994 Sb.", subject: "dráhy", topic: "railway" },
  { cite: "vyhláška č. 100/1995 Sb.", subject: "určená technická zařízení", topic: "railway" },
  { cite: "vyhláška č. 173/1995 Sb.", subject: "dopravní řád drah", topic: "railway" },
  { cite: "vyhláška č. 177/1995 Sb.", subject: "stavební a technický řád drah", topic: "railway" },
  { cite: "ČSN 34 2650 ed. 2", subject: "přejezdová zabezpečovací zařízení", topic: "railway" },
  { cite: "zákon č. 22/1997 Sb.", subject: "požadavky na výrobky", topic: "products" },
  {
    cite: "vyhláška č. 146/2008 Sb.",
    subject: "dokumentace dopravních staveb",
    topic: "documentation",
    until: "2024-08-01",
    replacedBy: "vyhláška č. 227/2024 Sb.",
    pattern: statute("146/2008"),
  },
  {
    cite: "vyhláška č. 227/2024 Sb.",
    subject: "dokumentace dopravních staveb",
    topic: "documentation",
    from: "2024-08-01",
  },
  {
    cite: "vyhláška č. 230/2012 Sb.",
    subject: "soupis prací",
    topic: "bill",
    from: "2012-09-01",
    until: "2016-10-01",
    replacedBy: "vyhláška č. 169/2016 Sb.",
    pattern: statute("230/2012"),
  },
  { cite: "vyhláška č. 169/2016 Sb.", subject: "soupis prací", topic: "bill", from: "2016-10-01" },
  {
    cite: "SŽDC D1",
    subject: "dopravní a návěstní předpis",
    topic: "operation",
    until: "2022-07-01",
    replacedBy: "SŽ D1 ČÁST PRVNÍ",
    pattern: /szdc ?(\(cd\) ?)?\(?d ?1(?!\d)/,
  },
  { cite: "SŽ D1 ČÁST PRVNÍ", subject: "dopravní a návěstní předpis", topic: "operation", from: "2022-07-01" },
  { cite: "vyhláška č. 294/2015 Sb.", subject: "dopravní značky", topic: "signs" },
  {
    cite: "zákon č. 185/2001 Sb.",
    subject: "odpady",
    topic: "waste",
    until: "2021-01-01",
    replacedBy: "zákon č. 541/2020 Sb.",
    pattern: statute("185/2001"),
  },
  { cite: "zákon č. 541/2020 Sb.", subject: "odpady", topic: "waste", from: "2021-01-01" },
  {
    cite: "vyhláška č. 93/2016 Sb.",
    subject: "katalog odpadů",
    topic: "waste",
    until: "2021-01-01",
    replacedBy: "vyhláška č. 8/2021 Sb.",
    pattern: statute("93/2016"),
  },
  { cite: "vyhláška č. 8/2021 Sb.", subject: "katalog odpadů", topic: "waste", from: "2021-01-27" },
  {
    cite: "vyhláška č. 383/2001 Sb.",
    subject: "nakládání s odpady",
    topic: "waste",
    until: "2021-01-01",
    replacedBy: "vyhláška č. 273/2021 Sb.",
    pattern: statute("383/2001"),
  },
  {
    cite: "vyhláška č. 294/2005 Sb.",
    subject: "nakládání s odpady",
    topic: "waste",
    until: "2021-01-01",
    replacedBy: "vyhláška č. 273/2021 Sb.",
    pattern: statute("294/2005"),
  },
  { cite: "vyhláška č. 273/2021 Sb.", subject: "nakládání s odpady", topic: "waste", from: "2021-08-07" },
  { cite: "nařízení vlády č. 591/2006 Sb.", subject: "bezpečnost práce na staveništích", topic: "safety" },
  {
    cite: "zákon č. 174/1968 Sb.",
    subject: "dozor nad bezpečností práce",
    topic: "safety",
    until: "2022-07-01",
    replacedBy: "zákon č. 250/2021 Sb.",
    pattern: statute("174/1968"),
  },
  { cite: "zákon č. 250/2021 Sb.", subject: "bezpečnost práce", topic: "safety", from: "2022-07-01" },
  {
    cite: "vyhláška č. 50/1978 Sb.",
    subject: "odborná způsobilost v elektrotechnice",
    topic: "safety",
    until: "2022-07-01",
    replacedBy: "zákon č. 250/2021 Sb., nařízení vlády č. 194/2022 Sb., příloha č. 4 vyhlášky č. 100/1995 Sb.",
    pattern: statute("50/1978"),
  },
  {
    cite: "nařízení vlády č. 194/2022 Sb.",
    subject: "odborná způsobilost v elektrotechnice; pro drážní zařízení platí příloha č. 4 vyhlášky č. 100/1995 Sb.",
    remark: "pro drážní zařízení platí příloha č. 4 vyhlášky č. 100/1995 Sb.",
    topic: "safety",
    from: "2022-07-01",
  },
  {
    cite: "nařízení vlády č. 201/2010 Sb.",
    subject: "evidence a hlášení úrazů",
    topic: "safety",
    until: "2026-01-01",
    replacedBy: "nařízení vlády č. 322/2025 Sb.",
    pattern: statute("201/2010"),
  },
  { cite: "nařízení vlády č. 322/2025 Sb.", subject: "evidence a hlášení úrazů", topic: "safety", from: "2026-01-01" },
  {
    cite: "vyhláška č. 398/2009 Sb.",
    subject: "bezbariérové užívání staveb",
    topic: "accessibility",
    until: "2024-07-01",
    replacedBy: "vyhláška č. 146/2024 Sb.",
    pattern: statute("398/2009"),
  },
  {
    cite: "vyhláška č. 146/2024 Sb.",
    subject: "bezbariérové užívání staveb",
    topic: "accessibility",
    from: "2024-07-01",
  },
  {
    cite: "ČSN 33 2000-4-41 ed. 2",
    subject: "ochrana před úrazem elektrickým proudem",
    topic: "electrical",
    until: "2020-07-07",
    replacedBy: "ČSN 33 2000-4-41 ed. 3",
    pattern: /33 ?2000-4-41,? ?ed\.? ?2/,
  },
  {
    cite: "ČSN 33 2000-4-41 ed. 3",
    subject: "ochrana před úrazem elektrickým proudem",
    topic: "electrical",
    from: "2020-07-07",
  },
  {
    cite: "ČSN 73 6380 (2004)",
    subject: "železniční přejezdy a přechody",
    topic: "railway",
    until: "2020-08-01",
    replacedBy: "ČSN 73 6380 (2020)",
    pattern: /73 ?6380\W{0,3}2004/,
  },
  { cite: "ČSN 73 6380 (2020)", subject: "železniční přejezdy a přechody", topic: "railway", from: "2020-08-01" },
  {
    cite: "ČSN 73 6005 (1994)",
    subject: "prostorové uspořádání sítí",
    topic: "cabling",
    until: "2020-11-01",
    replacedBy: "ČSN 73 6005 (2020)",
    pattern: /73 ?6005\W{0,3}1994/,
  },
  { cite: "ČSN 73 6005 (2020)", subject: "prostorové uspořádání sítí", topic: "cabling", from: "2020-11-01" },
  { cite: "zákon č. 133/1985 Sb.", subject: "požární ochrana", topic: "fire" },
  { cite: "vyhláška č. 246/2001 Sb.", subject: "požární prevence", topic: "fire" },
  { cite: "zákon č. 17/1992 Sb.", subject: "životní prostředí", topic: "environment" },
  {
    cite: "Správa železniční dopravní cesty",
    subject: "název správce dráhy",
    until: "2020-01-01",
    replacedBy: "Správa železnic",
    pattern: /sprav\w+ zeleznicni dopravni cesty/,
  },
];

/** The year in a citation; nothing is cited for a project that is older than it. */
function issuedIn({ cite }: Regulation): string {
  return /[/(]((?:19|20)\d\d)/.exec(cite)?.[1] ?? "";
}

export function inForce(topic: Topic, date: string): Regulation[] {
  return REGULATIONS.filter(
    (each) =>
      each.topic === topic && (each.from ?? issuedIn(each)) <= date && (each.until === undefined || date < each.until),
  );
}

export function repealedBy(date: string): Regulation[] {
  return REGULATIONS.filter(({ until }) => until !== undefined && until <= date);
}

/** What the waste act in force asks of the producer. */
export interface WasteDuties {
  readonly act: string;
  readonly handover: string;
  readonly duties: string;
  readonly records?: string;
  readonly yearlyReport?: string;
  readonly hazardousKilograms: number;
  readonly otherTonnes: number;
  readonly deadline: string;
  readonly recipient: string;
}

export function wasteDuties(date: string): WasteDuties {
  return date < "2021-01-01"
    ? {
        act: "185/2001 Sb.",
        handover: "§ 12 odst. 3",
        duties: "§ 16",
        hazardousKilograms: 100,
        otherTonnes: 100,
        deadline: "15. února",
        recipient: "obecnímu úřadu obce s rozšířenou působností",
      }
    : {
        act: "541/2020 Sb.",
        handover: "§ 13",
        duties: "§ 15",
        records: "§ 94",
        yearlyReport: "§ 95",
        hazardousKilograms: 600,
        otherTonnes: 100,
        deadline: "28. února",
        recipient: "prostřednictvím systému ISPOP",
      };
}
