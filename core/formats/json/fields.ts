import { textAt, unescaped } from '../../text';
import { Cells } from '../table/cells';
import { endsNamedBy, Rank } from '../table/ends';
import { MAX_CELLS } from '../table/scan';
import { contentOf, membersOf, Parser, type Compound, type Member, type Value } from './parse';

export function textOf(text: string, value?: Value): string {
  return value ? unescaped(textAt(text, contentOf(value))) : '';
}

export const isObject = (value: Value): value is Compound & { readonly members: readonly [Member, ...Member[]] } =>
  value.kind === 'compound' && !/(?:range|Interval|slice)$/.test(value.callee) && value.members.some(({ key }) => key);

const listedIn = (text: string, { members }: Compound) =>
  members
    .slice(0, 20)
    .flatMap(({ value }) => (value.kind === 'scalar' ? textOf(text, value) : []))
    .join(', ');

/** Whether the keys of an object name both ends. */
export function namesEnds(text: string, { members }: Pick<Compound, 'members'>): boolean {
  return (
    endsNamedBy(
      members.slice(0, 200).map(({ key }) => textOf(text, key)),
      Rank.Length,
    ) !== undefined
  );
}

/** A record's values, as the cells of a row. `null` is an empty cell. */
export class Fields extends Cells {
  readonly titles: string[] = [];
  readonly values: Value[] = [];
  readonly keys: (Value | undefined)[] = [];

  /** The keys of a nested object are titles such as `start.dateTime`, unless several such objects are records themselves. */
  static of(text: string, object: Compound): Fields {
    const fields = new Fields(text);
    const addAll = (parent: Compound, prefix: string, depth: number) => {
      const nested = parent.members.map(({ value }) => value).filter(isObject);
      const records = nested.slice(0, 50).filter((each) => namesEnds(text, each));
      const staysApart = records.length > 1 || (records.length === 1 && nested.length === parent.members.length);
      for (const { key, value } of membersOf(text, parent)) {
        if (fields.count === MAX_CELLS) return;
        const title = prefix + textOf(text, key);
        if (isObject(value) && depth < 2 && !staysApart) addAll(value, `${title}.`, depth + 1);
        else fields.add(title, value, key);
      }
    };
    addAll(object, '', 0);
    return fields;
  }

  /** The fields of the record that starts at an offset, unless that is a pair. */
  static at(text: string, offset: number): Fields | undefined {
    const { value } = new Parser(text, offset).member();
    return isObject(value) ? Fields.of(text, value) : undefined;
  }

  /** A text that is the same for all records that have the same keys. */
  get shape(): string {
    return this.titles.join('\n');
  }

  get isFlat(): boolean {
    return this.values.every(({ kind }) => kind === 'scalar');
  }

  under(title: string): string {
    return this.value(this.titles.indexOf(title));
  }

  add(title: string, value: Value, key?: Value): this {
    const { start, end } = contentOf(value);
    const isNull =
      value.kind === 'scalar' && !value.isString && /^(?:null|None|NaN)$/.test(this.text.slice(start, end));
    this.titles.push(title);
    this.values.push(value);
    this.keys.push(key);
    this.start.push(start);
    this.end.push(isNull || value.kind === 'compound' ? start : end);
    this.count++;
    return this;
  }

  value(column: number): string {
    return column >= 0 && column < this.count ? unescaped(this.text.slice(this.start[column], this.end[column])) : '';
  }

  override shown(column: number): string {
    const list = this.values[column] as Value | undefined;
    return list?.kind === 'compound' && !isObject(list) ? listedIn(this.text, list) : this.value(column);
  }

  protected commaIn() {
    return 'none' as const;
  }
}
