import type { DocumentKind } from "../../base/public-types.js";
import type { Content } from "../../paper/content/output.js";
import type { TitleBlock } from "../../paper/content/title-block.js";
import type { Results } from "../calc/results.js";
import type { Project } from "../model/project.js";
import type { Review } from "./review.js";

/** A project, calculated and checked: all that documents and drawings are made from. */
export interface Design {
  readonly project: Project;
  readonly results: Results;
  readonly review: Review;
  /** What it is cut from, if it is one part of a contract. */
  readonly whole?: Design;
}

/** One document of the set. */
export interface Entry {
  readonly kind: DocumentKind;
  /** The same in every revision, whatever its number. */
  readonly id: string;
  /** Which crossing or group of signals, where the kind has several documents. */
  readonly index: number;
  readonly number: string;
  readonly title: string;
  /** The file name without its extension. */
  readonly name: string;
  /** The part of the contract whose set it belongs to. Its id then opens `id` and `name`, as a folder. */
  readonly part?: { readonly id: string; readonly name: string };
}

/** An order for one document of a design. */
export interface Order extends Design {
  readonly entry: Entry;
  readonly register: readonly Entry[];
  readonly titleBlock: TitleBlock;
}

export type Maker = (order: Order) => Content;
