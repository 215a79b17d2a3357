import type { DocumentKind, Format } from "../../base/public-types.js";
import type { Maker } from "../../railway/checks/design.js";
import type { Project } from "../../railway/model/project.js";

/** One document that a kind has in a project. */
export interface Instance {
  /** Tells it from the others of its kind, in every revision. */
  readonly key?: string;
  /** Follows the title. */
  readonly detail?: string;
}

export interface Kind {
  /** Its usual number. A kind without one counts its documents in their file names. */
  readonly number?: string;
  readonly title: string;
  readonly slug: string;
  readonly formats: readonly Format[];
  /** It is made from templates, which a project can replace. */
  readonly isTemplated: boolean;
  /** The designer may make it elsewhere, by listing its number among the attachments. */
  readonly canBeOwn?: boolean;
  /** None where it does not apply. */
  instances(project: Project): Instance[];
  /** Loaded on demand, since `check` mostly needs none. */
  maker(): Promise<Maker>;
}

const DRAWING = { formats: ["pdf", "svg", "dxf"], isTemplated: false } as const;
const always = (): Instance[] => [{}];
const when = (applies: boolean): Instance[] => (applies ? [{}] : []);

/** Everything that pzsdoc delivers, in the order of the set. */
export const DELIVERABLES: Readonly<Record<DocumentKind, Kind>> = {
  report: {
    number: "0001",
    title: "Technická zpráva",
    slug: "technicka-zprava",
    formats: ["pdf", "md", "docx"],
    isTemplated: true,
    instances: always,
    maker: async () => (await import("../documents/views/report.js")).makeReport,
  },
  quantities: {
    number: "0003",
    title: "Soupis prací, dodávek a služeb",
    slug: "soupis",
    formats: ["pdf", "xlsx"],
    isTemplated: true,
    instances: always,
    maker: async () => (await import("../documents/views/bill.js")).makeBill,
  },
  cablePlan: {
    number: "0101",
    title: "Kabelový plán",
    slug: "kabelovy-plan",
    ...DRAWING,
    canBeOwn: true,
    instances: ({ cabling }) => when(cabling.routes.length > 0),
    maker: async () => (await import("../drawings/cable-plan/index.js")).makeCablePlan,
  },
  cableSchema: {
    number: "0102",
    title: "Schéma kabelů",
    slug: "schema-kabelu",
    ...DRAWING,
    canBeOwn: true,
    instances: ({ cabling }) => when(cabling.cables.length > 0),
    maker: async () => (await import("../drawings/cable-schema/index.js")).makeCableSchema,
  },
  schema: {
    number: "0200",
    title: "Situační schéma",
    slug: "situacni-schema",
    ...DRAWING,
    instances: always,
    maker: async () => (await import("../drawings/schema/index.js")).makeSchema,
  },
  plan: {
    number: "0210",
    title: "Schéma křížení",
    slug: "schema-krizeni",
    ...DRAWING,
    instances: ({ final }) => when(final.crossings.length > 0),
    maker: async () => (await import("../drawings/plan/index.js")).makePlan,
  },
  sight: {
    number: "0211",
    title: "Rozhledové a vyzařovací trojúhelníky",
    slug: "rozhledove-trojuhelniky",
    ...DRAWING,
    instances: ({ final }) => when(final.crossings.some(({ site }) => site.sight)),
    maker: async () => (await import("../drawings/plan/index.js")).makeSightPlan,
  },
  table: {
    number: "0300",
    title: "Tabulka přejezdu",
    slug: "tabulka-prejezdu",
    formats: ["pdf", "xlsx"],
    isTemplated: true,
    instances: ({ final }) => final.crossings.map(({ name, title }) => ({ key: name, detail: title })),
    maker: async () => (await import("../documents/views/table.js")).makeTable,
  },
  surge: {
    number: "0401",
    title: "Ochrana před přepětím",
    slug: "ochrana-pred-prepetim",
    ...DRAWING,
    canBeOwn: true,
    instances: ({ surge }) => when(Boolean(surge?.houses.length)),
    maker: async () => (await import("../drawings/surge/index.js")).makeSurge,
  },
  protocol: {
    title: "Zápis o situování nepřenosných návěstidel",
    slug: "zapis-o-situovani",
    formats: ["pdf", "docx"],
    isTemplated: true,
    instances: ({ protocols }) =>
      protocols.map((_, index) => ({ key: String(index + 1), detail: `${index + 1}/${protocols.length}` })),
    maker: async () => (await import("../documents/views/protocol.js")).makeProtocol,
  },
};

export const DOCUMENT_KINDS = Object.keys(DELIVERABLES) as DocumentKind[];
