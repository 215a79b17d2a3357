import type { Message, Text } from "../diagnostic.js";
import { text } from "./say.js";

export const DIRECTION_NAMES = { odd: text(["lichý", "odd"]), even: text(["sudý", "even"]) };

/** Names an approach at the head of a message. */
export function approachSubject(crossing: string, direction: "odd" | "even", track?: string): Text {
  const { cs, en } = DIRECTION_NAMES[direction];
  return text([
    `${crossing}, ${cs} směr${track ? `, kolej ${track}` : ""}`,
    `${crossing}, ${en} direction${track ? `, track ${track}` : ""}`,
  ]);
}

export function inStage(message: Message, stage: string): Message {
  return { ...message, text: text([`Stav „${stage}“: ${message.text.cs}`, `Stage "${stage}": ${message.text.en}`]) };
}
