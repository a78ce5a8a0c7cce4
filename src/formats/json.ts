import * as v from 'valibot';
import { lineAt, type TextFile } from './decode';
import { InputError, quoted } from './input-error';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const JSON_TOKEN = /\s*("(?:[^"\\\n]|\\.)*"|[{}[\]:,]|[^\s"{}[\]:,]+)/y;

/** Engines word their errors differently, and some give no position: this finds the line. */
function faultLine(text: string, message: string): number {
  const line = /line (\d+)/.exec(message)?.[1];
  if (line) return Number(line);
  const position = /position (\d+)/.exec(message)?.[1];
  if (position) return lineAt(text, Number(position));
  const tokens = new RegExp(JSON_TOKEN);
  let previous = '';
  let reached = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const token = match[1];
    reached = tokens.lastIndex;
    const isStray = !/^(["{}[\]:,]|(true|false|null|-?\d[\d.eE+-]*)$)/.test(token);
    if (isStray || (/^[:,]$/.test(previous) && /^[\]},:]$/.test(token))) break;
    previous = token;
  }
  return lineAt(text, reached);
}

export function parseJson({ name, text }: TextFile): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const place = `line ${faultLine(text, (error as SyntaxError).message)}`;
    const isCutShort = !/[}\]]\s*$/.test(text);
    const cause = isCutShort ? 'The JSON stops before its end.' : 'This is not valid JSON.';
    throw new InputError(name, place, cause);
  }
}

/** As `people[2].name`. */
export function pathText(keys: readonly unknown[]): string {
  return keys
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      const name = String(key);
      return /^[A-Za-z]\w*$/.test(name) ? `${index > 0 ? '.' : ''}${name}` : `[${quoted(name)}]`;
    })
    .join('');
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
  Object: 'an object',
};

function causeOf({ expected, received, input }: v.BaseIssue<unknown>): string {
  if (expected === 'never') return 'There is no such field.';
  if (input === undefined) return 'This is missing.';
  const found = typeof input === 'string' ? quoted(input) : (TYPE_NAMES[received] ?? received);
  return `Expected ${TYPE_NAMES[expected ?? ''] ?? expected}, but found ${found}.`;
}

export function parseWith<Output>(
  schema: v.GenericSchema<unknown, Output>,
  data: unknown,
  source: string,
): Output {
  const result = v.safeParse(schema, data, { abortEarly: true, message: causeOf });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  throw new InputError(source, pathText(path.map(({ key }) => key)), message);
}

export function wholeSchema(least: number, most: number): v.GenericSchema<unknown, number> {
  return v.pipe(
    v.number(),
    v.check(
      (value) => Number.isInteger(value) && value >= least && value <= most,
      ({ input }) => `Expected a whole number from ${least} to ${most}, but found ${input}.`,
    ),
  );
}
