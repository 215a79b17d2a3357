import { Ajv, type Options, type ValidateFunction } from "ajv";
import { jsonSchema } from "./index.js";

// The bundle replaces this module by Ajv's standalone code for the same schema and options.
export const AJV_OPTIONS: Options = { allErrors: true, strict: false, messages: false };

export const validate: ValidateFunction = new Ajv(AJV_OPTIONS).compile(jsonSchema);
