import { listOf } from "../../czech/words.js";
import type { Message, Text } from "../diagnostic.js";
import { both, text } from "./say.js";

export const DIRECTION_NAMES = { odd: text(["lichý", "odd"]), even: text(["sudý", "even"]) };

/** `lichý směr, kolej 1, přes kolej 3`. */
export function routeName(direction: "odd" | "even", track?: string, via: readonly string[] = []): Text {
  const { cs, en } = DIRECTION_NAMES[direction];
  return text([
    [
      `${cs} směr`,
      track && `kolej ${track}`,
      via.length > 0 && `přes ${via.length > 1 ? "koleje" : "kolej"} ${listOf(via)}`,
    ]
      .filter(Boolean)
      .join(", "),
    [`${en} direction`, track && `track ${track}`, via.length > 0 && `via ${listOf(via, "and")}`]
      .filter(Boolean)
      .join(", "),
  ]);
}

/** Names an approach at the head of a message. */
export function approachSubject(crossing: string, ...route: Parameters<typeof routeName>): Text {
  return both((language) => `${crossing}, ${routeName(...route)[language]}`);
}

export function inStage(message: Message, stage: string): Message {
  return { ...message, text: text([`Stav „${stage}“: ${message.text.cs}`, `Stage "${stage}": ${message.text.en}`]) };
}

export function departureName(signal: string): Text {
  return text([`odjezd od návěstidla ${signal}`, `departure from ${signal}`]);
}

/** Names the found path that gives an approach's result, or that gave it before. */
export function decidedByPath(
  { track, via = [] }: { track: string; via?: readonly string[] },
  wasBefore = false,
): Text {
  const over = via.length > 0 ? via : [track];
  return text([
    `${wasBefore ? "rozhodovala" : "rozhoduje"} jízda přes ${over.length > 1 ? "koleje" : "kolej"} ${listOf(over)}`,
    `${wasBefore ? "was " : ""}decided by the path via ${listOf(over, "and")}`,
  ]);
}
